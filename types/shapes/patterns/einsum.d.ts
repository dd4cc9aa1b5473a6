// Einstein summation, as NumPy checks it.

import type { Join } from '../../support/list.js'
import type { PatternFail, ShapeFail } from '../errors.js'
import type { Agree } from '../items/agree.js'
import type { ToShape, UnknownItems } from '../items/items.js'
import type { OperandCount, ToOperands } from '../items/operands.js'
import type { BroadcastItems, Stretch } from '../operations/broadcast.js'
import type { PrintItem, PrintShape, PrintShapes } from '../print.js'
import type { Align, Ellipsis } from './align.js'
import type { ParseNamedSubscripts, ParseSubscripts, Subscripts } from './einsum-syntax.js'
import type { ToText, UnknownText } from './pattern.js'

/**
 * The shape of an Einstein summation over any number of operands, with implicit output, traces and `...`.
 *
 * @example
 * type Batched = Einsum<'bij,bjk->bik', [[8, 2, 3], [8, 3, 4]]>
 * //=> [8, 2, 4]
 * type Traces = Einsum<'...ii', [[8, 3, 3]]>
 * //=> [8]
 * type Wrong = Einsum<'ij,jk', [[2, 3], [4, 5]]>
 * //=> error: einsum "ij,jk" does not fit [2, 3] and [4, 5]: j is both 3 and 4
 */
export type Einsum<Pattern, Shapes> = Parsed<ToText<Pattern>, Shapes, false>

/** einops's `einsum`, whose labels are words. */
export type NamedEinsum<Pattern, Shapes> = Parsed<ToText<Pattern>, Shapes, true>

type Parsed<Text, Shapes, HasWords> = Text extends string
  ? (HasWords extends true ? ParseNamedSubscripts<Text> : ParseSubscripts<Text>) extends infer Terms
    ? Terms extends Subscripts
      ? Summed<Text, Terms, number extends OperandCount<Shapes> ? Unknowns<Terms['inputs']> : ToOperands<Shapes>>
      : PatternFail<`cannot read the einsum "${Text}": ${Terms & string}`>
    : never
  : Text extends UnknownText
    ? ToOperands<Shapes> extends unknown[]
      ? number[]
      : ToOperands<Shapes>
    : Text

type Unknowns<Inputs> = { [Key in keyof Inputs]: UnknownItems }

type Summed<Text extends string, Terms extends Subscripts, Operands> = Operands extends unknown[]
  ? Operands['length'] extends Terms['inputs']['length']
    ? Explain<EachOperand<Terms['inputs'], Operands, Terms['output'], Bound<Ellipsis, []>>, Text, Operands>
    : Explain<`the number of operands must be ${Terms['inputs']['length']}`, Text, Operands>
  : Operands

type Explain<Result, Text extends string, Operands> = Result extends string
  ? ShapeFail<`einsum "${Text}" does not fit ${PrintShapes<Operands>}: ${Result}`>
  : ToShape<Result>

// What is known of the labels is a union of these. The ellipsis is bound to a list of items.
interface Bound<Label, Size> {
  label: Label
  size: Size
}

type Lookup<Known, Label> = Known extends Bound<Label, infer Size> ? Size : never

type Rebind<Known, Label, Size> = Exclude<Known, { label: Label }> | Bound<Label, Size>

// Each step below gives its result, or as text the reason why there is none.
type EachOperand<Inputs, Operands, Output, Known> = [Known] extends [string]
  ? Known
  : [Inputs, Operands] extends [[infer Term, ...infer OtherTerms], [infer Items, ...infer OtherOperands]]
    ? Align<Term, Items> extends infer Covered extends unknown[]
      ? EachOperand<OtherTerms, OtherOperands, Output, Learn<Term, Covered, never, Known>>
      : `for ${PrintShape<Items>} as "${Join<Term, ''>}", ${Align<Term, Items> & string}`
    : Finish<Output, Known>

type Finish<Output, Known> = Ellipsis extends (Output & unknown[])[number]
  ? Spell<Output, Known, []>
  : Lookup<Known, Ellipsis> extends [] | UnknownItems
    ? Spell<Output, Known, []>
    : `the output needs an ellipsis for the axes ${PrintShape<Lookup<Known, Ellipsis>>}`

// Within one operand a label's sizes must be equal (`Own`). Between operands they broadcast.
type Learn<Term, Covered, Own, Known> = [Term, Covered] extends [
  [infer Label, ...infer Labels],
  [infer Size, ...infer Sizes],
]
  ? Meet<Label, Size, Lookup<Own, Label>, Lookup<Known, Label>> extends infer Met
    ? [Met] extends [string]
      ? Met
      : Learn<Labels, Sizes, Own | Bound<Label, Size>, Rebind<Known, Label, Met>>
    : never
  : Known

type Meet<Label, Size, OwnSize, KnownSize> = [KnownSize] extends [never]
  ? Size
  : [Size, KnownSize] extends [infer New extends unknown[], infer Old extends unknown[]]
    ? MeetEllipses<BroadcastItems<Old, New>>
    : [OwnSize] extends [never]
      ? MeetSizes<Label, KnownSize, Size>
      : [Agree<OwnSize, Size>] extends [never]
        ? Clash<Label, OwnSize, Size>
        : MeetSizes<Label, KnownSize, Size>

type MeetSizes<Label, Old, New> = [Stretch<Old, New>] extends [number] ? Stretch<Old, New> : Clash<Label, Old, New>

type MeetEllipses<Result> = Result extends string ? `in the ellipses, ${Result}` : Result

type Clash<Label, Old, New> = `${Label & string} is both ${PrintItem<Old>} and ${PrintItem<New>}`

type Spell<Output, Known, Done extends unknown[]> = Output extends [infer Label, ...infer Rest]
  ? Lookup<Known, Label> extends infer Items extends unknown[]
    ? Spell<Rest, Known, [...Done, ...Items]>
    : Spell<Rest, Known, [...Done, Lookup<Known, Label>]>
  : Done
