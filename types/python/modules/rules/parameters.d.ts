// The parameters of a rule: which argument each takes, and how its annotation reads that.

import type { Absent } from '../../../support/absent.js'
import type { Eager, One } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { ParseExpression } from '../../../syntax/parse-expression.js'
import type { ParseSignature } from '../../../syntax/parse-signature.js'
import type { NameNode } from '../../../syntax/tree/expression.js'
import type { Run } from '../../../terms/runs/run.js'
import type { Instance, Literal, NoneTerm, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { Fields } from '../../scopes/fields.js'
import type { CallRule } from './evaluate.js'
import type { AsArray, ShapeOfOperand, TypeOfOperand } from './operands.js'
import type { ArrayClassOf, ArrayOf } from './results.js'
import type { SizesOf, TermOfValue, WholeOf } from './values.js'

interface ParsedFields<Parameters extends Fields[], Body> {
  body: Body
  parameters: Parameters
  names: Parameters[number]['name']
  kinds: Parameters[number]['kind']
}

/** `(a, b=0): return …` as syntax. */
export type ParseRule<Text> = Text extends `${infer Parameters}): return ${infer Body}`
  ? ParseSignature<`${Parameters})`> extends { parameters: infer Nodes extends Fields[] }
    ? Eager<ParsedFields<Nodes, ParseExpression<Body>>>
    : never
  : never

/** Whether every argument has a parameter. A starred one of unknown length can only go to `*args`. */
export type TakesAll<Rule extends Fields, Positional extends unknown[], Keywords> = (
  'keywords' extends Rule['kinds']
    ? never
    : Exclude<keyof Keywords, Rule['names']>
) extends never
  ? 'rest' extends Rule['kinds']
    ? true
    : [Extract<Positional[number], Run>, keyof Positional] extends [never, keyof Rule['parameters']]
      ? true
      : false
  : false

interface SlotFields<Node, Place, Earlier> {
  node: Node
  /** Its index among the positional arguments, as text. */
  place: Place
  earlier: Earlier
}

export type SlotOf<Parameters, Name, Earlier extends unknown[] = []> = Parameters extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? First['name'] extends Name
    ? Eager<SlotFields<First, First['kind'] extends 'keyword' ? '' : `${Earlier['length']}`, Earlier>>
    : SlotOf<Rest, Name, [...Earlier, unknown]>
  : never

/** What was passed for a parameter, or `Absent`. */
export type ArgumentIn<Slot extends Fields, Positional, Keywords> = Slot['node']['kind'] extends 'rest'
  ? Positional extends [...Slot['earlier'], ...infer Others]
    ? Tuple<Others>
    : Tuple<[]>
  : Slot['place'] extends keyof Positional
    ? Positional[Slot['place']]
    : Slot['node']['name'] extends keyof Keywords
      ? Keywords[Slot['node']['name']]
      : Absent

/** An annotation says what is known of an argument that is itself unknown. `None` stays as it is. */
export type ReadAs<Value, Node extends Fields, Module> =
  Node['annotation'] extends NameNode<infer Name extends keyof Readings<never, never>>
    ? Value extends undefined | NoneTerm
      ? Value
      : Readings<Node['kind'] extends 'rest' ? Unspread<Value> : Value, Module>[Name]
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
