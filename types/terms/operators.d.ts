// The operators of shape syntax: arithmetic, `Ndim`, and the edits of a whole shape.

import type { AnyDim } from '../arithmetic/dim.js'
import type { Add, FloorDiv, Mod, Mul, Sub } from '../arithmetic/size.js'
import type { DropAxis, InsertAxis, ReplaceAxis } from '../shapes/edit.js'
import type { One } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { Operator, Pending } from './compute.js'
import type { IdsIn } from './mentions.js'
import type { Print, PrintItems } from './print.js'
import type { Run, Spread, Unbounded } from './run.js'
import type { ItemsOfShape, ShapeOf, SizeOfValue } from './sizes.js'
import type { Computed, Instance, Tuple } from './term.js'
import type { Element, Variable, Variadic, WholeVariadic } from './variable.js'

export type Sign = '+' | '-' | '*' | '//' | '%'

export type Calculate<Sign, Left, Right> = [Left, Right] extends [infer A extends number, infer B extends number]
  ? Sign extends '+'
    ? Add<A, B>
    : Sign extends '-'
      ? Sub<A, B>
      : Sign extends '*'
        ? Mul<A, B>
        : Sign extends '//'
          ? FloorDiv<A, B>
          : Mod<A, B>
  : never

/** The pattern that finds a `SizeOperator` without running it. */
export interface Arithmetic<Sign = any> {
  sign: Sign
}

export interface SizeOperator<Of extends Sign> extends Operator {
  name: Of
  sign: Of
  result: OnSizes<Of, Operand<this['args'][0]>, Operand<this['args'][1]>>
}

/** A term that a later substitution, or the prover, has yet to settle. */
export type Open = Variable | Element | Computed

/** An axis that is named by a subclass of `int`, such as a NewType, has some size. */
type Operand<Term> =
  Term extends Instance<{ ancestors: [Instance<{ id: 'int' }>, ...unknown[]] }> ? number : SizeOfValue<Term>

type OnSizes<Sign, Left, Right> = Left extends Fail
  ? Left
  : Right extends Fail
    ? Right
    : Left extends number | Open
      ? Right extends number | Open
        ? [Left, Right] extends [number, number]
          ? Calculate<Sign, Left, Right>
          : Pending
        : NoSize<Right>
      : NoSize<Left>

type NoSize<Term> = Fail<'shape', `${Print<Term>} is not a size`>

/** `Ndim[N]`: a shape of `N` unknown sizes. */
export interface NdimOperator extends Operator {
  name: 'Ndim'
  result: OfRank<SizeOfValue<this['args'][0]>>
}

/** As in NumPy. */
type MaxRank = 64

type OfRank<Rank> = Rank extends Fail
  ? Rank
  : Rank extends Open | AnyDim
    ? Pending
    : number extends Rank
      ? Unbounded<number>
      : Rank extends number
        ? UnknownAxes<Rank, []>
        : NoSize<Rank>

type UnknownAxes<Rank extends number, Axes extends unknown[]> = Axes['length'] extends Rank
  ? Tuple<Axes>
  : Axes['length'] extends MaxRank
    ? Fail<'shape', `a shape has from 0 to ${MaxRank} axes, not ${Rank}`>
    : UnknownAxes<Rank, [...Axes, number]>

export interface DropOperator extends Operator {
  name: 'drop'
  result: Edit<'drop', this['args']>
}

export interface InsertOperator extends Operator {
  name: 'insert'
  result: Edit<'insert', this['args']>
}

export interface ReplaceOperator extends Operator {
  name: 'replace'
  result: Edit<'replace', this['args']>
}

/** An edit waits for a variable axis, for an earlier edit, and for a run that keeps it from finding its place. */
type Edit<Kind, Args> = Args extends { 0: Tuple<infer Items extends unknown[]>; 1: infer Axis; 2?: infer Size }
  ? Axis extends Fail
    ? Axis
    : [Extract<Axis, Open> | Extract<Items[number], Spread>] extends [never]
      ? Edited<EditShape<Kind, Editable<Items>, SizeOfValue<Axis>, SizeOfValue<Size>>, Items> extends infer Result
        ? IsOpaque<Result, Items[number], SizeOfValue<Axis>> extends true
          ? Opaque<Kind, Items, [Axis, ...(Kind extends 'replace' ? [Size] : [])]>
          : Result
        : never
      : Pending
  : Args extends [infer Failure extends Fail, ...unknown[]]
    ? Failure
    : Pending

/** Within a `Define` body no later substitution tells the length of a run, or the value of an axis. */
type IsOpaque<Result, Item, Axis> = [Extract<Item, Run>] extends [Variadic<`${string}@${bigint}`>]
  ? [Extract<Item, Run>] extends [never]
    ? false
    : Result extends Pending
      ? true
      : Axis extends AnyDim
        ? true
        : false
  : false

/** A rigid run that is named after the edit, and so equals only the same edit. */
type Opaque<Kind, Items extends unknown[], Operands> = [IdsIn<Items[number]>] extends [`${string}@${infer Tag}`]
  ? Tuple<One<WholeVariadic<`(${PrintItems<Items>}).${Kind & string}(${PrintItems<Operands>})@${Tag}`>>>
  : never

type Edited<Shape, Items extends unknown[]> = Shape extends unknown[]
  ? Tuple<ItemsOfShape<Shape>>
  : [IdsIn<Extract<Items[number], Run>>] extends [never]
    ? Shape
    : Pending

/** Runs take the form that the shape algebra knows. Other items stay, since an axis may be a class. */
type Editable<Items, Shape extends unknown[] = []> = Items extends [infer Item, ...infer Rest]
  ? Editable<Rest, [...Shape, ...(Item extends Run ? ShapeOf<One<Item>> : One<Item>)]>
  : Shape

type EditShape<Kind, Shape, Axis, Size> = Axis extends number
  ? Kind extends 'drop'
    ? DropAxis<Shape, Axis>
    : Kind extends 'insert'
      ? InsertAxis<Shape, Axis, number>
      : ReplaceAxis<Shape, Axis, Size>
  : Fail<'shape', `${Print<Axis>} is not an axis`>

/** The bound of `DimensionVar(nonzero=True)`. */
export interface NonZero {
  kind: 'nonzero'
}
