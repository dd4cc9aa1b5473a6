// Whether a term is small enough to go on with. A program can double a type on each line.

import type { Limits, PastLimit } from '../support/limits.js'
import type { FourTimes, TenTimes } from '../support/text.js'
import type { Overloaded, Parameter } from './callable.js'
import type { Children } from './children.js'
import type { Repeat } from './runs/run.js'
import type { Fresh, Instance, Tuple, Union } from './term.js'
import type { Variadic } from './variable.js'

/** The term itself, or a `Fail` that names the limit that it is past. */
export type Bounded<Term> = Children<Term> extends [] ? Term : Descend<Term, Term, ''>

type TooDeep = `${FourTimes<'.....................'>}${string}`

/** A level is three marks, and one if only unions lead on from it. */
type Marks<Level> = [ListsIn<Exclude<Level, Union | Repeat<Union>>>] extends [[]] ? '.' : '...'

/** Matches a list of more terms than the limit. */
export type TooWide = Record<`${Limits['typeItems']}`, unknown>

/** `Level` is the union of the terms at one depth, so this loop spends none of the compiler's. */
type Descend<Term, Level, Depth extends string, Lists = ListsIn<Level>> = [Lists] extends [[]]
  ? Weight<Term> extends TooHeavy
    ? PastLimit<'typeParts'>
    : Term
  : Depth extends TooDeep
    ? PastLimit<'typeDepth'>
    : [Extract<Lists, TooWide>] extends [never]
      ? Descend<Term, Lists extends (infer Child)[] ? Child : never, `${Depth}${Marks<Level>}`>
      : PastLimit<'typeItems'>

/** These are written with no brackets of their own, so they count as no level. */
type ListsIn<Term> = Term extends Fresh | Repeat | Parameter | Overloaded
  ? ListsIn<Children<Term>[number]>
  : Term extends Instance<any, [...unknown[], Tuple]>
    ? Term['class']['parameters'] extends [...unknown[], Variadic]
      ? WithAxesInline<Term['args']>
      : Term['args']
    : Children<Term>

type WithAxesInline<Args> = Args extends [...infer Front, Tuple<infer Items extends unknown[]>]
  ? [...Front, ...Items]
  : Args

type TooHeavy = `${TenTimes<TenTimes<TenTimes<'.....'>>>}.${string}`

/** A dot for each part. */
type Weight<Term> = AddWeights<Term extends Overloaded ? [] : Children<Term>, '.'>

type AddWeights<Terms, Dots extends string> = Terms extends [infer First, ...infer Rest]
  ? Weight<First> extends infer More extends string
    ? AddWeights<Rest, `${Dots}${More}`>
    : never
  : Dots
