// NumPy's products other than `matmul` and `einsum`.

import type { Mul } from '../../arithmetic/size.js'
import type { ShapeFail } from '../errors.js'
import type { Broadcast } from '../operations/broadcast.js'
import type { InsertAxis, SizeAt } from '../operations/edit.js'
import type { Reduce } from '../operations/reduce.js'
import type { Size } from '../operations/size.js'
import type { PrintShape } from '../print.js'
import type { After, Checked, Equal, Ranked, Shape } from './checks.js'

/** The sizes that are summed over must be equal. Gives the other axes of `Left`, then those of `Right`. */
type Contract<Left, LeftAxes, Right, RightAxes> =
  Reduce<Left, LeftAxes> extends infer Outer
    ? Reduce<Right, RightAxes> extends infer Inner
      ? Outer extends Shape
        ? Inner extends Shape
          ? After<Matching<Left, Right, SizesAt<Left, LeftAxes>, SizesAt<Right, RightAxes>>, [...Outer, ...Inner]>
          : Inner
        : Outer
      : never
    : never

type SizesAt<Of, Axes> = { [Index in keyof Axes]: SizeAt<Of, Axes[Index]> }

type Matching<Left, Right, LeftSizes, RightSizes> = Equal<
  LeftSizes,
  RightSizes,
  `cannot multiply ${PrintShape<Left>} by ${PrintShape<Right>}: the inner sizes ${PrintShape<LeftSizes>} and ${PrintShape<RightSizes>} differ`
>

// A scalar multiplies each element. Where the rank is unknown, either may be one.
type UnlessScalar<Left, Right, Otherwise> = Left extends readonly []
  ? Checked<Right>
  : Right extends readonly []
    ? Checked<Left>
    : [] extends Left | Right
      ? number[]
      : Otherwise

export type Dot<Left, Right> = Right extends unknown
  ? UnlessScalar<Left, Right, Contract<Left, [-1], Right, Right extends readonly [unknown] ? [-1] : [-2]>>
  : never

export type Inner<Left, Right> = UnlessScalar<Left, Right, Contract<Left, [-1], Right, [-1]>>

export type Outer<Left, Right> = Checked<[Size<Left>, Size<Right>]>

/** `vdot` flattens both operands. */
export type FlatDot<Left, Right> = After<Matching<Left, Right, [Size<Left>], [Size<Right>]>, []>

/** `vecdot` sums over one axis, and the others broadcast. */
export type VecDot<Left, Right, Axis = -1> = After<
  After<SizeAt<Left, Axis>, SizeAt<Right, Axis>>,
  After<
    Matching<Left, Right, [SizeAt<Left, Axis>], [SizeAt<Right, Axis>]>,
    Broadcast<Reduce<Left, [Axis]>, Reduce<Right, [Axis]>>
  >
>

/** `Axes` is a count, or a pair of axes or of lists of them. */
export type TensorDot<Left, Right, Axes = 2> = Axes extends readonly [infer LeftAxes, infer RightAxes]
  ? Contract<Left, AsList<LeftAxes>, Right, AsList<RightAxes>>
  : Axes extends keyof Ends
    ? Contract<Left, Ends[Axes][0], Right, Ends[Axes][1]>
    : number[]

type AsList<Axes> = Axes extends number ? [Axes] : Axes

/** The last axes of one operand and the first of the other, by their count. */
interface Ends {
  0: [[], []]
  1: [[-1], [0]]
  2: [[-2, -1], [0, 1]]
  3: [[-3, -2, -1], [0, 1, 2]]
  4: [[-4, -3, -2, -1], [0, 1, 2, 3]]
}

export type Kron<Left, Right> = After<
  After<Ranked<Left>, Ranked<Right>>,
  MultiplySizes<Ranked<Left>, Ranked<Right>, []>
>

type MultiplySizes<Left, Right, Done extends unknown[]> = Left extends readonly [...infer LeftRest, infer LeftLast]
  ? Right extends readonly [...infer RightRest, infer RightLast]
    ? MultiplySizes<LeftRest, RightRest, [Mul<LeftLast, RightLast>, ...Done]>
    : Right extends readonly []
      ? Checked<[...Left, ...Done]>
      : number[]
  : Left extends readonly []
    ? Right extends Shape
      ? Checked<[...Right, ...Done]>
      : Right
    : number[]

/** The cross product of vectors of three, which lie along `Axis` in both operands and in the result. */
export type Cross<Left, Right, Axis = -1> = After<
  Triples<Left, Axis>,
  After<Triples<Right, Axis>, InsertAxis<Broadcast<Reduce<Left, [Axis]>, Reduce<Right, [Axis]>>, Axis, 3>>
>

type Triples<Of, Axis, Length = SizeAt<Of, Axis>> = Length extends number
  ? 3 extends Length
    ? Of
    : ShapeFail<`a cross product needs vectors of 3, but the shape is ${PrintShape<Of>}`>
  : Length
