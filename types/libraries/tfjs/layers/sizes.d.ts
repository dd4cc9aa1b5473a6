// Shapes within a model, where the library writes `null` for a size that only the data will give.
//
// Such a size is a word here. `'batch'` and `'axis 1'` are that axis of the model's input, so `predict` can fill them
// in, and `'varying'` is a size that follows from one. `number` is, as ever, a size of which nothing is known.

import type { AnyRun } from '../../../arithmetic/dim.js'
import type { PrintItem } from '../../../shapes/print.js'
import type { IsUnion, Join, LastMember } from '../../../support/list.js'
import type { Refuse } from '../../common/guard.js'

export type Sizes = readonly (number | string)[]

/** The word for a `null` at this position of an input. */
export type FreeSize<Index> = Index extends '0' ? 'batch' : Index extends string ? `axis ${Index}` : number

/** The shape for the rules of plain tensors, to which a free size is an unknown one. */
export type Numeric<Of> = { -readonly [Index in keyof Of]: Of[Index] extends string ? number : Of[Index] }

export type UnknownSizes<Of> = { [Index in keyof Of]: number }

export type HasRank<Of extends Sizes> = number extends Of['length']
  ? false
  : [Extract<Of[number], AnyRun>] extends [never]
    ? true
    : false

export type FirstSize<Of> = Of extends readonly [infer First, ...unknown[]] ? OneSize<First> : number

export type LastSize<Of> = Of extends readonly [...unknown[], infer Last] ? OneSize<Last> : number

type OneSize<Item> = Item extends AnyRun ? number : Item

/** Whether two sizes are sure to differ. */
export type Clash<Left, Right> = number extends Left | Right
  ? false
  : [Extract<Left | Right, string>, Extract<Left, Right>] extends [never, never]
    ? true
    : false

/** Whether two shapes are sure to differ. */
export type Differ<Left extends Sizes, Right extends Sizes> = [HasRank<Left>, HasRank<Right>] extends [true, true]
  ? Left['length'] extends Right['length']
    ? true extends { [Index in keyof Left]: Clash<Left[Index], Right[Index & keyof Right]> }[number]
      ? true
      : false
    : true
  : Clash<LastSize<Left>, LastSize<Right>>

/** What holds of every member of a union of shapes: all of it if they are one, or else the batch and the rank. */
export type CommonShape<Shapes, One = LastMember<Shapes>> =
  true extends IsUnion<Shapes>
    ? true extends IsUnion<Extract<Shapes, Sizes>['length']>
      ? number[]
      : { [Index in keyof One]: Index extends '0' ? CommonSize<FirstSize<Shapes>> : number }
    : Shapes

export type CommonSize<Size> = true extends IsUnion<Size> ? number : Size

/** A shape as messages show it. */
export type Print<Of> = Of extends Sizes
  ? number extends Of['length']
    ? `[..., ${PrintSize<LastSize<Of>>}]`
    : `[${Join<{ [Index in keyof Of]: PrintSize<Of[Index]> }, ', '>}]`
  : never

export type PrintSize<Size> = [Size] extends ['batch'] ? 'batch' : [Size] extends [string] ? 'null' : PrintItem<Size>

/** `[batch, 3] and [batch, 4]`. */
export type PrintAll<Shapes> = Join<{ [Index in keyof Shapes]: Print<Shapes[Index]> }, ' and '>

/** The shape with one size for each of the `Axes` that a layer takes, or a Fail that says how to get there. */
export type WithAxes<Of extends Sizes, Axes extends string[], Name extends string, IfShort extends string> =
  HasRank<Of> extends false
    ? Axes extends [unknown, ...infer Middle, unknown]
      ? [FirstSize<Of>, ...{ [Index in keyof Middle]: number }, LastSize<Of>]
      : never
    : Of['length'] extends Axes['length']
      ? Of
      : Refuse<`${Name} takes [${Join<Axes, ', '>}], but is given ${Print<Of>}: ${RankCure<Of, Axes, IfShort>}`>

type RankCure<Of extends Sizes, Axes, IfShort extends string> = `${Of['length']}` extends keyof Axes
  ? Of[0] extends 'batch'
    ? IfShort
    : `add a batch axis, or ${IfShort}`
  : 'it has too many axes (an inputShape leaves out the batch)'
