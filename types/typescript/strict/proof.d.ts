// Under `strict`, a body's result must know every size, rank and data type that its signature promises.
//
// The result has been found to fit already. What is left is to find where it fits only by being unknown.

import type { Recovered } from '../../shapes/items/exposed.js'
import type { Gap, ToItems } from '../../shapes/items/items.js'
import type { PrintItem, PrintShape } from '../../shapes/print.js'
import type { Absent } from '../../support/absent.js'
import type { IsIdentical } from '../../support/identical.js'
import type { LastMember, Reverse } from '../../support/list.js'
import type { DescribeNative } from '../../terms/native/describe.js'
import type { Boxed, IsOpen } from '../../terms/native/open.js'
import type { Rejected, ResultOf } from '../call/outcome.js'
import type { Plan } from '../call/plan.js'
import type { Fn } from '../call/solved-fn.js'

/** A sentence on what `Found` has lost of `Wanted`, or `Absent`. */
export type FirstLoss<Found, Wanted> = [Losses<Found, Wanted, 'the result', []>] extends [never]
  ? Absent
  : LastMember<Losses<Found, Wanted, 'the result', []>>

/** What a function gives for these arguments. Only the compiler can tell that of one with type parameters. */
export type ResultFor<Callee, Args> = '~signature' extends keyof Callee
  ? Callee extends Fn<infer Source, infer Options>
    ? ResultOf<Args, Plan<Source, Options>>
    : never
  : Callee extends (...args: infer Own) => infer Result
    ? ((...args: Own) => Result) extends Callee
      ? Result
      : never
    : never

// A type from `scope` may be recursive, so the walk has a depth.
type Losses<Found, Wanted, Place extends string, Depth extends unknown[]> = Depth['length'] extends 8
  ? never
  : IsOpen<Boxed<Wanted, Found>> extends true
    ? never
    : unknown extends Wanted
      ? never
      : 0 extends 1 & Found
        ? LossesOfAny<Wanted, Place, Depth>
        : Found extends Rejected<string, string>
          ? never
          : LossesOfMember<Found, Wanted, Place, [...Depth, 0]>

/** `any` knows nothing, so it loses what the vaguest value of each wanted kind would. */
type LossesOfAny<Wanted, Place extends string, Depth extends unknown[]> = Wanted extends Shaped
  ? TensorLoss<{ shape: number[] }, Wanted, Place>
  : Wanted extends number
    ? SizeLoss<number, Wanted, Place>
    : Wanted extends object
      ? LossesWithin<any, Wanted, Place, [...Depth, 0]>
      : never

type Shaped = { readonly shape: readonly number[] } | { readonly dims: readonly number[] }

type LossesOfMember<Found, Wanted, Place extends string, Depth extends unknown[]> = Found extends number
  ? SizeLoss<Found, Extract<Wanted, number>, Place>
  : Found extends Shaped
    ? TensorLoss<Found, Extract<Wanted, Shaped>, Place>
    : Found extends object
      ? LossesWithin<Found, Exclude<Extract<Wanted, object>, Shaped | number | string>, Place, Depth>
      : never

type SizeLoss<Found, Wanted, Place extends string> = [Wanted] extends [never]
  ? never
  : number extends Wanted
    ? never
    : number extends Found
      ? `${Place} is a plain number, so ${PrintItem<Wanted>} is not proved`
      : never

type LossesWithin<Found, Wanted, Place extends string, Depth extends unknown[]> = Wanted extends (
  ...args: infer Args
) => infer Result
  ? Losses<0 extends 1 & Found ? any : ResultFor<Found, Args>, Result, `${Place}(…)`, Depth>
  : Wanted extends readonly [unknown, ...unknown[]]
    ? PropertyLosses<Recovered<Found>, Wanted, keyof Wanted & `${number}`, Place, Depth>
    : Wanted extends Container
      ?
          | Losses<FinalValue<Found>, FinalValue<Wanted>, `what ${Place} returns`, Depth>
          | Losses<
              Content<Found>,
              Content<Wanted>,
              Wanted extends PromiseLike<unknown> ? Place : `an item of ${Place}`,
              Depth
            >
      : PropertyLosses<Found, Wanted, keyof Wanted & string, Place, Depth>

type Container = PromiseLike<unknown> | Iterable<unknown> | Iterator<unknown, any, any> | AsyncIterable<unknown>

type Content<Type> = 0 extends 1 & Type
  ? any
  : Type extends PromiseLike<infer Value>
    ? Value
    : Type extends Iterable<infer Item> | AsyncIterable<infer Item>
      ? Item
      : Type extends Iterator<infer Item, any, any>
        ? Item
        : never

type FinalValue<Type> = Type extends Generator<any, infer Value, any> | AsyncGenerator<any, infer Value, any>
  ? Value
  : unknown

// A property that has the very type that is wanted, as the methods of a class from `scope` do, needs no visit.
type PropertyLosses<Found, Wanted, Key, Place extends string, Depth extends unknown[]> = Key extends keyof Wanted &
  string
  ? IsOpen<Boxed<Wanted[Key], Key>> extends true
    ? never
    : IsIdentical<Property<Found, Key>, Wanted[Key]> extends true
      ? never
      : Losses<
          Property<Found, Key>,
          Wanted[Key],
          Key extends `${number}` ? `${Place}[${Key}]` : string extends Key ? `a value of ${Place}` : `${Place}.${Key}`,
          Depth
        >
  : never

type Property<Type, Key> = Key extends keyof Type
  ? Type[Key]
  : Type extends readonly (infer Item)[]
    ? Item
    : string extends Key
      ? Type[keyof Type]
      : never

type TensorLoss<Found, Wanted, Place extends string> = [Wanted] extends [never]
  ? never
  : IsIdentical<ShapeOf<Found>, ShapeOf<Wanted>> extends true
    ? DataTypeLoss<DataTypeOf<Found>, DataTypeOf<Wanted>, Place>
    : [ShapeLoss<ToItems<ShapeOf<Found>>, ToItems<ShapeOf<Wanted>>, Place>] extends [never]
      ? DataTypeLoss<DataTypeOf<Found>, DataTypeOf<Wanted>, Place>
      : ShapeLoss<ToItems<ShapeOf<Found>>, ToItems<ShapeOf<Wanted>>, Place>

type ShapeOf<Tensor> = Tensor extends { readonly shape: infer Shape }
  ? Shape
  : Tensor extends { readonly dims: infer Shape }
    ? Shape
    : never

type DataTypeOf<Tensor> = Tensor extends unknown
  ? 'dtype' extends keyof Tensor
    ? NonNullable<Tensor['dtype']>
    : Tensor extends { readonly dims: unknown; readonly type: infer Name }
      ? Name
      : string
  : never

type DataTypeLoss<Found, Wanted, Place extends string> = [0 extends 1 & Found ? string : Found] extends [Wanted]
  ? never
  : `the data type of ${Place} is unknown, so ${DescribeNative<Wanted> & string} is not proved`

/** Of several shapes that are wanted, one must be proved. */
type ShapeLoss<Found, Wanted, Place extends string> = Found extends unknown[]
  ? Absent extends Lost<Found, Wanted>
    ? never
    : `${Place} is ${PrintShape<Found>}, so ${Lost<Found, Wanted> & string} is not proved`
  : never

/** What the items `Found` leave unknown of those `Wanted`, in words, or `Absent`. */
type Lost<Found extends unknown[], Wanted> = Wanted extends unknown[]
  ? Gap extends Found[number]
    ? Gap extends Wanted[number]
      ? LostAtEnds<Found, Wanted>
      : `the rank of ${PrintShape<Wanted>}`
    : LostAtEnds<Found, Wanted> extends infer Size extends string
      ? `the size ${Size} of ${PrintShape<Wanted>}`
      : Absent
  : never

type LostAtEnds<Found, Wanted> =
  LostInFront<Found, Wanted> extends infer Size extends string ? Size : LostInFront<Reverse<Found>, Reverse<Wanted>>

type LostInFront<Found, Wanted> = [Found, Wanted] extends [
  [infer Size, ...infer Others],
  [infer Promised, ...infer Later],
]
  ? [Promised] extends [Gap]
    ? Absent
    : number extends Promised
      ? LostInFront<[Size] extends [Gap] ? Found : Others, Later>
      : number extends Size
        ? PrintItem<Promised>
        : [Size] extends [Gap]
          ? PrintItem<Promised>
          : LostInFront<Others, Later>
  : Absent
