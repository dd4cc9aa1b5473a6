// Overloads with several callbacks, such as those of `pipe`.
//
// A lambda gets its parameters' types only from a slot of its own, and overloads have slots only for the arguments that
// they all require. So those of each length become one call signature, and the compiler chooses among these.

import type { Callable, Overloaded, Parameter } from '../../terms/callable.js'
import type { Calls } from './callback-fn.js'
import type { Plan } from './plan.js'

/** Whether overloads have fixed lengths, and one of them has two parameters more than another. */
export type DiffersInLength<Callee> =
  Callee extends Overloaded<infer Signatures extends Callable<Parameter<'positional' | 'standard', any, any, ''>[]>[]>
    ? true extends IsLongerByTwo<Signatures[number]['parameters'], Signatures[number]['parameters']['length']>
      ? true
      : false
    : false

type IsLongerByTwo<Parameters, Lengths> = Parameters extends [unknown, ...infer Rest]
  ? Rest extends [unknown, ...infer Shorter]
    ? Shorter['length'] extends Lengths
      ? true
      : IsLongerByTwo<Rest, Lengths>
    : false
  : false

// Editors show an alias by the name it was declared with, so this one is declared as `Fn`.
/**
 * What `Fn` evaluates to for overloads of several lengths with callbacks, exported so that the compiler can name it in
 * the declaration files it writes.
 *
 * @example
 * declare const pipe: OverloadedFn<['(x: A) -> A', '(x: A, f: Callable[[A], B], g: Callable[[B], C]) -> C'], {}>
 * const length = pipe(1, (n) => `${n}`, (text) => text.length)
 * //=> number
 */
type Fn<Source, Options> = EachLength<Source, Options, unknown> & Signed<Source, Options>

export type { Fn as OverloadedFn }

interface Signed<in out Source, in out Options> {
  readonly '~signature'?: Plan<Source, Options>['callee']
}

type EachLength<Texts, Options, Done> = Texts extends readonly [infer First, ...unknown[]]
  ? Sorted<Texts, LengthOf<First, Options>, Options, [], []> extends [infer Same, infer Others]
    ? EachLength<Others, Options, Done & Calls<Same, Options>>
    : never
  : Done

type LengthOf<Text, Options> =
  Plan<Text, Options>['callee'] extends Callable<infer Parameters extends unknown[]> ? Parameters['length'] : never

type Sorted<Texts, Length, Options, Same extends unknown[], Others extends unknown[]> = Texts extends readonly [
  infer First,
  ...infer Rest,
]
  ? LengthOf<First, Options> extends Length
    ? Sorted<Rest, Length, Options, [...Same, First], Others>
    : Sorted<Rest, Length, Options, Same, [...Others, First]>
  : [Same, Others]
