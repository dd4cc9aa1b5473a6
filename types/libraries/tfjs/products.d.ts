// Matrix products and `einsum`.

import type { Einsum, MatMul, PrintShape, SwapAxes } from '../../../index.js'
import type { After, Guard, Refuse } from '../common/guard.js'
import type { Checked, Equal, Matrices, PrintUnion, Ranked, WithRank } from '../common/rules.js'
import type { DataType, Upcast } from './data-types.js'
import type { AnyTensor, DataShape, Like, Made, Operand, ShapesOf, TypeOf } from './operands.js'

type Flag = boolean | undefined

// If the flag is not known, nor are the last two sizes.
type Oriented<Of, Transposed> = [Transposed] extends [false | undefined]
  ? Matrices<Of>
  : [Transposed] extends [true]
    ? SwapAxes<Matrices<Of>, -1, -2>
    : Of extends readonly [...infer Batch, unknown, unknown]
      ? [...Batch, number, number]
      : After<Matrices<Of>, number[]>

type Product<A, B, FlipA, FlipB> = MatMul<Oriented<DataShape<A>, FlipA>, Oriented<DataShape<B>, FlipB>>

type VectorOrMatrix<X> = WithRank<Ranked<DataShape<X>>, 1 | 2, 'a vector or a matrix'>

type Dot<A, B> = MatMul<VectorOrMatrix<A>, VectorOrMatrix<B>>

type Vector<X> = Equal<DataShape<X>, [number], `expected a vector, but the shape is ${PrintShape<DataShape<X>>}`>

type Outer<A, B> = [Vector<A>, Vector<B>] extends [[infer Rows], [infer Columns]]
  ? Checked<[Rows, Columns]>
  : After<Vector<A>, After<Vector<B>, [number, number]>>

type Summed<Text extends string, Shapes> = string extends Text
  ? number[]
  : After<Supported<WithoutSpaces<Text>, Shapes>, Einsum<Text, Shapes>>

type WithoutSpaces<Text> = Text extends `${infer Head} ${infer Tail}` ? WithoutSpaces<`${Head}${Tail}`> : Text

// tfjs has a small part of NumPy's einsum.
type Supported<Text, Shapes> = Text extends `${string}...${string}`
  ? Refuse<'tfjs has no "..." in an einsum'>
  : Text extends `${string},${string},${string}`
    ? Refuse<'tfjs takes at most two tensors in an einsum'>
    : Text extends `${infer Left},${infer Right}->${infer Output}`
      ? After<
          Distinct<Left> | Distinct<Right>,
          After<Contracted<Labels<Left>, Labels<Right>, Labels<Output>>, Unstretched<Left, Right, Shapes>>
        >
      : Text extends `${infer Only}->${string}`
        ? Distinct<Only>
        : Refuse<'tfjs needs the "->" in an einsum'>

type Labels<Text, Seen = never> = Text extends `${infer Label}${infer Rest}` ? Labels<Rest, Seen | Label> : Seen

type Distinct<Text> = Text extends `${infer Label}${infer Rest}`
  ? Rest extends `${string}${Label}${string}`
    ? Refuse<`tfjs cannot take the label ${Label} twice in one input of an einsum`>
    : Distinct<Rest>
  : []

type Contracted<Left, Right, Output, Alone = Exclude<Left | Right, (Left & Right) | Output>> = [Alone] extends [never]
  ? []
  : Refuse<`tfjs is unreliable when it sums ${PrintUnion<Alone>}, which only one input has: sum that input first`>

// Where a size of 1 would stretch, summing to that input's own labels does not give its shape back.
type Unstretched<Left extends string, Right extends string, Shapes> = Shapes extends [infer First, infer Second]
  ? 1 extends First[keyof First & number] | Second[keyof Second & number]
    ?
        | GivesBack<Einsum<`${Left},${Right}->${Left}`, Shapes>, First>
        | GivesBack<Einsum<`${Left},${Right}->${Right}`, Shapes>, Second>
    : []
  : []

type GivesBack<Result, Of> = Result extends unknown[]
  ? Equal<Result, Of, `tfjs does not stretch a size of 1 in an einsum, as ${PrintShape<Of>} would need`>
  : []

// Of mixed data types, which one wins depends on the order of the steps.
type SummedType<DType> = [DType] extends ['float32'] ? 'float32' : [DType] extends ['int32'] ? 'int32' : DataType

type Diagonal<Of> = Of extends readonly unknown[] ? (number extends Of['length'] ? number[] : [...Of, ...Of]) : Of

export interface Products {
  matMul<const A extends Operand, const B extends Operand, FlipA extends Flag = false, FlipB extends Flag = false>(
    a: Guard<A, Matrices<DataShape<A>>>,
    b: Guard<B, Product<A, B, FlipA, FlipB>>,
    transposeA?: FlipA,
    transposeB?: FlipB,
  ): Made<Product<A, B, FlipA, FlipB>, Upcast<TypeOf<A>, TypeOf<B>>>
  dot<const A extends Operand, const B extends Operand>(
    t1: Guard<A, VectorOrMatrix<A>>,
    t2: Guard<B, Dot<A, B>>,
  ): Made<Dot<A, B>, Upcast<TypeOf<A>, TypeOf<B>>>
  outerProduct<const A extends Operand, const B extends Operand>(
    v1: Guard<A, Vector<A>>,
    v2: Guard<B, Vector<B>>,
  ): Made<Outer<A, B>, Upcast<TypeOf<A>, TypeOf<B>>>
  einsum<Text extends string, Tensors extends readonly AnyTensor[]>(
    equation: Guard<Text, Summed<Text, ShapesOf<Tensors>>>,
    ...tensors: Tensors
  ): Made<Summed<Text, ShapesOf<Tensors>>, SummedType<TypeOf<Tensors[number]>>>
  diag<X extends AnyTensor>(x: X): Made<Diagonal<DataShape<X>>, TypeOf<X>>
}

export interface Linalg {
  bandPart<const X extends Operand>(
    a: Guard<X, Matrices<DataShape<X>>>,
    numLower: number | AnyTensor,
    numUpper: number | AnyTensor,
  ): Like<X>
}

export interface ProductMethods {
  matMul<A extends AnyTensor, const B extends Operand, FlipA extends Flag = false, FlipB extends Flag = false>(
    this: A,
    b: Guard<B, Product<A, B, FlipA, FlipB>>,
    transposeA?: FlipA,
    transposeB?: FlipB,
  ): Made<Product<A, B, FlipA, FlipB>, Upcast<TypeOf<A>, TypeOf<B>>>
  dot<A extends AnyTensor, const B extends Operand>(
    this: A,
    b: Guard<B, Dot<A, B>>,
  ): Made<Dot<A, B>, Upcast<TypeOf<A>, TypeOf<B>>>
}
