// What the checks on declarations share. Each check gives a list of reports, which is empty if all is well.

import type { BrokenBounds } from '../../../annotations/generics/bounds.js'
import type { Print } from '../../../terms/print/print.js'
import type { Report, ReportsOf } from '../../diagnostic.js'
import type { AnyFrame, Fields, Sealed, SealedList } from '../../scopes/fields.js'
import type { ScopeOf } from '../../scopes/scope.js'

/** A term, for a message. */
export type Shown<Term> = [Print<Term>] extends [infer Text extends string] ? Text : never

/** The reports of several checks. Unlike a spread, it asks the compiler to prove nothing about them beforehand. */
export type All<First, Second, Third = [], Fourth = [], Fifth = [], Sixth = []> = [
  ...SealedList<First>,
  ...SealedList<Second>,
  ...SealedList<Third>,
  ...SealedList<Fourth>,
  ...SealedList<Fifth>,
  ...SealedList<Sixth>,
]

export type ErrorAt<Line, Code, Message> = [Report<Line, Code, Message>]

export type Unsupported<Line, Message> = [Report<Line, 'unsupported', Message, 'warning'>]

/** All that is wrong with an annotation or a signature, the bounds of its type arguments included. */
export type AnnotationReports<
  Read,
  Line,
  Frame extends AnyFrame,
  Annotation extends Fields = Sealed<Read>,
> = Annotation['checks'] extends []
  ? ReportsOf<Annotation['problems'], Line>
  : ReportsOf<All<Annotation['problems'], BrokenBounds<Annotation['checks'], ScopeOf<Frame>['context']>>, Line>
