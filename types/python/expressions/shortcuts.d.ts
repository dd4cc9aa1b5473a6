// The results of operators that no signature can state: literals, sizes, joined tuples and unions of classes.

import type { Deferred } from '../../annotations/reading.js'
import type { Add, FloorDiv, Mod, Mul, Sub } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Compute } from '../../terms/operators/compute.js'
import type { NonZero, Sign, SizeOperator } from '../../terms/operators/operators.js'
import type { AsSize } from '../../terms/sizes.js'
import type { ClassObject, Computed, Instance, NoneTerm, Tuple } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { AnyScope } from '../scopes/fields.js'
import type { Sum } from './tuples.js'

/** The result, or `Absent` to leave it to the methods. Literals and sizes are computed only if `Exact`. */
export type Shortcut<Left, Operator, Right, Exact, Scope extends AnyScope> = [Left, Right, Exact] extends [
  number,
  number,
  true,
]
  ? OfNumbers<Left, Operator, Right>
  : [Left, Operator, Right] extends [Tuple<infer Front extends unknown[]>, '+', Tuple<infer Back extends unknown[]>]
    ? Sum<Front, Back, Scope>
    : [Left, Operator, Right] extends [ClassObject | NoneTerm, '|', ClassObject | NoneTerm]
      ? ClassObject<UnionOf<[...Instances<Left>, ...Instances<Right>]>>
      : [Left | Right, Operator, Exact] extends [
            Size | (Scope['rules']['shapes'] extends true ? Variable<any, Instance<{ id: 'int' }>> : never),
            infer Of extends Sign,
            true,
          ]
        ? OfSizes<Compute<Deferred<SizeOperator<Of>, Of>, Two<Left, Right>>>
        : Absent

type OfNumbers<Left, Operator, Right> = Operator extends keyof Arithmetic<Left, Right>
  ? IsKnownSize<Arithmetic<Left, Right>[Operator]> extends true
    ? Arithmetic<Left, Right>[Operator]
    : Absent
  : Absent

export type IsKnownSize<Size> = Size extends number ? (number extends Size ? false : true) : false

interface Arithmetic<Left, Right> {
  '+': Add<Left, Right>
  '-': Sub<Left, Right>
  '*': Mul<Left, Right>
  '//': FloorDiv<Left, Right>
  '%': Mod<Left, Right>
  '**': Power<Left, Right>
  '<<': Mul<Left, Power<2, Right>>
  '>>': FloorDiv<Left, Power<2, Right>>
}

/** No higher power of 2 is a safe integer, so the loop is short. */
type Power<Base, Exponent, Product = 1, Done extends unknown[] = []> = Done['length'] extends Exponent
  ? number extends Exponent
    ? number
    : Product
  : Product extends Fail
    ? number
    : Done['length'] extends 53
      ? number
      : Power<Base, Exponent, Mul<Product, Base>, [...Done, 0]>

/** A value whose type is a size, as `n: N` or `x.shape[0]`, keeps its meaning in arithmetic. */
type Size = number | Variable<any, number | NonZero> | Computed<{ name: Sign }>

type OfSizes<Result> = number extends Result
  ? Absent
  : AsSize<Result> extends infer Known extends number
    ? number extends Known
      ? Absent
      : Result
    : Absent

type Instances<Type> = Type extends ClassObject ? [Type['of']] : [Type]
