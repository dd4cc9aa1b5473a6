// Layers of one input that have no window: dense, reshaping, embedding, normalising and encoding.

import type { AnyRun } from '../../../../arithmetic/dim.js'
import type { Compare } from '../../../../arithmetic/size.js'
import type { ToSize } from '../../../../shapes/items/items.js'
import type { SizeAt } from '../../../../shapes/operations/edit.js'
import type { Reshape } from '../../../../shapes/operations/reshape.js'
import type { Size } from '../../../../shapes/operations/size.js'
import type { PrintItem } from '../../../../shapes/print.js'
import type { Fail } from '../../../../support/fail.js'
import type { After, Refuse } from '../../../common/guard.js'
import type { AsSize, Option, SizeOption } from '../config.js'
import type { Differ, FirstSize, HasRank, Numeric, Print, Sizes, WithAxes } from '../sizes.js'

/** A count among a layer's arguments, or a Fail unless it is a positive whole number. */
export type Count<Config, Key extends string, Default = undefined> =
  SizeOption<Config, Key, Default> extends infer Value
    ? [Compare<Value, 1>, ToSize<Value>] extends ['less', unknown] | [unknown, Fail]
      ? Refuse<`${Key} must be a whole number of at least 1, but is ${PrintItem<Value>}`>
      : Value
    : never

export type Dense<Of extends Sizes, Units> = Of extends [] | [number | string]
  ? Of extends [AnyRun]
    ? After<Units, [...number[], Units]>
    : Refuse<`dense takes [batch, ..., features], but is given ${Print<Of>}: add a batch axis`>
  : After<Units, Of extends [...infer Front, infer Last] ? WithUnits<Front, Last, Units, Of> : [...Of, Units]>

type WithUnits<Front extends unknown[], Last, Units, Of> = [Last] extends [string]
  ? Refuse<`dense needs the size of the last axis, but is given ${Print<Of>}`>
  : [Last] extends [AnyRun]
    ? [...number[], Units]
    : [...Front, Units]

export type Flatten<Of extends Sizes> = Of extends [unknown, unknown] | [unknown] | []
  ? HasRank<Of> extends true
    ? Refuse<`flatten takes 3 axes or more, but is given ${Print<Of>}: it is flat already, or lacks a batch axis`>
    : [FirstSize<Of>, number]
  : FlatRows<Of>

export type FlatRows<Of extends Sizes> = Of extends [infer Batch, ...infer Rest]
  ? [Extract<Rest[number], string>] extends [never]
    ? [Batch] extends [AnyRun]
      ? [number, number]
      : [Batch, Size<Rest>]
    : Refuse<`flatten needs every size but the batch, and is given ${Print<Of>}: fix the input's sizes, or pool globally`>
  : [number, number]

export type RepeatVector<Of extends Sizes, Times> =
  WithAxes<Of, ['batch', 'features'], 'repeatVector', 'reshape it first'> extends infer Rows
    ? Rows extends [infer Batch, infer Features]
      ? [Batch, Times, Features]
      : Rows
    : never

export type Reshaped<Of extends Sizes, Target> = Target extends unknown[]
  ? Reshape<RowOf<Of>, { [Index in keyof Target]: Wanted<Target[Index]> }> extends infer Row
    ? Row extends unknown[]
      ? [FirstSize<Of>, ...Row]
      : Refuse<`${Extract<Row, Fail>['message']} (targetShape leaves out the batch)`>
    : never
  : [FirstSize<Of>, ...number[]]

type RowOf<Of extends Sizes> = [HasRank<Of>, Of] extends [true, [unknown, ...infer Row]] ? Numeric<Row> : number[]

type Wanted<Size> = Size extends null ? -1 : AsSize<Size>

export type Permute<Of extends Sizes, Dims> = Dims extends unknown[]
  ? number extends Dims['length']
    ? number[]
    : IsOrder<Dims> extends false
      ? Refuse<`dims must hold each number from 1 to ${Dims['length']} once, but is ${Print<Dims>}`>
      : HasRank<Of> extends false
        ? [FirstSize<Of>, ...{ [Index in keyof Dims]: number }]
        : Of['length'] extends [0, ...Dims]['length']
          ? [Of[0], ...{ [Index in keyof Dims]: SizeOn<Of, Dims[Index]> }]
          : Refuse<`permute has dims for ${Dims['length']} axes after the batch, but is given ${Print<Of>}`>
  : number[]

type IsOrder<Dims extends unknown[]> = number extends Dims[number]
  ? true
  : Exclude<keyof [0, ...Dims], '0' | keyof unknown[]> extends `${Dims[number] & number}`
    ? true
    : false

type SizeOn<Of extends Sizes, Axis> = number extends Axis ? number : Of[Axis & number]

export type Embedding<Of extends Sizes, Config, Width = Count<Config, 'outputDim'>> = After<
  Width,
  Option<Config, 'inputLength'> extends infer Length extends number | number[]
    ? Option<Config, 'inputLength'> extends undefined
      ? [...Of, Width]
      : OfLength<Of, Length extends number[] ? Length : [Length], Width>
    : [...Of, Width]
>

type OfLength<Of extends Sizes, Length extends number[], Width> =
  Differ<Of, ['batch', ...Length]> extends true
    ? Refuse<`with its inputLength, embedding takes ${Print<['batch', ...Length]>}, but is given ${Print<Of>}`>
    : number extends Length[number]
      ? [...Of, Width]
      : [FirstSize<Of>, ...Length, Width]

/** Both kinds of normalisation end in `batchNorm`, and keep a weight for each place on their axes. */
export type Normalised<Of extends Sizes, Name extends string, Axis> =
  HasRank<Of> extends false
    ? Of
    : Of['length'] extends 2 | 3 | 4
      ? AxisCheck<Of, Name, Axis extends unknown[] ? Axis[number] : Axis> extends infer Check
        ? [Extract<Check, Fail>] extends [never]
          ? Of
          : Extract<Check, Fail>
        : never
      : Refuse<`${Name} takes 2 to 4 axes, but is given ${Print<Of>}`>

type AxisCheck<Of extends Sizes, Name extends string, Axis> = Axis extends number
  ? SizeAt<FreeAsZero<Of>, Axis> extends infer Found
    ? Found extends Fail
      ? Refuse<`${Name} has axis ${Axis}, but is given ${Print<Of>}`>
      : [Found] extends [0]
        ? Refuse<`${Name} needs the size of axis ${Axis}, but is given ${Print<Of>}`>
        : []
    : never
  : []

// A batch size may have been fixed.
type FreeAsZero<Of> = {
  [Index in keyof Of]: Of[Index] extends 'batch' ? number : Of[Index] extends string ? 0 : Of[Index]
}

/** The layer's axis is 1 unless it is given, and `tf.softmax` takes only the last. */
export type Softmax<Of extends Sizes, Axis> = [HasRank<Of>, Axis] extends [true, number]
  ? number extends Axis
    ? Of
    : Axis extends -1 | (Of extends [unknown, ...infer Rest] ? Rest['length'] : never)
      ? Of
      : Refuse<`softmax works only on the last axis, but has axis ${Axis & number} and is given ${Print<Of>}: give it axis: -1`>
  : Of

export type Encoded<Of extends Sizes, Tokens, Mode> = Of extends [unknown, unknown, unknown, ...unknown[]]
  ? Refuse<`categoryEncoding takes at most 2 axes, but is given ${Print<Of>}`>
  : [HasRank<Of>, Of] extends [true, [infer Batch, infer Last]]
    ? [Mode, Differ<[Last & number], [1]>] extends ['oneHot', true]
      ? Refuse<`categoryEncoding takes one category in each row for oneHot, but is given ${Print<Of>}`>
      : Mode extends 'oneHot' | 'multiHot' | 'count'
        ? [Batch, Tokens]
        : [Batch, number]
    : [HasRank<Of>, Of, Mode] extends [true, [unknown], 'multiHot' | 'count']
      ? [Tokens]
      : [HasRank<Of>, Of, Mode] extends [true, [infer Only extends number], 'oneHot']
        ? [Only] extends [1]
          ? [Tokens]
          : 1 extends Only
            ? number[]
            : [Only, Tokens]
        : number[]
