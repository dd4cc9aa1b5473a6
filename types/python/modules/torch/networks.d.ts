// The shape rules of `torch.nn.functional`. Channels come before the spatial axes, and the batch may be left out.

import type { Add, FloorDiv, Mod, Mul } from '../../../arithmetic/size.js'
import type { After, Checked, IsLiteral } from '../../../shapes/arrays/checks.js'
import type { ShapeFail } from '../../../shapes/errors.js'
import type { DropAxis, Rank } from '../../../shapes/operations/edit.js'
import type { PrintItem, PrintShape } from '../../../shapes/print.js'
import type { Fail } from '../../../support/fail.js'
import type { Filled, Join } from '../../../support/list.js'
import type { SealedList } from '../../scopes/fields.js'
import type { PrintWidth } from '../rules/multiples.js'
import type { Back, Differ, Expect, IsRanked, WidthsDiffer } from './shapes.js'
import type { PerAxis, WrongChannels } from './windows.js'

type Sizes = number[]

/** The axes of the result of `linear` but the last. `Factor` divides the input's last size, which may be unknown. */
export type Features<Shape, Wanted, Factor> =
  Back<Shape, 1> extends [infer Others, [infer Given]]
    ? WidthsDiffer<Given, Wanted> extends true
      ? ShapeFail<`the input ${PrintShape<Shape>} has ${PrintWidth<Given>} features, but the layer takes ${PrintWidth<Wanted>}`>
      : [IsLiteral<Wanted>, Mod<Wanted, Factor>] extends [true, infer Rest extends number]
        ? Rest extends 0
          ? Others
          : ShapeFail<`the input has a multiple of ${PrintItem<Factor>} features, but the layer takes ${PrintItem<Wanted>}`>
        : Others
    : ShapeFail<'the input has no axes'>

/** The shape, if it has one of the `Ranks` and `Wanted` channels on axis 1. Without `Ranks` it may have any from 2 on. */
export type Channelled<Shape, Wanted, Ranks> =
  IsRanked<Shape> extends true
    ? [Shape, Rank<Shape>] extends [[unknown, infer Given, ...unknown[]], AllowedRanks<Ranks>]
      ? WidthsDiffer<Given, Wanted> extends true
        ? WrongChannels<Shape, Given, Wanted>
        : Shape
      : ShapeFail<`the input must have ${RanksInWords<Ranks>} axes, but its shape is ${PrintShape<Shape>}`>
    : Ranks extends [infer Only extends number]
      ? Expect<Shape, Filled<-1, Only>, 'the input'> extends infer Ranked extends unknown[]
        ? IsRanked<Ranked> extends true
          ? Channelled<Ranked, Wanted, Ranks>
          : Shape
        : Expect<Shape, Filled<-1, Only>, 'the input'>
      : Shape

type AllowedRanks<Ranks> = Ranks extends unknown[] ? Ranks[number] : number

type RanksInWords<Ranks> = Ranks extends number[]
  ? Join<{ [Place in keyof Ranks]: PrintItem<Ranks[Place]> }, ' or '>
  : 'at least 2'

/** `interpolate`. `Scale` is one factor or a list of them. */
export type Interpolation<Shape, Wanted, Scale> = Shape extends [infer Batch, infer Channels, ...infer Spatial]
  ? IsRanked<Shape> extends false
    ? Sizes
    : Spatial extends []
      ? ShapeFail<`the input must have 3, 4 or 5 axes, but its shape is ${PrintShape<Shape>}`>
      : Wanted extends undefined
        ? [Batch, Channels, ...Scaled<Spatial, PerAxis<Scale, Spatial['length']>, []>]
        : Differ<Wanted extends unknown[] ? Wanted['length'] : number, Spatial['length']> extends true
          ? ShapeFail<`the size ${PrintShape<Wanted>} must have an entry for each spatial axis of ${PrintShape<Shape>}`>
          : [Batch, Channels, ...PerAxis<Wanted, Spatial['length']>]
  : Shape extends [...unknown[], infer Channels, unknown, unknown]
    ? Wanted extends undefined | [unknown, unknown]
      ? Wanted extends undefined
        ? Sizes
        : [number, Channels, ...PerAxis<Wanted, 2>]
      : Sizes
    : Sizes

type Scaled<Lengths, Factors, Done extends unknown[]> = [Lengths, Factors] extends [
  [infer Length, ...infer LaterLengths],
  [infer Factor extends number, ...infer LaterFactors],
]
  ? Scaled<
      LaterLengths,
      LaterFactors,
      [
        ...Done,
        Factor extends 0.5
          ? FloorDiv<Length, 2>
          : Factor extends 0.25
            ? FloorDiv<Length, 4>
            : `${Factor}` extends `${string}.${string}`
              ? number
              : Mul<Length, Factor>,
      ]
    >
  : Done

/** The widths come in pairs, from the last axis backwards. */
export type Padded<Shape, Widths, Done extends unknown[] = []> = Widths extends [
  infer Before,
  infer Behind,
  ...infer Rest,
]
  ? Back<Shape, 1> extends [infer Others, [infer Length]]
    ? Padded<Others, Rest, [Add<Length, Add<Before, Behind>>, ...Done]>
    : ShapeFail<'there are more pairs of widths than axes'>
  : Widths extends []
    ? Checked<[...SealedList<Shape>, ...Done]>
    : Widths extends [unknown]
      ? ShapeFail<'the widths must come in pairs'>
      : Sizes

/** `pixel_shuffle`, or with `Inverse` `pixel_unshuffle`. */
export type PixelShuffle<Shape, Factor, Inverse> =
  Back<Shape, 3> extends [infer Batch extends unknown[], [infer Channels, infer Height, infer Width]]
    ? Inverse extends true
      ? Checked<[...Batch, Mul<Channels, Mul<Factor, Factor>>, Exactly<Height, Factor>, Exactly<Width, Factor>]>
      : Checked<[...Batch, Exactly<Channels, Mul<Factor, Factor>>, Mul<Height, Factor>, Mul<Width, Factor>]>
    : ShapeFail<`the input must have at least 3 axes, but its shape is ${PrintShape<Shape>}`>

/** A quotient that must leave no remainder. */
export type Exactly<Whole, Divisor> = Divisor extends 1
  ? Whole
  : [IsLiteral<Mod<Whole, Divisor>>, Differ<Mod<Whole, Divisor>, 0>] extends [true, true]
    ? ShapeFail<`${PrintItem<Whole>} does not divide by ${PrintItem<Divisor>}`>
    : FloorDiv<Whole, Divisor>

/** The losses of `cross_entropy`, whose target holds classes, or probabilities if its data type is of floats. */
export type ClassLosses<Shape, Target, TargetType> =
  IsRanked<Shape> extends false
    ? Sizes
    : (Shape extends [unknown] ? [] : DropAxis<Shape, 1>) extends infer Losses
      ? Losses extends Fail
        ? ShapeFail<'the input has no axis of classes'>
        : TargetType extends `${string}float${string}`
          ? After<Expect<Target, Shape, 'a target of probabilities'>, Losses>
          : [Shape, Target] extends [[unknown], [1]]
            ? Sizes
            : string extends TargetType
              ? Rank<Target> extends Rank<Losses>
                ? Expect<Target, Losses, `the target for ${PrintShape<Shape>}`>
                : Losses
              : Expect<Target, Losses, `the target for ${PrintShape<Shape>}`>
      : never

/** The shape of a recurrent layer's state. */
export type RecurrentState<Shape, IsBatchFirst, Layers, Width> =
  IsRanked<Shape> extends false
    ? [...Sizes, Width]
    : Shape extends [infer First, infer Second, unknown]
      ? [Layers, IsBatchFirst extends true ? First : Second, Width]
      : Shape extends [unknown, unknown]
        ? [Layers, Width]
        : ShapeFail<`the input must have 2 or 3 axes, but its shape is ${PrintShape<Shape>}`>

/** The averaged weights of `MultiheadAttention`. */
export type AttentionWeights<Query, Key, Value, IsBatchFirst> = [IsRanked<Query>, IsRanked<Key>] extends [true, true]
  ? Query extends [infer Length, unknown]
    ? Expect<Key, [-1, -1], 'the key'> extends [infer Source, unknown]
      ? After<Expect<Value, [Source, -1], 'the value'>, [Length, Source]>
      : Expect<Key, [-1, -1], 'the key'>
    : Query extends [infer First, infer Second, unknown]
      ? Expect<Key, IsBatchFirst extends true ? [First, -1, -1] : [-1, Second, -1], 'the key'> extends infer Keys
        ? Keys extends [infer KeyFirst, infer KeySecond, unknown]
          ? After<
              Expect<Value, [KeyFirst, KeySecond, -1], 'the value'>,
              IsBatchFirst extends true ? [First, Second, KeySecond] : [Second, First, KeyFirst]
            >
          : Keys
        : never
      : ShapeFail<`the query must have 2 or 3 axes, but its shape is ${PrintShape<Query>}`>
  : Sizes
