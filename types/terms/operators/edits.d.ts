// The operators that edit a whole shape: `S.drop(D)`, `S.insert(D)` and `S.replace(D, N)`.

import type { AnyDim } from '../../arithmetic/dim.js'
import type { DropAxis, InsertAxis, ReplaceAxis } from '../../shapes/operations/edit.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { BodyId, IdOf } from '../../support/id.js'
import type { IdsIn } from '../mentions.js'
import type { Print, PrintItems } from '../print/print.js'
import type { Run, Spread } from '../runs/run.js'
import type { ItemsOfShape, ShapeOf, SizeOfValue } from '../sizes.js'
import type { Tuple } from '../term.js'
import type { Variadic, WholeVariadic } from '../variable.js'
import type { Operator, Pending } from './compute.js'
import type { Open } from './operators.js'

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
      ? EditedTerm<EditShape<Kind, Editable<Items>, SizeOfValue<Axis>, SizeOfValue<Size>>, Items> extends infer Result
        ? IsOpaque<Result, Items[number], SizeOfValue<Axis>> extends true
          ? Opaque<Kind, Items, [Axis, ...(Kind extends 'replace' ? [Size] : [])]>
          : Result
        : never
      : Pending
  : Args extends [infer Failure extends Fail, ...unknown[]]
    ? Failure
    : Pending

/** Within a `Define` body no later substitution tells the length of a run, or the value of an axis. */
type IsOpaque<Result, Item, Axis> = [Extract<Item, Run>] extends [Variadic<BodyId>]
  ? [Extract<Item, Run>] extends [never]
    ? false
    : Result extends Pending
      ? true
      : Axis extends AnyDim
        ? true
        : false
  : false

/** A rigid run that is named after the edit, and so equals only the same edit. */
type Opaque<Kind, Items extends unknown[], Operands> = [IdsIn<Items[number]>] extends [IdOf<string, infer Tag>]
  ? Tuple<One<WholeVariadic<IdOf<`(${PrintItems<Items>}).${Kind & string}(${PrintItems<Operands>})`, Tag>>>>
  : never

type EditedTerm<Shape, Items extends unknown[]> = Shape extends unknown[]
  ? Tuple<ItemsOfShape<Shape>>
  : IdsIn<Extract<Items[number], Run>> extends never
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
