// The value of an expression, in a trace: one rule for each kind of node.

import type { Absent, OrElse } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { NameNode, TupleNode } from '../../syntax/tree/expression.js'
import type { SignatureNode } from '../../syntax/tree/signature.js'
import type { Block, End, FunctionNode, ReturnNode } from '../../syntax/tree/statement.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { DeclaredType } from '../declarations/variable.js'
import type { Bounds } from '../expressions/displays/displays.js'
import type { AnyState, Fields } from '../scopes/fields.js'
import type { FunctionFrame } from '../scopes/frame.js'
import type { Followed, Give, Just, Next, Step } from '../walk/machine.js'
import type { AtLine, WithLine } from '../walk/state.js'
import type { HasShape } from './calls/functions.js'
import type { ComputeChain } from './chains.js'
import type { Sequence, WithPairs } from './containers.js'
import type { Comprehend } from './loops.js'
import type { ReadName } from './names.js'
import type { AtHand, ComputePart, ConstantValue, Gather, Operand, ValuesOf } from './operands.js'
import type { ApplyBinary, ApplyUnary, Combine, CompareValues } from './operators.js'
import type { Fork } from './state.js'
import type { Store } from './stores.js'
import type { ArrayTerm, AsTerms, DictValue, FunctionValue } from './values.js'

export interface Compute<Node extends Fields> extends Step {
  next: ComputeThen<Node, [], this['state']>
}

/** Computes an expression and hands its value to the steps `After`. */
export type ComputeThen<
  Node extends Fields,
  After extends unknown[],
  State extends AnyState,
> = Node['kind'] extends 'chain'
  ? ComputeChain<Node, After, State>
  : Node['kind'] extends 'name'
    ? Followed<ReadName<Node['name'], State>, After>
    : Node['kind'] extends 'binary'
      ? FromFirst<AtHand<Node['first'], State>, Node, After, State>
      : Node['kind'] extends 'at'
        ? ComputeThen<Node['value'], [AtLine<State['line']>, ...After], WithLine<State, Node['line']>>
        : Node['kind'] extends keyof Rules<Fields, [], Fields>
          ? Rules<Node, After, State>[Node['kind']]
          : Next<After, OrElse<ConstantValue<Node>, UnknownTerm>, State>

// A rule computes a part of its node only through `Operand` or `Gather`, or a deep expression would exhaust the compiler.
interface Rules<Node extends Fields, After extends unknown[], State extends AnyState> {
  formatted: Next<After, Plain<'str'> & { isFormatted: true }, State>
  tuple: Gather<Node['items'], [MakeSequence<'tuple'>, ...After], State>
  list: Gather<Node['items'], [MakeSequence<'list'>, ...After], State>
  dict: Gather<EntryParts<Node['items'], []>, [MakeDict, ...After], State>
  slice: Gather<[Node['lower'], Node['upper'], Node['step']], [MakeSlice, ...After], State>
  comprehension: Followed<Comprehend<Node, State>, After>
  unary: Operand<Node['value'], [ApplyUnary<Node['operator']>, ...After], State>
  comparison: Operand<Node['first'], [Comparisons<Node['links']>, ...After], State>
  logical: Operand<Node['first'], [Connectives<Node['links']>, ...After], State>
  conditional: Operand<
    Node['test'],
    [Fork<[Compute<Node['whenTrue']>], [Compute<Node['whenFalse']>], true>, ...After],
    State
  >
  walrus: Operand<Node['value'], [Store<NameNode<Node['name']>>, ...After], State>
  lambda: Next<
    After,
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

type FromFirst<Left, Node extends Fields, After extends unknown[], State extends AnyState> = Left extends Absent
  ? ComputePart<Node['first'], [Links<Node['links']>, ...After], State>
  : FromLeft<Left, Node['links'], After, State>

interface Links<Nodes> extends Step {
  next: FromLeft<this['value'], Nodes, [], this['state']>
}

type FromLeft<Left, Nodes, After extends unknown[], State extends AnyState> = Nodes extends [
  infer Link extends Fields,
  ...infer Rest,
]
  ? WithRight<Left, Link, AtHand<Link['value'], State>, Rest extends [] ? After : [Links<Rest>, ...After], State>
  : never

type WithRight<Left, Link extends Fields, Right, After extends unknown[], State extends AnyState> = Right extends Absent
  ? ComputePart<Link['value'], [ApplyBinary<Left, Link['operator']>, ...After], State>
  : Followed<Combine<Left, Link['operator'], Right, State>, After>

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
