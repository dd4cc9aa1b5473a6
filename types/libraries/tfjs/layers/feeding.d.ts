// What a model takes, and what it then gives.

import type { Fail } from '../../../support/fail.js'
import type { After, Refuse } from '../../common/guard.js'
import type {
  Clash,
  CommonSize,
  Differ,
  FirstSize,
  HasRank,
  LastSize,
  Print,
  PrintSize,
  Sizes,
  UnknownSizes,
} from './sizes.js'
import type { Wiring } from './spec.js'

/** The library takes a vector for a column. */
export type AsColumns<Shapes> = { [Index in keyof Shapes]: AsColumn<Shapes[Index]> }

export type AsColumn<Of> = Of extends [infer Rows]
  ? HasRank<Extract<Of, Sizes>> extends true
    ? [Rows, 1]
    : number[]
  : Of

export type FailAmong<Checks> = [Extract<Checks, Fail>] extends [never] ? [] : Extract<Checks, Fail>

/** The shapes that a model gives for these, or a Fail. `Taken` is how the library reads what is `Given`. */
export type Fed<Model extends Wiring, Given extends Sizes[], Taken = Given> = After<
  After<EachInput<Model['inputs'], Given, Taken>, SameSamples<Given>>,
  FilledEach<Model['outputs'], Model['inputs'], Taken>
>

type EachInput<Inputs extends Sizes[], Given extends Sizes[], Taken> = number extends Inputs['length'] | Given['length']
  ? []
  : Inputs['length'] extends Given['length']
    ? FailAmong<
        {
          [Index in keyof Inputs]: OneInput<
            Inputs[Index],
            Given[Index & keyof Given],
            Taken[Index & keyof Taken],
            Inputs extends [unknown] ? 'the model' : `input ${Index} of the model`
          >
        }[number]
      >
    : Refuse<`the model has ${Counted<Inputs['length'], 'input'>}, but is given ${Given['length']}`>

export type Counted<Count extends number, Noun extends string> = `${Count} ${Noun}${Count extends 1 ? '' : 's'}`

type OneInput<Input extends Sizes, Given, Taken, Subject extends string> = Taken extends Sizes
  ? Differ<Input, Taken> extends true
    ? Refuse<`${Subject} takes ${Print<Input>}, but this is ${Print<Given>}${Cure<Input, Extract<Given, Sizes>>}`>
    : []
  : []

type Cure<Input extends Sizes, Given extends Sizes> =
  Differ<Input, [1, ...Given]> extends false
    ? ': add a batch axis'
    : Differ<Input, [...Given, 1]> extends false
      ? ': add a last axis of size 1'
      : Input['length'] extends Given['length']
        ? ''
        : ': reshape it'

type SameSamples<Given> = Given extends [infer First, infer Second, ...infer Rest]
  ? Clash<FirstSize<First>, FirstSize<Second>> extends true
    ? Refuse<`one input has ${PrintSize<FirstSize<First>>} samples, but another has ${PrintSize<FirstSize<Second>>}`>
    : SameSamples<[number extends FirstSize<First> ? Second : First, ...Rest]>
  : []

type FilledEach<Outputs, Inputs, Given> = { [Index in keyof Outputs]: Filled<Outputs[Index], Inputs, Given> }

type Filled<Output, Inputs, Given> = {
  [Index in keyof Output]: Output[Index] extends 'batch'
    ? FirstSize<Extract<Given, unknown[]>[0]>
    : Output[Index] extends `axis ${infer Axis}`
      ? SizeFrom<Inputs, Given, Axis>
      : Output[Index] extends string
        ? number
        : Output[Index]
}

// The word does not say which input it came from, so all that leave this axis free must agree.
type SizeFrom<Inputs, Given, Axis> = CommonSize<
  Extract<{ [Index in keyof Given]: Candidate<Inputs[Index & keyof Inputs], Given[Index], Axis> }, unknown[]>[number]
>

type Candidate<Input, Given, Axis> = [Input, Given] extends [infer Declared extends Sizes, infer Of extends Sizes]
  ? [HasRank<Declared>, HasRank<Of>] extends [true, true]
    ? Axis extends keyof Declared & keyof Of
      ? Declared[Axis] extends number
        ? number extends Declared[Axis]
          ? Of[Axis]
          : never
        : Of[Axis]
      : never
    : number
  : number

/** A model within another is run layer by layer, so it may take more axes, or other sizes before the last. */
export type AsLayer<Model, Given extends Sizes[]> = Model extends Wiring
  ? Fed<Model, Given> extends infer Outputs
    ? [Outputs, Model['inputs'], Given] extends [Fail, [infer Input extends Sizes], [infer Of extends Sizes]]
      ? [`${Of['length']}` & keyof Input, Clash<LastSize<Input>, LastSize<Of>>] extends [never, false]
        ? Vague<Model['outputs'], Input['length'] extends Of['length'] ? 'sizes' : 'rank'>
        : Outputs
      : Outputs
    : never
  : number[][]

type Vague<Shapes, Lost> = { [Index in keyof Shapes]: Lost extends 'sizes' ? UnknownSizes<Shapes[Index]> : number[] }
