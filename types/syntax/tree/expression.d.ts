// The syntax tree of an expression. An annotation is an expression, and so is a `case` pattern.
//
// Lists are tuples, a part that was left out is `Absent`, and grouping parentheses leave no node. Nodes hold
// no position (but see `AtNode`), so equal text is one type and whatever is computed from it is cached.

import type { Eager } from '../../support/eager.js'

interface AtFields<Line, Value> {
  kind: 'at'
  line: Line
  value: Value
}
/**
 * An expression that starts on a later line than what holds it. Only a module has these.
 * It stands inside a starred, keyword, entry or slice node, never around one.
 */
export type AtNode<Line = any, Value = any> = Eager<AtFields<Line, Value>>

interface NameFields<Name> {
  kind: 'name'
  name: Name
}
export type NameNode<Name = any> = Eager<NameFields<Name>>

interface IntFields<Value, Text> {
  kind: 'int'
  value: Value
  text: Text
}
/** `Value` is never negative, and is `number` from 2^53 up. */
export type IntNode<Value = any, Text = any> = Eager<IntFields<Value, Text>>

interface FloatFields<Value, Text> {
  kind: 'float'
  value: Value
  text: Text
}
/** `Value` is `number` if TypeScript spells it in another way than `Text` does. */
export type FloatNode<Value = any, Text = any> = Eager<FloatFields<Value, Text>>

interface ImaginaryFields<Text> {
  kind: 'imaginary'
  text: Text
}
export type ImaginaryNode<Text = any> = Eager<ImaginaryFields<Text>>

interface StringFields<Value> {
  kind: 'string'
  value: Value
}
/** Adjacent literals are joined. Escapes that give a character by its code or name stay as written. */
export type StringNode<Value = any> = Eager<StringFields<Value>>

interface BytesFields<Value> {
  kind: 'bytes'
  value: Value
}
export type BytesNode<Value = any> = Eager<BytesFields<Value>>

interface FormattedFields<Values> {
  kind: 'formatted'
  values: Values
}
/** An f-string. `Values` lists the expressions in its braces. */
export type FormattedNode<Values = any> = Eager<FormattedFields<Values>>

interface BoolFields<Value> {
  kind: 'bool'
  value: Value
}
export type BoolNode<Value = any> = Eager<BoolFields<Value>>

export interface NoneNode {
  kind: 'none'
}

export interface EllipsisNode {
  kind: 'ellipsis'
}

interface ChainFields<Head, Trailers> {
  kind: 'chain'
  head: Head
  trailers: Trailers
}
/** `a.b(c)[d]`: one or more attribute, call, index and break nodes, applied to `Head` in order. */
export type ChainNode<Head = any, Trailers = any> = Eager<ChainFields<Head, Trailers>>

interface AttributeFields<Name> {
  kind: 'attribute'
  name: Name
}
export type AttributeNode<Name = any> = Eager<AttributeFields<Name>>

interface CallFields<Arguments> {
  kind: 'call'
  arguments: Arguments
}
/** Each argument is an expression, or a starred, double-starred or keyword node. */
export type CallNode<Arguments = any> = Eager<CallFields<Arguments>>

interface IndexFields<Items, IsTuple> {
  kind: 'index'
  items: Items
  isTuple: IsTuple
}
/** Each item is an expression, or a starred or slice node. `IsTuple` if there is a comma or a star. */
export type IndexNode<Items = any, IsTuple = any> = Eager<IndexFields<Items, IsTuple>>

interface BreakFields<Line> {
  kind: 'break'
  line: Line
}
/** Among trailers: those that follow stand on this line. Only a module has these. */
export type BreakNode<Line = any> = Eager<BreakFields<Line>>

interface SliceFields<Lower, Upper, Step> {
  kind: 'slice'
  lower: Lower
  upper: Upper
  step: Step
}
export type SliceNode<Lower = any, Upper = any, Step = any> = Eager<SliceFields<Lower, Upper, Step>>

interface StarredFields<Value> {
  kind: 'starred'
  value: Value
}
export type StarredNode<Value = any> = Eager<StarredFields<Value>>

interface DoubleStarredFields<Value> {
  kind: 'double-starred'
  value: Value
}
export type DoubleStarredNode<Value = any> = Eager<DoubleStarredFields<Value>>

interface KeywordFields<Name, Value> {
  kind: 'keyword'
  name: Name
  value: Value
}
export type KeywordNode<Name = any, Value = any> = Eager<KeywordFields<Name, Value>>

interface TupleFields<Items> {
  kind: 'tuple'
  items: Items
}
export type TupleNode<Items = any> = Eager<TupleFields<Items>>

interface ListFields<Items> {
  kind: 'list'
  items: Items
}
export type ListNode<Items = any> = Eager<ListFields<Items>>

interface SetFields<Items> {
  kind: 'set'
  items: Items
}
export type SetNode<Items = any> = Eager<SetFields<Items>>

interface DictFields<Items> {
  kind: 'dict'
  items: Items
}
/** Each item is an entry or a double-starred node. */
export type DictNode<Items = any> = Eager<DictFields<Items>>

interface EntryFields<Key, Value> {
  kind: 'entry'
  key: Key
  value: Value
}
export type EntryNode<Key = any, Value = any> = Eager<EntryFields<Key, Value>>

interface ComprehensionFields<Form, Element, Clauses> {
  kind: 'comprehension'
  form: Form
  element: Element
  clauses: Clauses
}
/** `Form` is `'list'`, `'set'`, `'dict'` (whose element is an entry) or `'generator'`. */
export type ComprehensionNode<Form = any, Element = any, Clauses = any> = Eager<
  ComprehensionFields<Form, Element, Clauses>
>

interface ForClauseFields<Target, Iterable, Conditions, IsAsync> {
  kind: 'for-clause'
  target: Target
  iterable: Iterable
  conditions: Conditions
  isAsync: IsAsync
}
/** One `for` of a comprehension, with the `if` tests that follow it. */
export type ForClauseNode<Target = any, Iterable = any, Conditions = any, IsAsync = any> = Eager<
  ForClauseFields<Target, Iterable, Conditions, IsAsync>
>

interface UnaryFields<Operator, Value> {
  kind: 'unary'
  operator: Operator
  value: Value
}
/** `Operator` is `'-'`, `'+'`, `'~'` or `'not'`. */
export type UnaryNode<Operator = any, Value = any> = Eager<UnaryFields<Operator, Value>>

interface BinaryFields<First, Links> {
  kind: 'binary'
  first: First
  links: Links
}
/**
 * `a + b - c`: arithmetic or bitwise operators of one precedence, applied from the left.
 * `**` groups from the right, so it has one link.
 */
export type BinaryNode<First = any, Links = any> = Eager<BinaryFields<First, Links>>

interface ComparisonFields<First, Links> {
  kind: 'comparison'
  first: First
  links: Links
}
/** `a < b <= c`. The operators of two words are `'not in'` and `'is not'`. */
export type ComparisonNode<First = any, Links = any> = Eager<ComparisonFields<First, Links>>

interface LogicalFields<First, Links> {
  kind: 'logical'
  first: First
  links: Links
}
/** `a and b and c`, or the same with `or`. */
export type LogicalNode<First = any, Links = any> = Eager<LogicalFields<First, Links>>

interface LinkFields<Operator, Value> {
  kind: 'link'
  operator: Operator
  value: Value
}
/** An operator with its right operand. */
export type LinkNode<Operator = any, Value = any> = Eager<LinkFields<Operator, Value>>

interface ConditionalFields<Test, WhenTrue, WhenFalse> {
  kind: 'conditional'
  test: Test
  whenTrue: WhenTrue
  whenFalse: WhenFalse
}
export type ConditionalNode<Test = any, WhenTrue = any, WhenFalse = any> = Eager<
  ConditionalFields<Test, WhenTrue, WhenFalse>
>

interface LambdaFields<Parameters, Body> {
  kind: 'lambda'
  parameters: Parameters
  body: Body
}
/** `Parameters` lists parameter nodes (signature.d.ts). */
export type LambdaNode<Parameters = any, Body = any> = Eager<LambdaFields<Parameters, Body>>

interface WalrusFields<Name, Value> {
  kind: 'walrus'
  name: Name
  value: Value
}
export type WalrusNode<Name = any, Value = any> = Eager<WalrusFields<Name, Value>>

interface AwaitFields<Value> {
  kind: 'await'
  value: Value
}
export type AwaitNode<Value = any> = Eager<AwaitFields<Value>>

interface YieldFields<Value, IsFrom> {
  kind: 'yield'
  value: Value
  isFrom: IsFrom
}
export type YieldNode<Value = any, IsFrom = any> = Eager<YieldFields<Value, IsFrom>>

interface AsFields<Value, Target> {
  kind: 'as'
  value: Value
  target: Target
}
/** `Value as Target`, in a `with` item or a `case` pattern. */
export type AsNode<Value = any, Target = any> = Eager<AsFields<Value, Target>>
