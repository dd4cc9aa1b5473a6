// A new shape for the same elements.

import type { AnyDim } from '../../arithmetic/dim.js'
import type { Mod } from '../../arithmetic/size.js'
import type { Fail } from '../../support/fail.js'
import type { IsUnion } from '../../support/list.js'
import type { ShapeFail } from '../errors.js'
import type { Agree } from '../items/agree.js'
import type { Gap, MarkGap, ToItems, ToShape } from '../items/items.js'
import type { PrintItem, PrintShape } from '../print.js'
import type { Product, Quotient } from './size.js'

/**
 * The target shape, if it holds as many elements. One of its sizes may be -1, and is then worked out.
 *
 * @example
 * type Flat = Reshape<[2, 3, 4], [-1, 4]>
 * //=> [6, 4]
 * type Heads = Reshape<[Dim<'B'>, Dim<'T'>, 768], [-1, 12, 64]>
 * //=> [Dim<'B*T'>, 12, 64]
 * type Wrong = Reshape<[2, 3], [4, 2]>
 * //=> error: cannot reshape [2, 3] to [4, 2]: 6 elements are not 8
 */
export type Reshape<Shape, Target> = 0 extends 1 & Target
  ? Reshaped<ToItems<Shape>, number[]>
  : Reshaped<ToItems<Shape>, [Target] extends [never] ? [never] : Target extends number ? [Target] : Target>

type Reshaped<Items, Target> = Items extends unknown[]
  ? Target extends readonly unknown[]
    ? ToItems<EachOpened<Target>> extends infer Wanted
      ? Wanted extends unknown[]
        ? Explain<Fit<Items, Wanted, Wildcards<MarkGap<Target>>>, Items, Target>
        : Wanted
      : never
    : ToItems<Target>
  : Items

type EachOpened<Target> = { [Index in keyof Target]: Opened<Target[Index]> }

// A -1 is an unknown size that must be worked out.
type Opened<Size> = -1 extends Size ? number : Size

type Wildcards<Target, Found extends unknown[] = []> = Target extends [infer Size, ...infer Rest]
  ? Wildcards<Rest, [Size, -1] extends [-1, Size] ? (0 extends 1 & Size ? Found : [...Found, Size]) : Found>
  : Found['length']

type Explain<Result, Items, Target> = Result extends string
  ? ShapeFail<`cannot reshape ${PrintShape<Items>} to ${PrintShape<Target>}: ${Result}`>
  : ToShape<Result>

// Gives items, a Fail from arithmetic, or as text the reason why the target does not fit.
type Fit<Items, Wanted extends unknown[], WildcardCount> = WildcardCount extends 0 | 1
  ? Gap extends Wanted[number]
    ? Wanted
    : Cancel<Items, Wanted, [], []> extends Remainder<infer Have, infer Need, infer Open>
      ? Balance<Items, Wanted, Product<Have>, Product<Need>, Open, WildcardCount>
      : never
  : 'only one size may be -1'

// `Have` elements must fill `Need` times the `Open` sizes.
type Balance<Items, Wanted, Have, Need, Open, WildcardCount> = [Extract<Have | Need, Fail>] extends [never]
  ? Open extends []
    ? number extends Have
      ? Divides<Wanted, Product<KnownSizes<Items>>, Product<Wanted>>
      : Check<Items, Wanted, Agree<Have, Need>>
    : Solve<Items, Wanted, Open extends [unknown] ? Quotient<Have, Need> : number, WildcardCount>
  : Extract<Have | Need, Fail>

type Check<Items, Wanted, Common> = [Common] extends [never]
  ? `${PrintItem<Product<Items>>} elements are not ${PrintItem<Product<Wanted>>}`
  : Wanted

// Whatever the unknown sizes are, the count is a multiple of the others.
type KnownSizes<Items> = { [Index in keyof Items]: IsWritten<Items[Index]> extends true ? Items[Index] : 1 }

type IsWritten<Size> = number extends Size ? false : Size extends AnyDim | Gap ? false : true

type Divides<Wanted, Part, Total> = [IsWritten<Total>, Part | Total] extends [true, number]
  ? 0 extends Part | Total | Mod<Total, Part>
    ? Wanted
    : `${PrintItem<Total>} elements are no multiple of ${PrintItem<Part>}`
  : Wanted

// A lone `number` is worked out like a -1, but unlike it never fails: an unknown size fits everything.
type Solve<Items, Wanted, Missing, WildcardCount> = [Missing] extends [never]
  ? WildcardCount extends 0
    ? Wanted
    : Indivisible<Product<Items>, Product<FillIn<Wanted, 1>>>
  : FillIn<Wanted, Missing>

type FillIn<Wanted, Size> = { [Index in keyof Wanted]: number extends Wanted[Index] ? Size : Wanted[Index] }

type Indivisible<Total, Part> = Part extends 0
  ? 'beside a size of 0, the -1 could be anything'
  : `${PrintItem<Total>} elements do not divide by ${PrintItem<Part>}`

interface Remainder<Have, Need, Open> {
  have: Have
  need: Need
  open: Open
}

// Sizes that stand on both sides are struck out, which spares most of the arithmetic and divides by any expression.
type Cancel<Have, Wanted, Need extends unknown[], Open extends unknown[]> = Wanted extends [infer Size, ...infer Rest]
  ? number extends Size
    ? Cancel<Have, Rest, Need, [...Open, Size]>
    : Strike<Have, Size, []> extends infer Left extends unknown[]
      ? Cancel<Left, Rest, Need, Open>
      : Cancel<Have, Rest, [...Need, Size], Open>
  : Remainder<Have, Need, Open>

// Zero cannot be divided out, and two unions need not be the same member.
type Strike<Items, Size, Seen extends unknown[]> = Items extends [infer Item, ...infer Rest]
  ? [Item] extends [Size]
    ? true extends IsUnion<Size> | (Size extends 0 ? true : false)
      ? false
      : [...Seen, ...Rest]
    : Strike<Rest, Size, [...Seen, Item]>
  : false
