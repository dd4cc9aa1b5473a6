// einops's `rearrange`: axes are taken apart, reordered and put together by name.

import type { Fail } from '../../support/fail.js'
import type { IsUnion, Join, ListOfUnion } from '../../support/list.js'
import type { Before } from '../../support/text.js'
import type { PatternFail, ShapeFail } from '../errors.js'
import type { Agree } from '../items/agree.js'
import type { ToItems, ToShape, ToSize } from '../items/items.js'
import type { Product, Quotient } from '../operations/size.js'
import type { PrintItem, PrintShape } from '../print.js'
import type { Align, Ellipsis } from './align.js'
import type { ToText, UnknownText } from './pattern.js'
import type { Anonymous, ParseRecipe, Recipe, Verb } from './rearrange-syntax.js'

/**
 * The shape after einops's `rearrange`. `Sizes` gives all but one of the names in each group on the left.
 *
 * @example
 * type Grid = Rearrange<'b (h w) c -> b h w c', [8, 12, 3], { h: 4 }>
 * //=> [8, 4, 3, 3]
 * type Merged = Rearrange<'... h t d -> ... t (h d)', [8, 12, Dim<'T'>, 64]>
 * //=> [8, Dim<'T'>, 768]
 * type Wrong = Rearrange<'(h w) -> h w', [10], { h: 4 }>
 * //=> error: cannot rearrange [10] by "(h w) -> h w": (h w) has size 10, which does not divide by 4
 */
export type Rearrange<Pattern, Shape, Sizes = undefined> = Einops<'rearrange', Pattern, Shape, Sizes>

/** The same for any of einops's three operations. */
export type Einops<Does extends Verb, Pattern, Shape, Sizes> = Parsed<
  Does,
  ToText<Pattern>,
  ToItems<Shape>,
  ToGiven<Sizes>
>

// The sizes as a record, or a Fail.
type ToGiven<Sizes> = 0 extends 1 & Sizes
  ? Record<string, number>
  : [Sizes] extends [never]
    ? NotSizes
    : Sizes extends undefined
      ? Record<never, never>
      : Sizes extends Fail
        ? Sizes
        : Sizes extends object
          ? CheckedGiven<{ [Name in keyof Sizes]-?: ToSize<Required<Sizes>[Name]> }>
          : NotSizes

type CheckedGiven<Given> = [Extract<Given[keyof Given], Fail>] extends [never]
  ? Given
  : Extract<Given[keyof Given], Fail>

type NotSizes = ShapeFail<'Sizes must be an object type, such as { h: 4 }'>

type Parsed<Does extends Verb, Text, Items, Given> = Items extends unknown[]
  ? Given extends Fail
    ? Given
    : Text extends string
      ? Explain<Does, Text, Items, ParseRecipe<Text, Does>, Given>
      : Text extends UnknownText
        ? number[]
        : Text
  : Items

type Explain<Does extends Verb, Text extends string, Items, Steps, Given> = Steps extends Recipe
  ? Follow<
      Steps,
      Items,
      WithNumbers<Given, Extract<Steps['names'], Anonymous>>,
      UnusedNames<keyof Given, Steps['names']>
    > extends infer Result
    ? Result extends string
      ? ShapeFail<`cannot ${Does} ${PrintShape<Items>} by "${Text}": ${Result}`>
      : ToShape<Result>
    : never
  : PatternFail<`cannot read the pattern "${Text}": ${Steps & string}`>

type WithNumbers<Given, Names extends string> = [Names] extends [never]
  ? Given
  : Given & { [Name in Names]: Name extends `${infer Size extends number}#${string}` ? Size : never }

type UnusedNames<Keys, Names> = string extends Keys ? never : Exclude<Keys, Exclude<Names, Ellipsis>>

// Each step below gives its result, a Fail from arithmetic, or as text the reason why there is none.
type Follow<Steps extends Recipe, Items, Given, Unused> = [Unused] extends [never]
  ? Decompose<Steps['from'], Align<Steps['from'], Items>, Given, unknown> extends infer Known
    ? Known extends Bindings<infer Names>
      ? Repeating<Steps['to'], Names, Exclude<Steps['names'], keyof Names>, Given>
      : Known
    : never
  : `a size is given for ${Join<ListOfUnion<`${Unused & (string | number)}`>, ' and '>}, which the pattern does not have`

/** `New` is the union of the names that only the right side has. */
type Repeating<Axes, Names, New, Given> = [New] extends [never]
  ? Compose<Axes, Names, []>
  : [Exclude<New, keyof Given>] extends [never]
    ? Compose<Axes, Names & { [Name in New & keyof Given]: [Given[Name]] }, []>
    : `no size is given for ${Join<ListOfUnion<Exclude<New, keyof Given>>, ' and '>}`

// `Names` maps each name to a list of items, so that the ellipsis needs no case of its own.
interface Bindings<Names> {
  names: Names
}

type Decompose<Axes, Covered, Given, Names> = Covered extends string
  ? Covered
  : [Axes, Covered] extends [[infer Axis, ...infer OtherAxes], [infer Size, ...infer OtherSizes]]
    ? Axis extends string[]
      ? Factor<Axis, Size, Given> extends infer New
        ? New extends Bindings<infer More>
          ? Decompose<OtherAxes, OtherSizes, Given, Names & More>
          : New
        : never
      : Decompose<OtherAxes, OtherSizes, Given, Names & Record<Ellipsis, Size>>
    : Bindings<Names>

type GivenSizes<Group, Given> = { [Key in keyof Group]: Group[Key] extends keyof Given ? Given[Group[Key]] : 1 }

// `Missing` is the union of the group's names that have no given size, and `Part` the product of the others.
type Factor<
  Group extends string[],
  Size,
  Given,
  Missing = Exclude<Group[number], keyof Given>,
  Part = Product<GivenSizes<Group, Given>>,
> = [Part] extends [number]
  ? [Missing] extends [never]
    ? [Agree<Size, Part>] extends [never]
      ? `${PrintGroup<Group>} has size ${PrintItem<Size>}, not ${PrintItem<Part>}`
      : Bind<Group, Given, Agree<Size, Part>>
    : true extends IsUnion<Missing>
      ? `${PrintGroup<Group>} needs the sizes of all its names but one`
      : [Quotient<Size, Part>] extends [never]
        ? `${PrintGroup<Group>} has size ${PrintItem<Size>}, which does not divide by ${PrintItem<Part>}`
        : Bind<Group, Given, Quotient<Size, Part>>
  : Exclude<Part, number>

// `Found` is the size of a lone name, and otherwise that of the one name that was not given.
type Bind<Group extends string[], Given, Found> = Bindings<{
  [Name in Group[number]]: [Group extends [Name] ? Found : Name extends keyof Given ? Given[Name] : Found]
}>

type PrintGroup<Group> = Group extends [infer Name]
  ? Before<Name, '#'>
  : `(${Join<{ [Place in keyof Group]: Before<Group[Place], '#'> }, ' '>})`

type Compose<Axes, Names, Done extends unknown[]> = Axes extends [infer Axis, ...infer Rest]
  ? Axis extends unknown[]
    ? Product<ItemsOf<Axis, Names, []>> extends infer Size extends number
      ? Compose<Rest, Names, [...Done, Size]>
      : Exclude<Product<ItemsOf<Axis, Names, []>>, number>
    : Compose<Rest, Names, ItemsOf<[Axis], Names, Done>>
  : Done

type ItemsOf<Group, Names, Done extends unknown[]> = Group extends [infer Name extends keyof Names, ...infer Rest]
  ? Names[Name] extends infer Items extends unknown[]
    ? ItemsOf<Rest, Names, [...Done, ...Items]>
    : never
  : Done
