// Functions from types to types, as values that can be passed around.

/**
 * A type constructor, as the `F` of `Map[F, *Ts]`. Extend it and compute `result` from `this['args']`.
 *
 * @example
 * interface ListOf extends TypeFn { result: this['args'][0][] }
 * type Names = Apply<ListOf, [string]>
 * //=> string[]
 */
export interface TypeFn {
  args: unknown[]
  result: unknown
}

/**
 * The result of a `TypeFn` for the given arguments.
 *
 * @example
 * interface Swap extends TypeFn { result: [this['args'][1], this['args'][0]] }
 * type Swapped = Apply<Swap, [1, 2]>
 * //=> [2, 1]
 */
export type Apply<F extends TypeFn, Args extends unknown[]> = (F & { args: Args })['result']

/** `this['args']` is the declared `unknown[]` and the given tuple at once. This is the tuple alone. */
export type OwnArgs<Args> = Args extends unknown[] & (infer Own extends unknown[]) ? Own : []
