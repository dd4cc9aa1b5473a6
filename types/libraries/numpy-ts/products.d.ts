// Products of arrays.

import type { NamedSize } from '../../arithmetic/dim.js'
import type { Compare, Mul } from '../../arithmetic/size.js'
import type { SizeAt } from '../../shapes/operations/edit.js'
import type { MatMul } from '../../shapes/operations/mat-mul.js'
import type { Reduce } from '../../shapes/operations/reduce.js'
import type { Size } from '../../shapes/operations/size.js'
import type { Einsum } from '../../shapes/patterns/einsum.js'
import type { PrintShape } from '../../shapes/print.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Checked, Equal, Ranked } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { CoreOrScalar, Full, FullOrScalar, Operand, ShapesOf } from './results.js'

/** In a stack of matrices, the library stretches a size of 0 to 1. */
export type MatrixProduct<Left, Right> = Left | Right extends readonly [unknown, unknown?]
  ? MatMul<Left, Right>
  : WithoutZeros<MatMul<Left, Right>>

type WithoutZeros<Result> = Result extends Shape
  ? { [Axis in keyof Result]: 0 extends Result[Axis] ? number : Result[Axis] }
  : Result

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
type Scaled<Left, Right, Otherwise> = Left extends readonly []
  ? Checked<Right>
  : Right extends readonly []
    ? Checked<Left>
    : [] extends Left | Right
      ? number[]
      : Otherwise

export type Dot<Left, Right> = Scaled<
  Left,
  Right,
  [Left, Right] extends [readonly [unknown], readonly [unknown, unknown, unknown, unknown, ...unknown[]]]
    ? Refuse<`numpy-ts takes the wrong axis of ${PrintShape<Right>} in a dot with a vector: use matmul`>
    : Contract<Left, [-1], Right, Right extends readonly [unknown] ? [-1] : [-2]>
>

export type Inner<Left, Right> = Scaled<Left, Right, Contract<Left, [-1], Right, [-1]>>

export type Outer<Left, Right> = Checked<[Size<Left>, Size<Right>]>

export type TensorAxes = number | readonly [Shape, Shape]

export type TensorDot<Left, Right, Axes> = Axes extends readonly [
  infer LeftAxes extends Shape,
  infer RightAxes extends Shape,
]
  ? 'less' extends Compare<LeftAxes[number] | RightAxes[number], 0>
    ? Refuse<'the tensordot of numpy-ts takes no negative axes'>
    : Contract<Left, LeftAxes, Right, RightAxes>
  : Axes extends keyof Ends
    ? Contract<Left, Ends[Axes][0], Right, Ends[Axes][1]>
    : number[]

/** The last axes of one operand and the first of the other, by their count. */
interface Ends {
  0: [[], []]
  1: [[-1], [0]]
  2: [[-2, -1], [0, 1]]
  3: [[-3, -2, -1], [0, 1, 2]]
  4: [[-4, -3, -2, -1], [0, 1, 2, 3]]
}

type Kronecker<Left, Right, Done extends unknown[] = []> = [Left, Right] extends [
  readonly [...infer LeftRest, infer LeftLast],
  readonly [...infer RightRest, infer RightLast],
]
  ? Kronecker<LeftRest, RightRest, [Mul<LeftLast, RightLast>, ...Done]>
  : [Left, Right] extends [readonly [], infer Rest extends Shape]
    ? Checked<[...Rest, ...Done]>
    : [Left, Right] extends [infer Rest extends Shape, readonly []]
      ? Checked<[...Rest, ...Done]>
      : number[]

// The library has no ellipsis, and does not stretch a size of 1. A name stands in for 1, since names never stretch.
type Summed<Pattern, Shapes> = Pattern extends `${string}...${string}`
  ? Refuse<'the einsum of numpy-ts has no ellipsis'>
  : Pattern extends `${string}->${string} ${string}`
    ? Refuse<'the einsum of numpy-ts allows no space after ->'>
    : After<Einsum<Pattern, { [Index in keyof Shapes]: Rigid<Shapes[Index]> }>, Einsum<Pattern, Shapes>>

type Rigid<Of> = { [Axis in keyof Of]: [Of[Axis]] extends [1] ? NamedSize<'1'> : Of[Axis] }

export interface Products {
  matmul<Left extends Shape, Right extends Shape>(
    left: Operand<Left>,
    right: Guard<Operand<Right>, MatMul<Left, Right>>,
  ): Full<MatrixProduct<Left, Right>>
  dot<Left extends Shape, Right extends Shape>(
    left: Operand<Left>,
    right: Guard<Operand<Right>, Dot<Left, Right>>,
  ): FullOrScalar<Dot<Left, Right>>
  inner<Left extends Shape, Right extends Shape>(
    left: Operand<Left>,
    right: Guard<Operand<Right>, Inner<Left, Right>>,
  ): FullOrScalar<Inner<Left, Right>>
  vdot<Left extends Shape, Right extends Shape>(
    left: Operand<Left>,
    right: Guard<Operand<Right>, Matching<Left, Right, [Size<Left>], [Size<Right>]>>,
  ): number
  outer<Left extends Shape, Right extends Shape>(left: Operand<Left>, right: Operand<Right>): Full<Outer<Left, Right>>
  kron<Left extends Shape, Right extends Shape>(
    left: Operand<Left>,
    right: Operand<Right>,
  ): Full<Kronecker<Ranked<Left>, Ranked<Right>>>
  tensordot<Left extends Shape, Right extends Shape, const Axes extends TensorAxes = 2>(
    left: Operand<Left>,
    right: Guard<Operand<Right>, TensorDot<Left, Right, Axes>>,
    axes?: Axes,
  ): FullOrScalar<TensorDot<Left, Right, Axes>>
  einsum<Pattern extends string, Arrays extends readonly Operand[]>(
    subscripts: Guard<Pattern, Summed<Pattern, ShapesOf<Arrays>>>,
    ...operands: Arrays
  ): CoreOrScalar<Summed<Pattern, ShapesOf<Arrays>>>
}
