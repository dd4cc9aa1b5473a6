// The targets that a model is trained on, or measured against.

import type { Eager } from '../../../support/eager.js'
import type { After, Refuse } from '../../common/guard.js'
import type { AsColumn, Counted, FailAmong } from './feeding.js'
import type { Clash, Differ, FirstSize, LastSize, Print, PrintSize, Sizes } from './sizes.js'

/** What a loss asks of its targets: class numbers, rows of two classes or more, or just the output's shape. */
export type LossKind = Eager<'sparse' | 'categorical' | 'plain'>

export type KindOfLoss<Loss> = 0 extends 1 & Loss
  ? LossKind
  : Loss extends readonly unknown[]
    ? KindOfLoss<Loss[number]>
    : Loss extends (...args: never) => unknown
      ? 'plain'
      : Loss extends 'sparseCategoricalCrossentropy'
        ? 'sparse'
        : Loss extends 'categoricalCrossentropy'
          ? 'categorical'
          : 'sparseCategoricalCrossentropy' extends Loss
            ? LossKind
            : Loss extends string
              ? 'plain'
              : LossKind

/** The tensors of one call of `fit`. `DType` is that of the targets. */
export interface Examples<Inputs = Sizes[], Targets = Sizes[], DType = unknown> {
  inputs: Inputs
  targets: Targets
  dtype: DType
}

/** A Fail unless the targets suit the `Outputs`, under one of the kinds of `Loss`. */
export type TargetCheck<Outputs, Loss, Data extends Examples> = [Outputs, Data['targets']] extends [
  infer Given extends Sizes[],
  infer Targets extends Sizes[],
]
  ? number extends Targets['length']
    ? []
    : After<
        SampleCheck<FirstSize<Data['inputs'][0]>, FirstSize<Targets[0]>>,
        number extends Given['length']
          ? []
          : Given['length'] extends Targets['length']
            ? FailAmong<
                {
                  [Index in keyof Targets]: After<
                    SampleCheck<FirstSize<Data['inputs'][0]>, FirstSize<Targets[Index]>>,
                    OneTarget<
                      Extract<Given[Index & keyof Given], Sizes>,
                      Targets[Index],
                      Loss,
                      Data['dtype'],
                      Targets extends [unknown] ? 'the model' : `output ${Index} of the model`
                    >
                  >
                }[number]
              >
            : Refuse<`the model has ${Counted<Given['length'], 'output'>}, but is given targets for ${Targets['length']}`>
      >
  : []

type SampleCheck<Samples, Targets> =
  Clash<Samples, Targets> extends true
    ? Refuse<`there are ${PrintSize<Samples>} samples, but ${PrintSize<Targets>} targets`>
    : []

type OneTarget<Output extends Sizes, Target, Loss, DType, Subject extends string> = Target extends Sizes
  ? [[Loss] extends ['sparse'] ? false : Fits<Output, Target>, Fits<ClassNumbers<Output>, Target>] extends [
      infer FitsOutput,
      infer FitsSparse,
    ]
    ? FitsOutput extends true
      ? [Loss, LastSize<AsColumn<Target>>] extends ['categorical', 1]
        ? Refuse<`'categoricalCrossentropy' needs two classes or more: for one, use 'binaryCrossentropy'`>
        : []
      : [FitsSparse, 'sparse'] extends [true, Loss]
        ? [DType] extends ['int32']
          ? Refuse<'tfjs takes class numbers as float32, but these are int32: cast them'>
          : []
        : Refuse<Mismatch<Output, Target, Loss, FitsSparse, Subject>>
    : never
  : []

type Fits<Wanted extends Sizes, Target> = Differ<Wanted, Extract<AsColumn<Target>, Sizes>> extends true ? false : true

type ClassNumbers<Output> = Output extends [...infer Front extends Sizes, unknown] ? [...Front, 1] : [...number[], 1]

type Mismatch<Output extends Sizes, Target, Loss, FitsSparse, Subject extends string> = [Loss] extends ['sparse']
  ? `the loss is sparse, so the targets are class numbers of shape ${Print<OfAnyBatch<ClassNumbers<Output>>>}, but these are ${Print<Target>}`
  : `${Subject} gives ${Print<OfAnyBatch<Output>>}, but the targets are ${Print<Target>}${FitsSparse extends true
      ? `: encode them with oneHot, or use 'sparseCategoricalCrossentropy'`
      : ''}`

type OfAnyBatch<Of> = Of extends [unknown, ...infer Row] ? ['batch', ...Row] : Of
