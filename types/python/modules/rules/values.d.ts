// Between terms and the plain values that rules take and give.
//
// | in Python | to a rule |
// | --- | --- |
// | an `int` | its literal, a `Dim` if it is a size with a name, or `number` |
// | a literal `str` or `bool`; `None` | that literal; `undefined` |
// | a tuple or a list | a tuple, or an array if its length is not known |
// | an array | `{ shape, dtype }` |
// | a data type, or a class | its name |
//
// Anything else is not understood, and is `Unknown`. A rule may also give a term.

import type { GroupName } from '../../../shapes/data-types/groups.js'
import type { Absent } from '../../../support/absent.js'
import type { Eager } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { IsUnion } from '../../../support/list.js'
import type { Arithmetic, NonZero } from '../../../terms/operators/operators.js'
import type { HasRuns, Repeat, Run, Unbounded } from '../../../terms/runs/run.js'
import type {
  ClassObject,
  Computed,
  Fresh,
  Gradual,
  Instance,
  Literal,
  Native,
  NoneTerm,
  Refined,
  Tuple,
  Union,
  UnknownTerm,
} from '../../../terms/term.js'
import type { Element, Variable, Variadic } from '../../../terms/variable.js'
import type { Plain } from '../../builtins/builtin.js'
import type { Fields } from '../../scopes/fields.js'
import type { AxesOfShape, AxisOfSize, ShapeOfAxes, SizeOfAxis } from './axes.js'
import type { Marked, SizeOfMultiple } from './multiples.js'
import type { AsArray } from './operands.js'

interface SomeTerm {
  kind: string
}

/** The plain form of a term, or of a tuple of terms and plain values. */
export type PlainOf<Value> = Value extends number | string | boolean | undefined
  ? Value
  : Value extends SomeTerm
    ? PlainOfTerm<Value>
    : Value extends unknown[]
      ? PlainList<Value>
      : Value

/** One item that is not understood makes the whole list so. */
export type PlainList<Values> = Values extends (number | string | boolean | undefined | number[])[]
  ? Values
  : Understood<{ [Place in keyof Values]: PlainOf<Values[Place]> }>

type Understood<List> = [Extract<List[number & keyof List], Gradual | Fail>] extends [never] ? List : UnknownTerm

type PlainOfTerm<Term> = Term extends NoneTerm
  ? undefined
  : Term extends Literal<'str' | 'bool'>
    ? Term['value']
    : Term extends Native<string>
      ? true extends IsUnion<Term['type']>
        ? Term['name'] extends GroupName
          ? Term['name']
          : UnknownTerm
        : Term['type']
      : Term extends Tuple<infer Items extends unknown[]>
        ? HasRuns<Items> extends true
          ? IsWholeList<Items> extends true
            ? ShapeOfAxes<Items>
            : UnknownTerm
          : PlainList<Items>
        : Term extends ClassObject<Instance<infer Class extends Fields>>
          ? Class['origin'] extends 'stub'
            ? Class['name']
            : UnknownTerm
          : PlainOfOther<Term>

type IsWholeList<Items extends unknown[]> = [Exclude<Items[number], Variadic | Repeat<number>>] extends [infer Others]
  ? [
      Others extends unknown
        ? SizeOfInt<Others extends Repeat ? Others['of'] : Others> extends number
          ? never
          : false
        : never,
    ] extends [never]
    ? true
    : false
  : never

type PlainOfOther<Term> =
  SizeOfInt<Term> extends infer Size extends number
    ? Size
    : AsArray<Term> extends Instance<any, [infer Type, Tuple<infer Axes>]>
      ? Eager<PlainArray<ShapeOfAxes<Axes>, PlainOf<Type> extends string ? PlainOf<Type> : string>>
      : Term extends Instance<{ name: 'dtype' }, [infer Type]>
        ? PlainOf<Type>
        : Term extends Instance<{ id: 'list' | 'Sequence' }, [infer Item]>
          ? PlainList<(Item extends Fresh ? SizeOrSelf<Item['of']> : Item)[]>
          : UnknownTerm

/** A list may change, so its ints are not exact. */
type SizeOrSelf<Term> = SizeOfInt<Term> extends number ? number : Term

/** An array as a rule sees it. A data type that is not known is `string`. */
export interface PlainArray<Shape = any, DataType = any> {
  shape: Shape
  dtype: DataType
}

/** The size that an int stands for, or `Absent` for a term that may be no int. */
export type SizeOfInt<Term> = Term extends number
  ? Term
  : Term extends Instance<infer Class extends Fields>
    ? Class['id'] extends 'int'
      ? number
      : [Extract<Class['ancestors'][number], Instance<{ id: 'int' }>>] extends [never]
        ? Absent
        : Class['origin'] extends 'source' | 'stub'
          ? number
          : SizeOfAxis<Term>
    : Term extends
          | Variable<any, number | NonZero | Refined<number | Instance<{ id: 'int' }>> | Instance<{ id: 'int' }>>
          | Computed<Arithmetic>
          | Element
      ? SizeOfAxis<Term>
      : Term extends Refined
        ? SizeOfInt<Term['base']>
        : Term extends Union<(number | Instance<{ id: 'int' }> | Variable | Computed)[]>
          ? number
          : Absent

/** What must be an int, as a size. */
export type WholeOf<Value> = Value extends SomeTerm
  ? Value extends Marked
    ? SizeOfMultiple<Value['multiple']>
    : SizeOfInt<Value> extends infer Size extends number
      ? Size
      : number
  : Value extends number
    ? Value
    : number

/** What must be one size or several, as a shape. */
export type SizesOf<Value> =
  Value extends Tuple<infer Items extends unknown[]>
    ? ShapeOfAxes<EachWhole<Items>>
    : Value extends unknown[]
      ? EachWhole<Value>
      : SizeOfInt<Value> extends infer Size extends number
        ? [Size]
        : number[]

type EachWhole<Items> = { [Place in keyof Items]: Items[Place] extends Run ? Items[Place] : WholeOf<Items[Place]> }

/** A value as a term. `Sources` is the union of the terms that it was computed from. */
export type TermOfValue<Value, Sources> = Value extends undefined
  ? NoneTerm
  : Value extends SomeTerm
    ? Value
    : Value extends number
      ? number extends Value
        ? Plain<'int'>
        : SizeAsValue<AxisOfSize<Value, Sources>>
      : Value extends unknown[]
        ? TermOfList<Value, Sources>
        : Value extends string
          ? Literal<'str', Value>
          : Value extends boolean
            ? Literal<'bool', Value>
            : Value extends { term: infer Term }
              ? Term
              : UnknownTerm

export type TermsOfValues<Values, Sources> = { [Place in keyof Values]: TermOfValue<Values[Place], Sources> }

type TermOfList<Values extends unknown[], Sources> = Values extends number[]
  ? SizesAsValues<AxesOfShape<Values, Sources>>
  : number extends Values['length']
    ? Unbounded<TermOfValue<Values[number], Sources>>
    : Tuple<TermsOfValues<Values, Sources>>

/** As a value, the unknown size is an `int`. */
type SizeAsValue<Axis> = number extends Axis ? Plain<'int'> : Axis

/** The tuple of these axes as `x.shape` gives it. */
export type SizesAsValues<Axes extends unknown[]> = Tuple<
  number extends Axes[number] ? [...{ [Place in keyof Axes]: SizeAsValue<Axes[Place]> }] : Axes
>

interface ExactFields<Value> {
  value: Value
}
/** A float whose value is known, because it is written in a call or a stub. */
export type ExactFloat<Value = any> = Plain<'float'> & Eager<ExactFields<Value>>
