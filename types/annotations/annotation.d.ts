// A finished annotation: its term, and its notes sorted out. Each field is computed when it is first read.

import type { Eager } from '../support/eager.js'
import type { IdOf } from '../support/id.js'
import type { NameOf } from '../terms/variable.js'
import type { Problem } from './problem.js'
import type { BoundCheck, KindsOf, Marked, MentionedIds, Mistake, Reading } from './reading.js'

interface AnnotationFields<Term, Notes extends unknown[], Tag> {
  term: Term
  problems: ProblemsIn<Notes>
  /** Those that its scope binds, first mention first. */
  variables: OwnVariables<Notes, Tag>
  /** The union of the ids of those that it uses as sizes. */
  sizes: OwnSizes<Notes, Tag>
  /** For `BrokenBounds`. */
  checks: Only<Notes, BoundCheck>
}
export type Annotation<Term = any, Notes extends unknown[] = any, Tag = any> = Eager<AnnotationFields<Term, Notes, Tag>>

export type Finish<Found, Tag> = Found extends Reading<infer Term, infer Notes> ? Annotation<Term, Notes, Tag> : never

export type OwnId<Tag> = IdOf<string, Tag & string>

export type OwnSizes<Notes extends unknown[], Tag> = Marked<Notes[number], 'sized'> & OwnId<Tag>

/** The variables of a scope that the notes mention, each once, first mention first. `Ids` are those of all mentions. */
export type OwnVariables<Notes extends unknown[], Tag, Ids = MentionedIds<Notes[number]>> = InOrderOfMention<
  Notes,
  Ids & OwnId<Tag>,
  [],
  []
>

// It stops when it has them all. Walking by index costs half as much as taking the list apart.
type InOrderOfMention<Notes extends unknown[], Ids, Found extends unknown[], Passed extends unknown[]> = [Ids] extends [
  never,
]
  ? Found
  : Notes[Passed['length']] extends infer Note extends Identified<Ids>
    ? InOrderOfMention<Notes, Exclude<Ids, Note['id']>, [...Found, Note], [...Passed, 0]>
    : Passed['length'] extends Notes['length']
      ? Found
      : InOrderOfMention<Notes, Ids, Found, [...Passed, 0]>

interface Identified<Id> {
  id: Id
}

export type Only<Notes extends unknown[], Kind> = [Extract<Notes[number], Kind>] extends [never]
  ? []
  : Filter<Notes, Kind, []>

type Filter<Notes, Kind, Found extends unknown[]> = Notes extends [infer Note, ...infer Rest]
  ? Filter<Rest, Kind, Note extends Kind ? AddNote<Found, Note> : Found>
  : Found

/** A problem is listed once. Other notes are not compared, as that would read each class that they hold in full. */
export type AddNote<Found extends unknown[], Note> = Note extends Problem
  ? Note extends Found[number]
    ? Found
    : [...Found, Note]
  : [...Found, Note]

export type ProblemsIn<Notes extends unknown[]> =
  'problem' extends KindsOf<Notes[number]> ? Filter<Notes, Problem, []> : TwoKinds<Notes, Clashes<Notes[number]>>

/** A name that nothing declares takes its kind from its use, so its uses must agree. */
type TwoKinds<Notes extends unknown[], Ids> = [Ids] extends [never] ? [] : FirstClash<Notes, Ids, Notes[number]>

type Clashes<Note> =
  'paramspec' extends KindsOf<Note>
    ? Shared<Note, 'variable', 'variadic' | 'paramspec'> | Shared<Note, 'variadic', 'paramspec'>
    : 'variadic' extends KindsOf<Note>
      ? Shared<Note, 'variable', 'variadic'>
      : never

type Shared<Note, Kind, Other> = MentionedIds<Note, Kind> & MentionedIds<Note, Other>

type FirstClash<Notes, Ids, Mentions> = Notes extends [infer Note, ...infer Rest]
  ? Note extends { id: infer Id extends Ids & string }
    ? [...[], Mistake<'type-variable', Clash<NameOf<Id>, Extract<Mentions, { id: Id }>>>]
    : FirstClash<Rest, Ids, Mentions>
  : []

type Clash<Name extends string, Uses> = [Extract<Uses, { kind: 'paramspec' }>] extends [never]
  ? `"${Name}" stands both for one type and, as *${Name}, for a run of them`
  : `"${Name}" stands both for parameters and for a type`
