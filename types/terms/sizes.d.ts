// Between terms and the shape algebra, which knows a rigid variable only as a named size.

import type { AnyRun, NamedSize, SizeText } from '../arithmetic/dim.js'
import type { SizeNamed } from '../arithmetic/rigid.js'
import type { Absent } from '../support/absent.js'
import type { One } from '../support/eager.js'
import type { SizeOfNative } from './native.js'
import type { Arithmetic, Calculate } from './operators/operators.js'
import type { Print } from './print/print.js'
import type { Repeat, Run } from './runs/run.js'
import type { Computed, Fresh, Gradual, Instance, Native, Refined } from './term.js'
import type { SomeElement } from './union.js'
import type { Element, Variable, Variadic, WholeVariadic } from './variable.js'

/** A term as a size, with its variables as names, or `Absent`. */
export type AsSize<Term> = Term extends number
  ? Term
  : Term extends Variable
    ? NamedSize<Term['id']>
    : Term extends SomeElement
      ? Absent
      : Term extends Element
        ? NamedSize<`${Term['id']}[${Term['from']}:${Term['to']}]`>
        : Term extends Computed<Arithmetic<infer Sign>, [infer Left, infer Right]>
          ? SizeOfArithmetic<Sign, AsSize<Left>, AsSize<Right>>
          : Absent

type SizeOfArithmetic<Sign, Left, Right> = [Left, Right] extends [number, number]
  ? Calculate<Sign, Left, Right>
  : Absent

/** The size that a value of this type gives: a plain `int` gives the unknown one. Other terms stay as they are. */
export type SizeOfValue<Term> = Term extends number
  ? Term
  : Term extends Native
    ? SizeOfNative<Term['type']> extends infer Size extends number
      ? Size
      : [Term['type']] extends [number]
        ? number
        : Term
    : Term extends Gradual
      ? number
      : Term extends Instance
        ? SizeOfInstance<Term>
        : Term extends Fresh | Refined | Repeat
          ? SizeWithin<Term>
          : Term

type SizeOfInstance<Term extends Instance> = Term['class']['id'] extends 'int' ? number : Term

type SizeWithin<Term> = Term extends Repeat
  ? Repeat<SizeOfValue<Term['of']>>
  : Term extends Refined
    ? SizeOfValue<Term['base']>
    : Term extends Fresh
      ? SizeOfValue<Term['of']>
      : Term

/** A list of items as a shape tuple. A rigid run becomes its stand-in, and what is no size is unknown. */
export type ShapeOf<Items> = Items extends number[] ? Items : BuildShape<Items, []>

type BuildShape<Items, Shape extends unknown[]> = Items extends [infer Item, ...infer Rest]
  ? BuildShape<Rest, [...Shape, ...AxesOf<Item>]>
  : Shape

type AxesOf<Item> = Item extends Variadic
  ? One<StandIn<Item>>
  : Item extends Run
    ? number[]
    : One<AsSize<SizeOfValue<Item>> extends infer Size extends number ? Size : number>

type StandIn<Of extends Variadic> = Of extends WholeVariadic
  ? SizeNamed<`*${Of['id']}`>
  : NamedSize<`*${Of['id']}[${Of['from']}:${Of['to']}]`>

/** A shape tuple as a list of items. */
export type ItemsOfShape<Shape extends readonly unknown[]> = number extends Shape['length']
  ? OpenItems<Shape, [], []>
  : [Extract<Shape[number], AnyRun>] extends [never]
    ? number extends Shape[number]
      ? ItemsOfAxes<Shape>
      : [...Shape]
    : ItemsOfAxes<Shape>

type ItemsOfAxes<Shape> = { -readonly [Index in keyof Shape]: ItemOfAxis<Shape[Index]> }

type OpenItems<Shape, Front extends unknown[], Back extends unknown[]> = Shape extends readonly [
  infer First,
  ...infer Rest,
]
  ? OpenItems<Rest, [...Front, ...One<ItemOfAxis<First>>], Back>
  : Shape extends readonly [...infer Rest, infer Last]
    ? OpenItems<Rest, Front, [...One<ItemOfAxis<Last>>, ...Back]>
    : [...Front, ...One<Repeat<number>>, ...Back]

type ItemOfAxis<Axis> = Axis extends AnyRun
  ? SizeText<Axis> extends `*${infer Id}[${infer From}:${infer To}]`
    ? RunOfStandIn<Id, From, To, SizeText<Axis>>
    : WholeOfStandIn<SizeText<Axis>>
  : Axis

/** Text with several brackets is of runs that were broadcast together, and is taken whole. */
type RunOfStandIn<Id, From, To, Text> = To extends `${string}[${string}` ? WholeOfStandIn<Text> : Variadic<Id, From, To>

type WholeOfStandIn<Text> = Text extends `*${infer Id}` ? WholeVariadic<Id> : never

/** An axis that is a term, such as a class or a rigid variable, as the named size under which it is calculated. */
export type AxisName<Term> = AsSize<Term> extends infer Size extends number ? Size : NamedSize<Print<Term>>

/** The member of `Terms` that has this `AxisName`, or `never`. */
export type AxisNamed<Size, Terms> = Terms extends unknown
  ? number extends Size
    ? never
    : AxisName<Terms> extends Size
      ? Terms
      : never
  : never
