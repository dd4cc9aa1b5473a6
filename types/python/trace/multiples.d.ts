// Marking the unknown arguments of a constructor, and following their multiples (modules/rules/multiples.d.ts).

import type { Compare, Mul } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { IsExact } from '../../terms/literal.js'
import type { Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { Marked, Multiple, MultipleIn } from '../modules/rules/multiples.js'
import type { Fields } from '../scopes/fields.js'

/** Only what may be a size, or hold one, gets a mark. */
export type Named<Value, Of> = Value extends UnknownTerm | Instance<{ id: 'int' } | { origin: 'source' }, []>
  ? Value & Marked<Multiple<Of, 1>>
  : Value

/** The value of an attribute of a marked value. One that the source changes anywhere may differ between two reads. */
export type NamedPart<Value, Owner extends Fields, Name extends string, Altered> = [
  Owner['multiple']['factor'],
  Extract<Altered, `${string}${'set' | 'edit'} ${Name}`>,
] extends [1, never]
  ? Named<Value, `${Owner['multiple']['of']}.${Name}`>
  : Value

/** The product of a marked value and a literal, or `Absent`. */
export type Multiplied<Value extends Fields, Times> = [IsExact<Times>, Compare<Times, 0>] extends [true, 'greater']
  ? Mul<Value['multiple']['factor'], Times> extends infer Factor
    ? IsExact<Factor> extends true
      ? (Value extends Instance<{ id: 'int' }> ? Plain<'int'> : UnknownTerm) &
          Marked<Multiple<Value['multiple']['of'], Factor>>
      : Absent
    : never
  : Absent

export type Unmarked<Value extends Fields> = Value extends Instance
  ? Instance<Value['class'], Value['args']>
  : UnknownTerm

export type MarkStamp<Mark> =
  Mark extends Multiple<infer Of extends string, infer Factor extends number> ? `${Factor}*${Of}` : ''

/** An array whose sizes have no marks, which mean nothing outside their class. */
export type WithoutMarks<Term> =
  Term extends Instance<infer Class, [infer Type, Tuple<infer Axes extends unknown[]>]>
    ? MultipleAmong<Axes[number]> extends Absent
      ? Term
      : Instance<Class, Two<Type, Tuple<PlainAxes<Axes, []>>>>
    : Term

type MultipleAmong<Axis> = Axis extends number ? MultipleIn<Axis> : Absent

type PlainAxes<Axes, Done extends unknown[]> = Axes extends [infer First, ...infer Rest]
  ? PlainAxes<Rest, [...Done, MultipleAmong<First> extends Absent ? First : number]>
  : Done
