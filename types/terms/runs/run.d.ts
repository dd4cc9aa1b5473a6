// Runs: the items of a list that stand for any number of terms. `Variadic` is one too.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Take } from '../../support/list.js'
import type { Gradual, Tuple } from '../term.js'
import type { Variable, Variadic } from '../variable.js'

interface RepeatFields<Of> {
  kind: 'repeat'
  of: Of
}
/** `*tuple[Of, ...]`. It is gradual, and fits any length, if `Of` is `Any` or the unknown size. */
export type Repeat<Of = any> = Eager<RepeatFields<Of>>

interface MappedFields<Template, Over> {
  kind: 'mapped'
  template: Template
  over: Over
}
/** `*Map[F, *Ts]` while `Over` is a variadic. `Template` is `F[Hole]`. Build one with `MapItems`. */
export type Mapped<Template = any, Over = any> = Eager<MappedFields<Template, Over>>

/** The place in a template where each item goes. Its name is how a message shows it. */
export type Hole = Variable<'Any@Map', Absent, [], Absent>

interface SpreadFields<Of> {
  kind: 'spread'
  of: Of
}
/** A `Computed` that will give a `Tuple`, unpacked: `Ndim[D]`, `S.drop(D)`. */
export type Spread<Of = any> = Eager<SpreadFields<Of>>

export type Run = Variadic | Repeat | Mapped | Spread

/** `tuple[Of, ...]`. */
export type Unbounded<Of> = Tuple<One<Repeat<Of>>>

/** Whether a run fits any length. */
export type IsGradualRun<Item> =
  Item extends Repeat<infer Of> ? (Of extends Gradual ? true : number extends Of ? true : false) : false

/** Whether a list has any run, and so no fixed length. */
export type HasRuns<Items extends unknown[]> = [Extract<Items[number], Run>] extends [never] ? false : true

/** The term if it is a tuple with two unbounded runs, which no TypeScript type spells. Otherwise `never`. */
export type WithSeveralRuns<Term> =
  Term extends Tuple<infer Items extends unknown[]>
    ? Take<Items, Repeat> extends [unknown, (infer Other)[]]
      ? [Extract<Other, Repeat>] extends [never]
        ? never
        : Term
      : never
    : never
