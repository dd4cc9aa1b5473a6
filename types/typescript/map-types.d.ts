// `Map[F, *Ts]` on TypeScript's own tuples.

import type { Fail } from '../support/fail.js'
import type { Apply, TypeFn } from '../support/type-fn.js'

/**
 * A `TypeFn` applied to each element of a tuple. It is a plain mapped type, so a generic function can infer
 * `Types` from it.
 *
 * @example
 * interface PromiseOf extends TypeFn { result: Promise<this['args'][0]> }
 * type Pending = MapTypes<PromiseOf, [number, string]>
 * //=> [Promise<number>, Promise<string>]
 */
export type MapTypes<F extends TypeFn, Types extends readonly unknown[] | Fail> = {
  [Key in keyof Types]: Key extends keyof Fail ? Extract<Types, Fail>[Key] : Apply<F, [ElementAt<Types, Key>]>
}

// An optional element stays optional, and `F` is not applied to the `undefined` that this adds.
type ElementAt<Types, Key extends keyof Types> =
  Pick<Types, Key> extends Required<Pick<Types, Key>> ? Types[Key] : Required<Types>[Key]
