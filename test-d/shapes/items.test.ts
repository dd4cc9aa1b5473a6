// What every operation does with odd input.

import { expectTypeOf } from 'expect-type'
import type {
  Broadcast,
  Concat,
  Einsum,
  ExpandDims,
  Fail,
  MatMul,
  MoveAxis,
  Rearrange,
  Reduce,
  Reshape,
  Size,
  Slice,
  Split,
  Squeeze,
  Stack,
  SwapAxes,
  Tile,
  Transpose,
} from '../../index.js'
import type { Filled, Join } from '../../types/support/list.js'

type Each<Shape> = [
  Broadcast<Shape, []>,
  MatMul<Shape, [1, 1]>,
  Reshape<Shape, [-1]>,
  Transpose<Shape>,
  SwapAxes<Shape, 0, 1>,
  MoveAxis<Shape, 0, 1>,
  Reduce<Shape, 0>,
  Concat<[Shape]>,
  Stack<[Shape]>,
  Split<Shape, 1>,
  ExpandDims<Shape, 0>,
  Squeeze<Shape>,
  Tile<Shape, 1>,
  Slice<Shape, '0'>,
  Einsum<'...', [Shape]>,
  Rearrange<'... -> ...', Shape>,
  Size<Shape>,
]
type All<Result> = Filled<Result, 17>
type Earlier = Fail<'earlier', 'something went wrong before'>

// A Fail comes out unchanged, wherever it went in.
expectTypeOf<Each<Earlier>>().toEqualTypeOf<All<Earlier>>()
expectTypeOf<Each<[number, Earlier]>>().toEqualTypeOf<All<Earlier>>()
expectTypeOf<
  [
    Broadcast<[1], Earlier>,
    MatMul<[1], Earlier>,
    Reshape<[1], Earlier>,
    Reshape<[1], [Earlier]>,
    Transpose<[1], Earlier>,
    SwapAxes<[1], 0, Earlier>,
    MoveAxis<[1], 0, [Earlier]>,
    Reduce<[1], 0, Earlier>,
    Concat<Earlier>,
    Stack<[[1]], Earlier>,
    Split<[1], Earlier>,
    Split<[1], [Earlier]>,
    Tile<[1], Earlier>,
    Slice<[1], Earlier>,
    Einsum<Earlier, [[1]]>,
    Einsum<'i', Earlier>,
    Rearrange<'a -> a', [1], { a: Earlier }>,
  ]
>().toEqualTypeOf<All<Earlier>>()

// What is no shape is refused in words.
expectTypeOf<Each<never>>().toEqualTypeOf<All<Fail<'shape', 'a shape must be a tuple of sizes, such as [2, 3]'>>>()
expectTypeOf<Each<'2, 3'>>().toEqualTypeOf<Each<never>>()
expectTypeOf<Each<unknown>>().toEqualTypeOf<Each<never>>()
expectTypeOf<Each<[2, '3']>>().toEqualTypeOf<All<Fail<'shape', 'a size must be a number or a Dim'>>>()
expectTypeOf<Each<[never]>>().toEqualTypeOf<Each<[2, '3']>>()
expectTypeOf<Each<[number, -3]>>().toEqualTypeOf<All<Fail<'shape', 'a size cannot be negative, but one is -3'>>>()
expectTypeOf<Each<[1.5]>>().toEqualTypeOf<
  All<Fail<'shape', 'a size must be a whole number below 2^53, but one is 1.5'>>
>()

// `any` and optional sizes are unknown, and `readonly` makes no difference.
expectTypeOf<Each<any>>().toEqualTypeOf<Each<number[]>>()
expectTypeOf<Each<[any, 1]>>().toEqualTypeOf<Each<[number, 1]>>()
expectTypeOf<Each<[2, 3?]>>().toEqualTypeOf<Each<[2, ...number[]]>>()
expectTypeOf<Each<readonly [2, 1]>>().toEqualTypeOf<Each<[2, 1]>>()
expectTypeOf<[Reshape<[2], any>, Reduce<[2], any>, Tile<[2], any>, Slice<[2], any>, Concat<any>]>().toEqualTypeOf<
  Filled<number[], 5>
>()

// Rank 32.
type Ones<Count extends number> = Filled<1, Count>
expectTypeOf<Each<Ones<32>>>().toEqualTypeOf<
  [
    Ones<32>,
    Ones<32>,
    [1],
    Ones<32>,
    Ones<32>,
    Ones<32>,
    Ones<31>,
    Ones<32>,
    Ones<33>,
    [Ones<32>],
    Ones<33>,
    [],
    Ones<32>,
    Ones<31>,
    Ones<32>,
    Ones<32>,
    1,
  ]
>()
expectTypeOf<Broadcast<Filled<2, 32>, Ones<32>>>().toEqualTypeOf<Filled<2, 32>>()
expectTypeOf<Reshape<Filled<2, 32>, Filled<4, 16>>>().toEqualTypeOf<Filled<4, 16>>()
expectTypeOf<Stack<Filled<[2], 200>>>().toEqualTypeOf<[200, 2]>()
expectTypeOf<Concat<Filled<[2], 200>>>().toEqualTypeOf<[400]>()

// Limits.
type Repeated<Text, Count extends number> = Join<Filled<Text, Count>, ''>
expectTypeOf<Each<Ones<100>>>().toEqualTypeOf<All<Fail<'limit', 'a shape must have fewer than 100 axes'>>>()
expectTypeOf<Concat<Filled<[2], 512>>>().toEqualTypeOf<[1024]>()
expectTypeOf<Stack<Filled<[2], 513>>>().toEqualTypeOf<Fail<'limit', 'a list may have 512 shapes at most'>>()
expectTypeOf<Split<[2], Ones<513>>>().toEqualTypeOf<Fail<'limit', 'a list may have 512 cut points at most'>>()
expectTypeOf<Rearrange<`->${Repeated<'()', 399>}`, []>>().toEqualTypeOf<Ones<399>>()
expectTypeOf<Einsum<Repeated<' ', 800>, [[]]>>().toEqualTypeOf<[]>()
expectTypeOf<Slice<[], Repeated<' ', 801>>>().toEqualTypeOf<
  Fail<'limit', 'a pattern may have 800 characters at most'>
>()
