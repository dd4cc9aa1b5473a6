// Finding axes among a shape's items. An axis counts from the front, or from the end if it is negative.

import type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { IsUnion } from '../../support/list.js'
import type { AxisFail } from '../errors.js'
import type { PrintItem, PrintShape } from '../print.js'
import type { Blurred, Gap, HasRun, IsGap, MarkGap, OrFail, Run, UnknownItems } from './items.js'

interface PlaceFields<Before, Item, After> {
  before: Before
  item: Item
  after: After
}
/** The items of a shape, cut at one axis. */
export type Place<Before = any, Item = any, After = any> = Eager<PlaceFields<Before, Item, After>>

/** In place of a `Place`: the axis is not known, or lies behind a `Gap`. */
export interface Somewhere {
  kind: 'somewhere'
}

/** An axis as a whole number, `number` if it is not known, or a Fail. */
export type ToAxis<Axis> = [Axis] extends [never] ? NotAnAxis : 0 extends 1 & Axis ? number : CheckedAxis<Axis>

type CheckedAxis<Axis> = Axis extends undefined
  ? NotAnAxis
  : Axis extends AnyDim
    ? number
    : Axis extends number
      ? `${Axis}` extends `${string}${'.' | 'e'}${string}`
        ? AxisFail<`an axis must be a whole number, but one is ${Axis}`>
        : Axis
      : Axis extends Fail
        ? Axis
        : NotAnAxis

type NotAnAxis = AxisFail<'an axis must be a whole number'>

/** One axis or a tuple of them, as a list or a Fail. A list of unknown length holds a `Gap`. */
export type ToAxes<Axes> = 0 extends 1 & Axes ? UnknownItems : [Axes] extends [never] ? NotAnAxis : CheckedAxes<Axes>

/** No axis was named, so all are meant. */
export interface Every {
  kind: 'every'
}

/** As `ToAxes`, with `Every` for `undefined`. */
export type ToOptionalAxes<Axes> = 0 extends 1 & Axes
  ? UnknownItems
  : [Axes] extends [never]
    ? NotAnAxis
    : Axes extends undefined
      ? Every
      : CheckedAxes<Axes>

/** As `ToAxis`, with axis 0 for `undefined`. */
export type AxisOrFirst<Axis> = ToAxis<0 extends 1 & Axis ? number : Axis extends undefined ? 0 : Axis>

/** NumPy lets a bare 0 or -1 stand for "no axis" when it reduces or squeezes a shape of rank 0. */
export type IsScalarAxis<Items, Axis> = [Items, Axis] extends [[], number]
  ? [Extract<0 | -1, Axis>] extends [never]
    ? false
    : true
  : false

type CheckedAxes<Axes> = Axes extends readonly unknown[]
  ? OrFail<EachAxis<MarkGap<Axes>>>
  : ToAxis<Axes> extends infer Axis
    ? Axis extends number
      ? [Axis]
      : Axis
    : never

type EachAxis<Axes> = { [Index in keyof Axes]: IsGap<Axes[Index]> extends true ? Gap : OneAxis<Axes[Index]> }

// Within a list, a union of axes counts as unknown: its combinations would multiply.
type OneAxis<Axis> = true extends IsUnion<Axis> ? ([Axis] extends [number] ? number : ToAxis<Axis>) : ToAxis<Axis>

/** The `Place` of an axis that `ToAxis` gave, `Somewhere`, or a Fail. `Subject` names the items in a message. */
export type Locate<Items, Axis, Subject = Items> = Axis extends number
  ? number extends Axis
    ? Items extends []
      ? AxisFail<'[] has no axes'>
      : Somewhere
    : `${Axis}` extends `-${infer Count extends number}`
      ? Explain<FromEnd<Items, Count, []>, Axis, Subject>
      : Explain<FromFront<Items, Axis, []>, Axis, Subject>
  : Axis

// Each walk gives a `Place`, the run that stopped it, or `[]` if the items ran out.
type FromFront<Items, Axis, Before extends unknown[]> = Items extends [infer Item, ...infer After]
  ? [Item] extends [Run]
    ? Item
    : Before['length'] extends Axis
      ? Place<Before, Item, After>
      : FromFront<After, Axis, [...Before, Item]>
  : []

type FromEnd<Items, Count, After extends unknown[]> = Items extends [...infer Before, infer Item]
  ? [Item] extends [Run]
    ? Item
    : [Item, ...After]['length'] extends Count
      ? Place<Before, Item, After>
      : FromEnd<Before, Count, [Item, ...After]>
  : []

type Explain<Found, Axis extends number, Subject> = Found extends Place
  ? Found
  : Found extends Gap
    ? Somewhere
    : Found extends AnyRun
      ? AxisFail<`axis ${Axis} of ${Describe<Subject>} depends on the length of ${PrintItem<Found>}`>
      : AxisFail<`axis ${Axis} is out of range for ${Describe<Subject>}`>

/** Items as a message names them. Those that the solver edits need not be sizes, and then only their number is told. */
export type Describe<Subject> = Subject extends string
  ? Subject
  : Subject extends (number | Gap)[]
    ? PrintShape<Subject>
    : `a shape of rank ${(Subject & unknown[])['length']}`

/**
 * For each of the `Axes` the index of its item, or `number` if that is not known. A Fail if one is out of
 * range or named twice. A `Gap` among the axes stays.
 */
export type Indices<Items, Axes, Subject = Items> = Axes extends unknown[]
  ? IndexEach<Items, Axes, Subject, [], never>
  : Axes

type IndexEach<Items, Axes, Subject, Done extends unknown[], Taken> = Axes extends [infer Axis, ...infer Rest]
  ? Axis extends Gap
    ? IndexEach<Items, Rest, Subject, [...Done, Gap], Taken>
    : Locate<Items, Axis, Subject> extends infer Found
      ? Found extends Place
        ? Found['before']['length'] extends Taken
          ? AxisFail<`axis ${Axis & number} of ${Describe<Subject>} is named twice`>
          : IndexEach<Items, Rest, Subject, [...Done, Found['before']['length']], Taken | Found['before']['length']>
        : Found extends Somewhere
          ? IndexEach<Items, Rest, Subject, [...Done, number], Taken>
          : Found
      : never
  : Done

/** Whether every index is known. */
export type AllKnown<Indices extends unknown[]> = number extends Indices[number]
  ? false
  : Gap extends Indices[number]
    ? false
    : true

/** The items without those at the indices in the union `Dropped`. */
export type Without<Items, Dropped, Seen extends unknown[] = [], Done extends unknown[] = []> = Items extends [
  infer Item,
  ...infer Rest,
]
  ? Without<Rest, Dropped, [...Seen, Item], Seen['length'] extends Dropped ? Done : [...Done, Item]>
  : Done

/** The items without as many as `Axes` lists, when it is not known which. */
export type WithoutSome<Items, Axes extends unknown[]> = Gap extends Axes[number]
  ? UnknownItems
  : HasRun<Items> extends true
    ? UnknownItems
    : Blurred<Items> extends [...{ [Index in keyof Axes]: unknown }, ...infer Rest]
      ? Rest
      : AxisFail<`${Describe<Items>} does not have ${Axes['length']} axes`>
