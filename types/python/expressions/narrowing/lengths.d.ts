// Narrowing a tuple by `len`.

import type { Absent } from '../../../support/absent.js'
import type { Filled } from '../../../support/list.js'
import type { Digit } from '../../../support/text.js'
import type { IsExact } from '../../../terms/literal.js'
import type { HasRuns, Repeat, Run } from '../../../terms/runs/run.js'
import type { NeverTerm, Tuple } from '../../../terms/term.js'
import type { Deal } from '../tuples.js'
import type { If } from './narrowing.js'

export type OfLength<Type, Length, Yes> = [Type, IsExact<Length>] extends [Tuple<infer Items extends unknown[]>, true]
  ? HasRuns<Items> extends false
    ? If<Yes, Items['length'] extends Length ? true : false, Type>
    : [Yes, IsStretchy<Items, Length>] extends [true, true]
      ? Deal<Items, Filled<Absent, Length & number>> extends infer Exact extends unknown[]
        ? Tuple<Exact>
        : NeverTerm
      : Type
  : Type

export type AtLeast<Type, Length, Yes> = [Type, IsExact<Length>] extends [Tuple<infer Items extends unknown[]>, true]
  ? HasRuns<Items> extends false
    ? If<Yes, Reaches<Items, Length>, Type>
    : [Yes, IsStretchy<Items, Length>] extends [true, true]
      ? Tuple<Stretched<[], Items, Length>>
      : Type
  : Type

/** Only a repeat can be spelt out, and only up to 99 items. */
type IsStretchy<Items extends unknown[], Length> = [Extract<Items[number], Run>, `${Length & number}`] extends [
  Repeat,
  `${Digit | ''}${Digit}`,
]
  ? true
  : false

type Reaches<Items extends unknown[], Length> = `${Length & number}` extends
  | keyof Items
  | `${Items['length']}`
  | `-${string}`
  ? true
  : false

/** Takes items out of the first repeat until there are enough beside it. */
type Stretched<Front extends unknown[], Items, Length> = Items extends [infer First, ...infer Rest]
  ? First extends Repeat
    ? Reaches<[...Front, ...Rest], Length> extends true
      ? [...Front, ...Items]
      : Stretched<[...Front, First['of']], Items, Length>
    : Stretched<[...Front, First], Rest, Length>
  : Front
