// The value of an expression, in a trace: one rule for each kind of node.

import type { Argument } from '../../solver/call/arguments.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { AttributeNode, ChainNode, NameNode, TupleNode } from '../../syntax/tree/expression.js'
import type { SignatureNode } from '../../syntax/tree/signature.js'
import type { Block, End, FunctionNode, ReturnNode } from '../../syntax/tree/statement.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { Literal, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { DeclaredType } from '../declarations/variable.js'
import type { Bounds } from '../expressions/displays/displays.js'
import type { ConstantKind, Glance, ValueOf } from '../expressions/evaluate.js'
import type { AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { FunctionFrame } from '../scopes/frame.js'
import type { Followed, Give, Just, Next, Step, Then } from '../walk/machine.js'
import type { AtLine, WithLine } from '../walk/state.js'
import type { Get } from '../walk/table.js'
import type { Calling, HasShape } from './calls.js'
import type { ListItems, ReadItem, Sequence, WithPairs } from './containers.js'
import type { Comprehend } from './loops.js'
import type { HeldBy, ReadAttribute, ReadName } from './names.js'
import type { FloatValue } from './numbers.js'
import type { ApplyBinary, ApplyUnary, CompareValues } from './operators.js'
import type { AlteredIn, Fork } from './state.js'
import type { Store } from './stores.js'
import type { ArrayTerm, AsTerms, DictValue, FunctionValue, Primitive } from './values.js'

export interface Compute<Node extends Fields> extends Step {
  next: ComputeNow<Node, this['state']>
}

export type ComputeNow<Node extends Fields, State extends AnyState> = Node['kind'] extends 'name'
  ? ReadName<Node['name'], State>
  : Node['kind'] extends keyof Rules<Node, State>
    ? Rules<Node, State>[Node['kind']]
    : Give<Node['kind'] extends ConstantKind ? Glance<Node, State> : UnknownTerm, State>

/** Computes an expression and hands its value to the steps `After`. */
export type ComputeThen<Node extends Fields, After extends unknown[], State extends AnyState> =
  AtHand<Node, State> extends infer Value
    ? Value extends Absent
      ? Then<[Compute<Node>, ...After], State>
      : Next<After, Value, State>
    : never

interface Rules<Node extends Fields, State extends AnyState> {
  chain: Node['head'] extends NameNode<infer Name extends string>
    ? Continued<ReadName<Name, State>, Node['trailers'], One<Name>>
    : Then<[Compute<Node['head']>, Trail<Node['trailers'], Absent>], State>
  at: Then<[Compute<Node['value']>, AtLine<State['line']>], WithLine<State, Node['line']>>
  float: Give<FloatValue<Node['text']>, State>
  formatted: Give<Plain<'str'> & { isFormatted: true }, State>
  tuple: Gather<Node['items'], One<MakeSequence<'tuple'>>, State>
  list: Gather<Node['items'], One<MakeSequence<'list'>>, State>
  dict: Gather<EntryParts<Node['items'], []>, One<MakeDict>, State>
  slice: Gather<[Node['lower'], Node['upper'], Node['step']], One<MakeSlice>, State>
  comprehension: Comprehend<Node, State>
  unary: ComputeThen<Node['value'], One<ApplyUnary<Node['operator']>>, State>
  binary: ComputeThen<Node['first'], One<Links<Node['links']>>, State>
  comparison: ComputeThen<Node['first'], One<Comparisons<Node['links']>>, State>
  logical: ComputeThen<Node['first'], One<Connectives<Node['links']>>, State>
  conditional: ComputeThen<
    Node['test'],
    One<Fork<[Compute<Node['whenTrue']>], [Compute<Node['whenFalse']>], true>>,
    State
  >
  walrus: ComputeThen<Node['value'], One<Store<NameNode<Node['name']>>>, State>
  lambda: Give<
    FunctionValue<
      FunctionFrame<AsFunction<Node, State['line']>, State['line'], State['scope']['frame']>,
      State['flow']
    >,
    State
  >
}

type AsFunction<Lambda extends Fields, Line> = FunctionNode<
  SignatureNode<'lambda', Absent, Lambda['parameters'], Absent>,
  [],
  Block<Line, ReturnNode<Lambda['body']>, End>,
  false
>

/** The value of `target: annotation = value`. An annotation with a shape says more than the value may. */
export interface ComputeDeclared<Node extends Fields> extends Step {
  next: ComputeThen<Node['value'], One<AsDeclared<DeclaredType<Node['annotation'], this['scope']>>>, this['state']>
}

interface AsDeclared<Declared> extends Step {
  next: Give<
    Declared extends ArrayTerm
      ? [HasShape<Declared>, IdsIn<Declared>] extends [true, never]
        ? Declared
        : this['value']
      : this['value'],
    this['state']
  >
}

/** Computes the items of a display or the arguments of a call, and hands on a list of `Argument`s. */
export type Gather<
  Nodes,
  After extends unknown[],
  State extends AnyState,
  Done extends unknown[] = [],
> = Nodes extends [infer Node extends Fields, ...infer Rest]
  ? AtHand<ValueOf<Node>, State> extends infer Value
    ? Value extends Absent
      ? Then<[Compute<ValueOf<Node>>, ...Spreading<Node>, Gathered<Node, Rest, Done>, ...After], State>
      : Node['kind'] extends 'starred'
        ? Next<[...Spreading<Node>, Gathered<Node, Rest, Done>, ...After], Value, State>
        : Gather<Rest, After, State, [...Done, ...Passed<Node, Value>]>
    : never
  : Next<After, Done, State>

/** The value of a constant, a variable or an attribute that an object holds. Otherwise `Absent`. */
type AtHand<Node extends Fields, State extends AnyState> = Node['kind'] extends 'name'
  ? Get<State['flow'], Node['name']>
  : Node['kind'] extends 'int' | 'string' | 'bool' | 'none' | 'absent'
    ? Glance<Node, Fields>
    : Node extends ChainNode<NameNode<infer Owner>, [AttributeNode<infer Name extends string>]>
      ? HeldBy<Get<State['flow'], Owner>, Name, AlteredIn<State>>
      : Absent

type Spreading<Node extends Fields> = Node['kind'] extends 'starred' ? One<ListItems> : []

interface Gathered<Node extends Fields, Rest, Done extends unknown[]> extends Step {
  next: Gather<Rest, [], this['state'], [...Done, ...Passed<Node, this['value']>]>
}

type Passed<Node extends Fields, Value> = Node['kind'] extends 'keyword'
  ? One<Argument<Node['name'], Value>>
  : Node['kind'] extends 'starred'
    ? ByPosition<Value>
    : Node['kind'] extends 'double-starred'
      ? Value extends DictValue<Literal<'str'>[]>
        ? ByName<Value['keys'], Value['items'], []>
        : One<Argument<'**', UnknownTerm>>
      : One<Argument<'', Value>>

export type ByPosition<Values, Done extends unknown[] = []> = Values extends [infer First, ...infer Rest]
  ? ByPosition<Rest, [...Done, Argument<'', First>]>
  : Done

type ByName<Keys, Values, Done extends unknown[]> = [Keys, Values] extends [
  [infer Key extends Fields, ...infer LaterKeys],
  [infer Value, ...infer LaterValues],
]
  ? ByName<LaterKeys, LaterValues, [...Done, Argument<Key['value'], Value>]>
  : Done

export type ValuesOf<Arguments, Done extends unknown[] = []> = Arguments extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? ValuesOf<Rest, [...Done, First['type']]>
  : Done

interface MakeSequence<Form> extends Step {
  next: Give<Sequence<Form, ValuesOf<this['value']>, this['state']['line']>, this['state']>
}

/** A display with `**` gets an unknown key. */
type EntryParts<Entries, Done extends unknown[]> = Entries extends [infer First extends Fields, ...infer Rest]
  ? EntryParts<
      Rest,
      [...Done, First['kind'] extends 'entry' ? TupleNode<[First['key'], First['value']]> : First['value']]
    >
  : Done

interface MakeDict extends Step {
  next: Give<WithPairs<DictValue<[], [], this['state']['line']>, ValuesOf<this['value']>>, this['state']>
}

interface MakeSlice extends Step {
  next: AsTerms<ValuesOf<this['value']>> extends [infer Lower, infer Upper, infer Stride]
    ? Give<Plain<'slice'> & Bounds<Lower, Upper, Stride>, this['state']>
    : never
}

/** Applies trailers to the value. `Path` lists the name and the attributes that lead to it, or is `Absent`. */
export interface Trail<Trailers, Path> extends Step {
  next: TrailNow<this['value'], Trailers, Path, this['state']>
}

type TrailNow<Value, Trailers, Path, State extends AnyState> = Trailers extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Rest extends []
    ? Trailer<Value, First, Path, State>[First['kind']]
    : Continued<Trailer<Value, First, Path, State>[First['kind']], Rest, PathAfter<Path, First, Value>>
  : never

/** Most names and attributes are read at once, and then the next trailer needs no step. */
type Continued<Now, Trailers, Path> = Now extends { steps: []; state: infer State extends Fields }
  ? TrailNow<Sealed<Now>['value'], Trailers, Path, State>
  : Followed<Now, One<Trail<Trailers, Path>>>

export type PathAfter<Path, Next extends Fields, Value = Absent> = Next['kind'] extends 'break'
  ? Path
  : Value extends Primitive<'super'>
    ? ['self']
    : [Path, Next['kind']] extends [infer Names extends unknown[], 'attribute']
      ? [...Names, Next['name']]
      : Absent

interface Trailer<Value, Node extends Fields, Path, State extends AnyState> {
  attribute: ReadAttribute<Value, Node['name'], State>
  call: Gather<Node['arguments'], One<Calling<Value, Path>>, State>
  index: Gather<Node['items'], One<Indexing<Value, Node['isTuple']>>, State>
  break: Give<Value, State>
}

interface Indexing<Base, IsTuple> extends Step {
  next: ReadItem<Base, IndexKey<this['value'], IsTuple>, this['state']>
}

export type IndexKey<Arguments, IsTuple> = IsTuple extends true ? Tuple<ValuesOf<Arguments>> : ValuesOf<Arguments>[0]

interface Links<Nodes> extends Step {
  next: Nodes extends [infer Link extends Fields, ...infer Rest]
    ? ComputeThen<
        Link['value'],
        [ApplyBinary<this['value'], Link['operator']>, ...(Rest extends [] ? [] : [Links<Rest>])],
        this['state']
      >
    : never
}

interface Comparisons<Nodes> extends Step {
  next: Nodes extends [infer Link extends Fields, ...infer Rest]
    ? ComputeThen<Link['value'], One<Comparison<this['value'], Link['operator'], Rest>>, this['state']>
    : never
}

interface Comparison<Left, Operator extends string, Rest> extends Step {
  next: Followed<
    CompareValues<Left, Operator, this['value'], this['state']>,
    Rest extends [] ? [] : One<Fork<[Just<this['value']>, Comparisons<Rest>], [], true>>
  >
}

interface Connectives<Nodes> extends Step {
  next: Nodes extends [infer Link extends Fields, ...infer Rest]
    ? [Compute<Link['value']>, Connectives<Rest>] extends infer Right extends unknown[]
      ? Next<
          One<Link['operator'] extends 'and' ? Fork<Right, [], true> : Fork<[], Right, true>>,
          this['value'],
          this['state']
        >
      : never
    : Give<this['value'], this['state']>
}
