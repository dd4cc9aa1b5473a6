// The shape rules in which PyTorch differs from NumPy, or that NumPy lacks.

import type { AnyRun } from '../../../arithmetic/brand.js'
import type { Compare, Mul } from '../../../arithmetic/size.js'
import type { After, IsLiteral } from '../../../shapes/arrays/checks.js'
import type { ShapeFail } from '../../../shapes/errors.js'
import type { Rank, ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { Reduce } from '../../../shapes/operations/reduce.js'
import type { Reshape } from '../../../shapes/operations/reshape.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { Squeeze } from '../../../shapes/operations/squeeze.js'
import type { SwapAxes } from '../../../shapes/operations/swap-axes.js'
import type { Tile } from '../../../shapes/operations/tile.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { SealedList } from '../../scopes/fields.js'
import type { AreUnequalMultiples } from '../rules/multiples.js'

type Sizes = number[]

/** Whether two sizes cannot be the same. */
export type Differ<First, Second> = number extends First | Second
  ? false
  : [First, Second] extends [Second, First]
    ? false
    : true

/** The same for the features or channels of a layer, which may be multiples of an unknown argument. */
export type WidthsDiffer<Given, Wanted> = number extends Given
  ? AreUnequalMultiples<Given, Wanted>
  : Differ<Given, Wanted>

export type IsRanked<Shape> = number extends Rank<Shape> ? false : true

/** The first `Count` axes and the others, `Absent` if a run is in the way, or `false` if there are fewer. */
type Front<Shape, Count, Taken extends unknown[] = []> = Taken['length'] extends Count
  ? [Taken, Shape]
  : Shape extends [infer First, ...infer Rest]
    ? First extends AnyRun
      ? Absent
      : Front<Rest, Count, [...Taken, First]>
    : Shape extends []
      ? false
      : Absent

/** The other axes and the last `Count`, which are unknown within a run, or `false` if there are fewer. */
export type Back<Shape, Count, Taken extends unknown[] = []> = Taken['length'] extends Count
  ? [Shape, Taken]
  : Shape extends [...infer Rest, infer Last]
    ? Last extends AnyRun
      ? Back<Sizes, Count, Taken>
      : Back<Rest, Count, [Last, ...Taken]>
    : Shape extends []
      ? false
      : Back<Sizes, Count, [number, ...Taken]>

/** The axes before one, and those from it on. It is `Absent` if that cannot be told, or a `Fail`. */
type CutAt<Shape, Axis> =
  SizeAt<Shape, Axis> extends infer Failure extends Fail
    ? IsRanked<Shape> extends true
      ? Failure
      : Absent
    : IsLiteral<Axis> extends false
      ? Absent
      : `${Axis & number}` extends `-${infer Count extends number}`
        ? Back<Shape, Count>
        : Front<Shape, Axis>

/** The shape, if it is `Wanted`, with what either of them knows. In `Wanted`, -1 stands for any size. */
export type Expect<Shape, Wanted, What> = Wanted extends unknown[]
  ? IsRanked<Wanted> extends false
    ? Shape
    : Back<Shape, Wanted['length']> extends [infer Others, infer Axes]
      ? Others extends [...unknown[], infer Last]
        ? Last extends AnyRun
          ? Shape
          : Unexpected<Shape, Wanted, What>
        : Matched<Axes, Wanted, []> extends infer Met extends unknown[]
          ? Met
          : Unexpected<Shape, Wanted, What>
      : Unexpected<Shape, Wanted, What>
  : Shape

/** The axes before the last ones, which must be `Wanted`. */
export type ExpectLast<Shape, Wanted, What> = Wanted extends unknown[]
  ? IsRanked<Wanted> extends false
    ? Sizes
    : Back<Shape, Wanted['length']> extends [infer Others, infer Axes]
      ? Matched<Axes, Wanted, []> extends false
        ? Unexpected<Shape, [...Sizes, ...Wanted], What>
        : Others
      : Unexpected<Shape, [...Sizes, ...Wanted], What>
  : Sizes

export type Ending<Shape, Wanted> =
  ExpectLast<Shape, Wanted, 'the input'> extends infer Others
    ? Others extends unknown[]
      ? [
          IsRanked<Wanted>,
          number extends SizeAt<Shape, -1> ? true : false,
          Extract<SealedList<Shape>[number], AnyRun>,
        ] extends [true, true, never]
        ? [...Others, ...SealedList<Wanted>]
        : Shape
      : Others
    : never

type Matched<Axes, Wanted, Done extends unknown[]> = [Axes, Wanted] extends [
  [infer Axis, ...infer LaterAxes],
  [infer Want, ...infer LaterWanted],
]
  ? Want extends -1
    ? Matched<LaterAxes, LaterWanted, [...Done, Axis]>
    : Differ<Axis, Want> extends true
      ? false
      : Matched<LaterAxes, LaterWanted, [...Done, number extends Axis ? Want : Axis]>
  : Done

type Unexpected<Shape, Wanted, What> =
  ShapeFail<`${What & string} must have the shape ${PrintShape<{ [Place in keyof Wanted]: Wanted[Place] extends -1 ? number : Wanted[Place] }>}, but has ${PrintShape<Shape>}`>

/** A tensor with no axes takes the axis 0 or -1, as if it had one. */
type IsOnScalar<Shape, Axis> = [Shape, Axis] extends [[], 0 | -1 | [0] | [-1]] ? true : false

/** The shape, if it has this axis. */
export type Along<Shape, Axis> = Axis extends number
  ? [IsOnScalar<Shape, Axis>, IsRanked<Shape>] extends [false, true]
    ? After<SizeAt<Shape, Axis>, Shape>
    : Shape
  : Axis extends unknown[]
    ? After<Reduced<Shape, Axis, true>, Shape>
    : Shape

export type Reduced<Shape, Axes, Keeps> =
  IsOnScalar<Shape, Axes> extends true ? [] : Reduce<Shape, Axes extends [] ? undefined : Axes, Keeps>

export type Swapped<Shape, First, Second> = [IsOnScalar<Shape, First>, IsOnScalar<Shape, Second>] extends [true, true]
  ? []
  : SwapAxes<Shape, First, Second>

export type Resized<Shape, Axis, Length> = IsOnScalar<Shape, Axis> extends true ? [] : ReplaceAxis<Shape, Axis, Length>

/** An axis whose size is not 1 stays. */
export type Squeezed<Shape, Axes> = Axes extends undefined
  ? Squeeze<Shape>
  : IsOnScalar<Shape, Axes> extends true
    ? []
    : OnesAmong<Shape, Axes extends unknown[] ? Axes : [Axes], []> extends infer Ones
      ? Ones extends unknown[]
        ? Ones extends []
          ? Shape
          : Squeeze<Shape, Ones>
        : Ones extends Fail
          ? Ones
          : Sizes
      : never

type OnesAmong<Shape, Axes, Ones extends unknown[]> = Axes extends [infer Axis, ...infer Rest]
  ? SizeAt<Shape, Axis> extends infer Length
    ? Length extends Fail
      ? Length
      : number extends Length
        ? Absent
        : OnesAmong<Shape, Rest, Length extends 1 ? [...Ones, Axis] : Ones>
    : never
  : Axes extends []
    ? Ones
    : Absent

export type Flatten<Shape, From, To> = Shape extends []
  ? [1]
  : [CutAt<Shape, From>, To extends -1 ? [Shape, []] : CutAfter<Shape, To>] extends [infer Start, infer Stop]
    ? Start extends Fail
      ? Start
      : Stop extends Fail
        ? Stop
        : [Start, Stop] extends [
              [infer Leading extends unknown[], infer Rest],
              [unknown, infer Trailing extends unknown[]],
            ]
          ? IsRanked<Trailing> extends true
            ? Back<Rest, Trailing['length']> extends [infer Middle, unknown]
              ? Middle extends []
                ? Backwards
                : [...Leading, Size<Middle> extends infer Total extends number ? Total : number, ...Trailing]
              : Backwards
            : Sizes
          : Sizes
    : never

type Backwards = ShapeFail<'the first axis to flatten comes after the last'>

type CutAfter<Shape, Axis> =
  CutAt<Shape, Axis> extends [infer Leading extends unknown[], [infer Own, ...infer Trailing]]
    ? [[...Leading, Own], Trailing]
    : CutAt<Shape, Axis> extends Fail
      ? CutAt<Shape, Axis>
      : Absent

export type Unflatten<Shape, Axis, Parts> =
  CutAt<Shape, Axis> extends infer Cut
    ? Cut extends [infer Leading extends unknown[], [infer Own, ...infer Trailing]]
      ? Reshape<[Own], Parts> extends infer Middle
        ? Middle extends unknown[]
          ? [...Leading, ...Middle, ...Trailing]
          : Middle
        : never
      : Cut extends Fail
        ? Cut
        : Sizes
    : never

/** `expand`, where -1 keeps a size. */
export type Expand<Shape, Target> = [IsRanked<Shape>, IsRanked<Target>] extends [true, true]
  ? Stretched<Shape, Target, []> extends infer Result extends unknown[]
    ? Result
    : ShapeFail<`cannot expand ${PrintShape<Shape>} to ${PrintShape<Target>}`>
  : { [Place in keyof Target]: Target[Place] extends -1 ? number : Target[Place] }

type Stretched<Shape, Target, Done extends unknown[]> = Target extends [...infer Earlier, infer Want]
  ? Shape extends [...infer Others, infer Own]
    ? Want extends -1
      ? Stretched<Others, Earlier, [Own, ...Done]>
      : [Differ<Own, Want>, Differ<Own, 1>] extends [true, true]
        ? false
        : Stretched<Others, Earlier, [Differ<Own, 1> extends true ? Own : Want, ...Done]>
    : Want extends -1
      ? false
      : Stretched<[], Earlier, [Want, ...Done]>
  : Shape extends []
    ? Done
    : false

/** `repeat` takes a count for each axis. */
export type Repeated<Shape, Counts> =
  IsRanked<Counts> extends false
    ? Sizes
    : IsRanked<Shape> extends false
      ? Back<Shape, Rank<Counts>> extends [unknown, infer Axes]
        ? Tile<Axes, Counts>
        : Sizes
      : Compare<Rank<Counts>, Rank<Shape>> extends 'less'
        ? ShapeFail<`${PrintShape<Shape>} needs a count for each axis, but the counts are ${PrintShape<Counts>}`>
        : Tile<Shape, Counts>

/** The product of the sizes that are known after the first axis. */
export type KnownFactor<Shape, Product = 1> = Shape extends [...infer Others, infer Last]
  ? Others extends []
    ? Product
    : KnownFactor<Others, IsLiteral<Last> extends true ? Mul<Product, Last> : Product>
  : Product
