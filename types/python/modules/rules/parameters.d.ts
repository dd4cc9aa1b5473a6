// The parameters of a rule: which argument each takes, and how its annotation reads that.

import type { Absent } from '../../../support/absent.js'
import type { Eager, One } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { Holding } from '../../../support/text.js'
import type { ParseExpression } from '../../../syntax/parse-expression.js'
import type { Run } from '../../../terms/runs/run.js'
import type { Instance, Literal, NoneTerm, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { Fields, Sealed } from '../../scopes/fields.js'
import type { CallRule } from './evaluate.js'
import type { AsArray, ShapeOfOperand, TypeOfOperand } from './operands.js'
import type { ArrayClassOf, ArrayOf } from './results.js'
import type { SizesOf, TermOfValue, WholeOf } from './values.js'

interface RuleTextFields<Slots extends Fields, Body> {
  body: ParseExpression<Body>
  slots: Slots
  names: Slots['name']
  kinds: Slots['kind']
  places: Slots['place']
}

/** `(a, b=0): return …`. The parameters are only cut apart: a call reads few of them, and the parser would read all. */
export type ReadRule<Text> = Text extends `(${infer Parameters}): return ${infer Body}`
  ? Eager<RuleTextFields<Sealed<SlotsIn<`${Parameters}, `, 'standard', [], never>>, Body>>
  : never

interface SlotFields<Kind, Name, Annotation, Default, Earlier extends unknown[]> {
  kind: Kind
  name: Name
  /** Each is text, and `''` if there is none. */
  annotation: Annotation
  default: Default
  earlier: Earlier
  /** Its index among the positional arguments, as text. */
  place: Kind extends 'standard' ? `${Earlier['length']}` : ''
}

type SlotsIn<Text, Kind, Earlier extends unknown[], Found> = Text extends `${infer First}, ${infer Rest}`
  ? First extends '' | '/' | '*'
    ? SlotsIn<Rest, First extends '*' ? 'keyword' : Kind, Earlier, Found>
    : IsWithinTuple<First> extends true
      ? SlotsIn<`${First},${Rest}`, Kind, Earlier, Found>
      : SlotsIn<
          Rest,
          First extends `*${string}` ? 'keyword' : Kind,
          [...Earlier, unknown],
          Found | SlotFor<First, Kind, Earlier>
        >
  : Found

type IsWithinTuple<Text> = Text extends Holding<'('> ? (Text extends `${string})` ? false : true) : false

type SlotFor<Text, Kind, Earlier extends unknown[]> = Text extends `*${infer Name}`
  ? SlotFor<Name, Kind extends 'rest' ? 'keywords' : 'rest', Earlier>
  : Text extends `${infer Name}: ${infer Annotation} = ${infer Default}`
    ? Eager<SlotFields<Kind, Name, Annotation, Default, Earlier>>
    : Text extends `${infer Name}=${infer Default}`
      ? Eager<SlotFields<Kind, Name, '', Default, Earlier>>
      : Text extends `${infer Name}: ${infer Annotation}`
        ? Eager<SlotFields<Kind, Name, Annotation, '', Earlier>>
        : Eager<SlotFields<Kind, Text, '', '', Earlier>>

/** Whether every argument has a parameter. A starred one of unknown length can only go to `*args`. */
export type TakesAll<Rule extends Fields, Positional extends unknown[], Keywords> = keyof Keywords extends (
  'keywords' extends Rule['kinds']
    ? unknown
    : Rule['names']
)
  ? 'rest' extends Rule['kinds']
    ? true
    : [Extract<Positional[number], Run>, keyof Positional & `${number}`] extends [never, Rule['places']]
      ? true
      : false
  : false

export type SlotOf<Slots, Name> = Slots extends { name: Name } ? Slots : never

/** What was passed for a parameter, or `Absent`. */
export type ArgumentIn<Slot extends Fields, Positional, Keywords> = Slot['place'] extends keyof Positional
  ? Positional[Slot['place']]
  : Slot['name'] extends keyof Keywords
    ? Keywords[Slot['name']]
    : Slot['kind'] extends 'rest'
      ? Tuple<Positional extends [...Slot['earlier'], ...infer Others] ? Others : []>
      : Slot['kind'] extends 'keywords'
        ? Keywords
        : Absent

/** An annotation says what is known of an argument that is itself unknown. `None` stays as it is. */
export type ReadAs<Value, Slot extends Fields, Module> = Slot['annotation'] extends keyof Readings<never, never>
  ? Value extends undefined | NoneTerm
    ? Value
    : Readings<Slot['kind'] extends 'rest' ? Unspread<Value> : Value, Module>[Slot['annotation']]
  : Value

interface Readings<Value, Module> {
  int: WholeOf<Value>
  /** A float is exact if it is written in the call. */
  float: Value extends { class: { id: 'float' }; value: infer Exact } ? Exact : WholeOf<Value>
  /** One size or several, as a list. */
  Sizes: SizesOf<Value>
  /** One axis, or a list of them. */
  Axes: Value extends Tuple | unknown[] ? SizesOf<Value> : Value
  str: Value extends string | Literal<'str'> ? Value : UnknownTerm
  /** The array that the library would make of it. */
  Array: AsArray<Value> extends Instance ? Value : Converted<TermOfValue<Value, never>, Module>
  /** Any spelling of a data type, which the library's rule `DataType` reads. */
  DType: Value extends Instance<{ name: 'dtype' }, [infer Type]> ? Type : CallRule<'DataType', One<Value>, Module>
  /** The term itself, for a rule that looks deeper. */
  Term: { term: Value }
}

/** `f(2, 3)` and `f((2, 3))` are the same to an annotated `*args`. */
type Unspread<Value> = Value extends Tuple<[infer Only]> ? (Only extends Run ? Value : Only) : Value

type Converted<Term, Module> =
  ShapeOfOperand<Term> extends infer Shape
    ? Shape extends Fail
      ? Shape
      : ArrayOf<ArrayClassOf<Module>, CallRule<'ListType', One<One<TypeOfOperand<Term, Module>>>, Module>, Shape, Term>
    : never
