// `einsum`, of which tfjs has a small part.

import type { After, Equal } from '../../../shapes/arrays/checks.js'
import type { Einsum } from '../../../shapes/patterns/einsum.js'
import type { PrintShape } from '../../../shapes/print.js'
import type { CharsOf, ReplaceAll } from '../../../support/text.js'
import type { Refuse } from '../../common/guard.js'
import type { PrintUnion } from '../../common/rules.js'
import type { Made } from '../../common/table/entry.js'
import type { DataType } from '../data-types.js'
import type { ShapesOf, TypeOf } from '../operands.js'

export type Summed<Text, Tensors extends unknown[]> = Made<
  string extends Text ? number[] : Contraction<Text & string, ShapesOf<Tensors>>,
  SummedType<TypeOf<Tensors[number]>>
>

type Contraction<Text extends string, Shapes> = After<
  Supported<ReplaceAll<Text, ' ', ''>, Shapes>,
  Einsum<Text, Shapes>
>

type Supported<Text, Shapes> = Text extends `${string}...${string}`
  ? Refuse<'tfjs has no "..." in an einsum'>
  : Text extends `${string},${string},${string}`
    ? Refuse<'tfjs takes at most two tensors in an einsum'>
    : Text extends `${infer Left},${infer Right}->${infer Output}`
      ? After<
          Distinct<Left> | Distinct<Right>,
          After<Contracted<CharsOf<Left>, CharsOf<Right>, CharsOf<Output>>, Unstretched<Left, Right, Shapes>>
        >
      : Text extends `${infer Only}->${string}`
        ? Distinct<Only>
        : Refuse<'tfjs needs the "->" in an einsum'>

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
