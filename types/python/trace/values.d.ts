// The values of a trace. A trace runs a function for the arguments of one call, where the checker only types it.
//
// A value is a term, or one of the nodes below for what no term can say. A `Tuple` may hold any of them. Values never
// change: a statement that changes one rebinds the name that holds it (stores.d.ts).

import type { AnyDim, SizeText } from '../../arithmetic/brand.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { TenTimes } from '../../support/text.js'
import type { Children } from '../../terms/children.js'
import type { IsExact } from '../../terms/literal.js'
import type { Remembered } from '../../terms/remembered.js'
import type { Repeat, Run } from '../../terms/runs/run.js'
import type {
  ClassObject,
  EnumLiteral,
  Fresh,
  Gradual,
  Instance,
  Literal,
  NeverTerm,
  NoneTerm,
  Refined,
  Tuple,
  Union,
  UnknownTerm,
} from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { TensorName } from '../builtins/names.js'
import type { LineageOf } from '../declarations/lineage.js'
import type { Bounds } from '../expressions/displays/displays.js'
import type { RuledFunction } from '../modules/rules/function.js'
import type { Marked, MultipleIn } from '../modules/rules/multiples.js'
import type { Fields, Sealed } from '../scopes/fields.js'
import type { EmptyTable, KeysSince, Put } from '../walk/table.js'
import type { ClassMember } from './attributes.js'
import type { MarkStamp, Unmarked } from './multiples.js'

interface ListFields<Items, Line> {
  kind: 'list'
  items: Items
  line: Line
}
/** A list, or what a generator yields. An item may be a `Repeat`. `Line` tells apart lists that are merely equal. */
export type ListValue<Items = any, Line = any> = Eager<ListFields<Items, Line>>

interface DictFields<Keys, Items, Line> {
  kind: 'dict'
  keys: Keys
  items: Items
  line: Line
}
/** Each key is a literal. */
export type DictValue<Keys = any, Items = any, Line = any> = Eager<DictFields<Keys, Items, Line>>

/** An instance of exactly the class of the term `Of`, with a table of what has been set on it. */
type ObjectValue<Of, Attributes, Text> = Eager<{
  kind: 'object'
  of: Of
  attributes: Attributes
  stamp: Text
}>

export interface AnyObject {
  kind: 'object'
  attributes: any
}

export type NewObject<Of extends Fields, Line extends number = 0> = ObjectValue<
  Of,
  EmptyTable,
  `<${Stamp<Of>} ${Line}>`
>

export type WithAttribute<Owner extends Fields, Name extends string, Value> = ObjectValue<
  Owner['of'],
  Put<Owner['attributes'], Name, Value>,
  `${Owner['stamp']}.${Name}=(${Stamp<Value>})`
>

export type AttributeNames<Owner extends Fields> = KeysSince<Owner['attributes'], EmptyTable, []>

/** `Closure` is the flow where a nested function was defined. `Receiver` is `Absent` unless it is a bound method. */
export type FunctionValue<Frame, Closure = EmptyTable, Receiver = Absent> = Eager<{
  kind: 'function'
  frame: Frame
  closure: Closure
  receiver: Receiver
}>

interface PrimitiveFields<Name, Receiver> {
  kind: 'primitive'
  name: Name
  receiver: Receiver
}
/** A function that the trace itself computes (calls/primitives.d.ts), or a method of a list or a dictionary. */
export type Primitive<Name, Receiver = Absent> = Eager<PrimitiveFields<Name, Receiver>>

export type PartialValue<Callee, Arguments> = Eager<{
  kind: 'partial'
  callee: Callee
  arguments: Arguments
}>

interface RatioFields<Top, Bottom> {
  kind: 'ratio'
  top: Top
  bottom: Bottom
}
/** A float whose value is known, as in `int(width * 0.5)`. `Bottom` is positive. */
export type Ratio<Top = any, Bottom = any> = Eager<RatioFields<Top, Bottom>>

export type KindOf<Value> = Value extends { kind: infer Kind } ? Kind : 'size'

export type ArrayTerm = Instance<{ id: TensorName }>

export type Bool<Truth> = boolean extends Truth ? Plain<'bool'> : Literal<'bool', Truth>

/** A text that is the same for equal values. `extends` cannot compare them: it would read their classes. */
export type Stamp<Value> = Value extends number
  ? Value extends AnyDim
    ? SizeText<Value>
    : number extends Value
      ? `:${MarkStamp<MultipleIn<Value>>}`
      : `${Value}`
  : Value extends Fields
    ? (
        Value['kind'] extends keyof Stamps<Value>
          ? Stamps<Value>[Value['kind']]
          : `${Value['kind']}(${EachStamp<Children<Value>>})`
      ) extends infer Text extends string
      ? Text
      : never
    : ''

type MarkOf<Value> = Value extends Marked ? Value['multiple'] : Absent

interface Stamps<Value extends Fields> {
  any: `?${MarkStamp<MarkOf<Value>>}`
  object: Value['stamp']
  instance: Value extends Bounds
    ? `slice(${EachStamp<[Value['lower'], Value['upper'], Value['stride']]>})`
    : `${Value['class']['id']}(${EachStamp<Value['args']>}${MarkStamp<MarkOf<Value>>})`
  native: Value['name']
  callable: Value extends RuledFunction
    ? `rule ${Value['returns']['rule']}(${Stamp<Value['returns']['receiver']>})`
    : Unique
  overloaded: Unique
  partial: `partial(${Stamp<Value['callee']>},${ArgumentsStamp<Value['arguments']>})`
  literal: `${Value['class']} "${Value['value']}"`
  variable: Value['id']
  variadic: `${Value['id']}[${Value['from']}:${Value['to']}]`
  element: `${Value['id']}[${Value['from']}]`
  computed: `${Value['operator']['name']}(${EachStamp<Value['args']>})`
  list: `list ${Value['line']}[${EachStamp<Value['items']>}]`
  dict: `dict ${Value['line']}[${EachStamp<Value['keys']>}:${EachStamp<Value['items']>}]`
  function: `def ${Value['frame']['id']}(${Stamp<Value['receiver']>})${Value['frame']['parent']['kind'] extends 'function' ? Unique : Value['frame']['node']['signature']['name'] extends 'lambda' ? Unique : ''}`
  primitive: `${Value['name']}(${Stamp<Value['receiver']>})`
  foreign: Value['name']
  ratio: `${Value['top']}/${Value['bottom']}`
}

/** An object is unknown if it holds 3,000 or more. One that holds another twice can double at each level. */
export type UnlessHuge<Built extends Fields> = Built['stamp'] extends HugeStamp ? UnknownTerm : Built

// A union is built only once.
export type HugeStamp = `${TenTimes<TenTimes<TenTimes<`${string}<${string}<${string}<`>>>}${string}` | Absent

/** Matches the stamp of the value, and of all that hold it. */
export type HolderStamp<Value> = Stamp<Value> | `${string}${Stamp<Value>}${')' | ','}${string}`

/** It marks a function that its stamp does not tell from all others. */
export type Unique = '\0'

export type ArgumentsStamp<Arguments, Text extends string = ''> = Arguments extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? ArgumentsStamp<Rest, `${Text}${First['name']}=${Stamp<First['type']>},`>
  : Text

type EachStamp<Values, Text extends string = ''> = Values extends [infer First, ...infer Rest]
  ? EachStamp<Rest, `${Text}${Stamp<First>},`>
  : Text

export type IsSameValue<First, Second> = Stamp<First> extends Stamp<Second> ? true : false

/** A value as an operand or an argument of what the checker models. A list is handed over as a tuple. */
export type AsTerm<Value> = Value extends { kind: infer Kind }
  ? Kind extends 'tuple' | 'list'
    ? Tuple<AsTerms<Sealed<Value>['items']>>
    : Kind extends 'repeat'
      ? Repeat<AsTerm<Sealed<Value>['of']>>
      : Kind extends 'object'
        ? Sealed<Value>['of']
        : Kind extends 'ratio'
          ? FloatTerm<Sealed<Value>>
          : Kind extends 'primitive'
            ? Sealed<Value>['name'] extends infer Name extends 'int' | 'float' | 'bool'
              ? ClassObject<Plain<Name>>
              : UnknownTerm
            : Kind extends 'dict' | 'function' | 'partial' | 'foreign' | 'super' | 'absent'
              ? UnknownTerm
              : Value
  : Value

/** A rule reads the `value` of a float. */
type FloatTerm<Value extends Fields> = Value['bottom'] extends 1
  ? Plain<'float'> & { value: Value['top'] }
  : Value extends Ratio<1, 2>
    ? Plain<'float'> & { value: 0.5 }
    : Plain<'float'>

export type AsTerms<Values, Terms extends unknown[] = []> = Values extends [infer First, ...infer Rest]
  ? AsTerms<Rest, [...Terms, AsTerm<First>]>
  : Terms

/** What the checker has found, as a value. A trace follows one value, so it knows nothing of a union. */
export type AsValue<Term> = Term extends Remembered
  ? Term['object']
  : Term extends Union | Gradual | Fail | Absent | NeverTerm
    ? UnknownTerm
    : Term extends Fresh
      ? AsValue<Term['of']>
      : Term extends Refined
        ? AsValue<Term['base']>
        : Term extends Tuple
          ? Tuple<AsValues<Term['items']>>
          : Term extends Marked
            ? Unmarked<Term>
            : Term

type AsValues<Terms, Values extends unknown[] = []> = Terms extends [infer First, ...infer Rest]
  ? AsValues<Rest, [...Values, AsValue<First>]>
  : Values

/** What `bool(value)` gives: `true`, `false`, or `boolean` if that is not known. */
export type TruthOf<Value> = Value extends NoneTerm | 0 | Ratio<0> | Literal<any, '' | false>
  ? false
  : Value extends { kind: 'tuple' | 'list' | 'dict'; items: infer Items }
    ? Items extends []
      ? false
      : Items extends Run[]
        ? boolean
        : true
    : Value extends { kind: 'object'; of: infer Of extends Fields }
      ? ClassMember<LineageOf<Of['class']>, '__len__' | '__bool__'> extends Absent
        ? true
        : boolean
      : Value extends EnumLiteral
        ? boolean
        : KindOf<Value> extends 'literal' | 'ratio' | 'function' | 'primitive' | 'partial' | 'class' | 'callable'
          ? true
          : IsExact<Value> extends true
            ? true
            : boolean
