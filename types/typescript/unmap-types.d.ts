// `Map[F, *Ts]` run backwards.

import type { Absent } from '../support/absent.js'
import type { Fail } from '../support/fail.js'
import type { TypeFn } from '../support/type-fn.js'
import type { Unapply } from '../terms/native/unfold.js'
import type { DescribeNative } from '../terms/native.js'
import type { OrFailure } from './failure.js'

/**
 * The tuple that `MapTypes` would turn into `Types`, or a `Fail` that names an element which `F` cannot give.
 *
 * @example
 * interface PromiseOf extends TypeFn { result: Promise<this['args'][0]> }
 * type Values = UnmapTypes<PromiseOf, [Promise<number>, Promise<string>]>
 * //=> [number, string]
 */
export type UnmapTypes<F extends TypeFn, Types extends readonly unknown[] | Fail> = [Types] extends [never]
  ? Fail<'match', 'The types must be a tuple, not never'>
  : Unmapped<F, Types>

type Unmapped<F extends TypeFn, Types> = Types extends readonly unknown[]
  ? [Misfits<F, Types>] extends [never]
    ? { [Index in keyof Types]: ArgumentOf<F, Required<Types>[Index]> }
    : OrFailure<Misfits<F, Types>>
  : Types

type ArgumentOf<F extends TypeFn, Type> = 0 extends 1 & Type ? any : Extract<Unapply<F, Type, 1>, [unknown]>[0]

type Misfits<F extends TypeFn, Types extends readonly unknown[]> = {
  [Index in keyof Types]-?: Misfit<F, Required<Types>[Index], Index>
}[number]

type Misfit<F extends TypeFn, Type, Index> = 0 extends 1 & Type
  ? never
  : [Extract<Unapply<F, Type, 1>, Absent>] extends [never]
    ? never
    : Fail<
        'match',
        `${Index extends string ? `Element ${Index}` : 'An element'} is ${DescribeNative<Type>}, which the type function cannot give`
      >
