// Calling a function whose result is a rule. The solver has no part in it.

import type { Absent } from '../../../support/absent.js'
import type { Eager, One } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { AtNode, FloatNode, KeywordNode, ListNode, TupleNode } from '../../../syntax/tree/expression.js'
import type { Within } from '../../../terms/children.js'
import type { Unbounded } from '../../../terms/runs/run.js'
import type { SubstituteItems } from '../../../terms/substitute.js'
import type { Instance, UnknownTerm } from '../../../terms/term.js'
import type { Variable, Variadic } from '../../../terms/variable.js'
import type { Unwrapped, ValueOf } from '../../expressions/evaluate.js'
import type { Fields, Sealed } from '../../scopes/fields.js'
import type { RunRule } from './evaluate.js'
import type { RuledFunction, StubRule, UnboundRule } from './function.js'
import type { Misfit } from './misfit.js'
import type { AsArray } from './operands.js'
import type { AsReceiver } from './results.js'
import type { ExactFloat, TermOfValue } from './values.js'

/** A term or a `Fail`, for a list of the solver's `Argument`s. A call that cannot be followed is unknown. */
export type ApplyRule<Rule extends Fields, List> = Rule['receiver'] extends Absent
  ? RunWith<Rule, Gather<List, [], unknown>>
  : AsReceiver<RunWith<Rule, Gather<List, One<Rule['receiver']>, unknown>>, Rule['receiver'], Rule['rule']>

interface PassedFields<Positional, Keywords> {
  positional: Positional
  keywords: Keywords
}
type Passed<Positional = any, Keywords = any> = Eager<PassedFields<Positional, Keywords>>

type Gather<List, Positional extends unknown[], Keywords> = List extends [infer First extends Fields, ...infer Rest]
  ? First['name'] extends ''
    ? Gather<Rest, [...Positional, First['type']], Keywords>
    : First['name'] extends '**'
      ? Absent
      : Gather<Rest, Positional, Keywords & Record<First['name'], First['type']>>
  : Passed<Positional, Keywords>

type RunWith<Rule extends Fields, Given> =
  Given extends Passed<infer Positional extends unknown[], infer Keywords>
    ? Outcome<Rule, Positional, Keywords> extends infer Result
      ? Result extends Misfit
        ? Rule['rule'] extends `__${string}__`
          ? Result
          : OrWithoutRuns<Result, Rule, Positional, Keywords, Extract<Within<Positional[number]>, Variadic>['id']>
        : Result
      : never
    : UnknownTerm

type Outcome<
  Rule extends Fields,
  Positional extends unknown[],
  Keywords,
  Sources = WithArrays<Positional[number] | Keywords[keyof Keywords]>,
> = ResultTerm<
  RunRule<Rule['module'], Rule['rule'], Rule['text'], Positional, Keywords, Sources>,
  Sources,
  Rule['rule']
>

/** A subclass may have its axes in its base. */
type WithArrays<Term> = Term extends Instance<{ origin: 'source' }> | Variable<any, Instance>
  ? Term | AsArray<Term>
  : Term

// `len(x)` and `x.T` work on a shape such as `*batch d`, although no result holds for every length of the run.
type OrWithoutRuns<Failure, Rule extends Fields, Positional, Keywords, Ids extends string> = [Ids] extends [never]
  ? Failure
  : Outcome<Rule, SubstituteItems<Positional, Record<Ids, Unbounded<number>>>, Keywords> extends infer Vague
    ? Vague extends Fail
      ? Failure
      : Vague
    : never

/** Every refusal of a rule has one code. That of a function says which it was. */
type ResultTerm<Result, Sources, Name> = Result extends Fail
  ? Misfit<
      Result['code'] extends 'dtype' ? 'dtype' : 'shape',
      Name extends `__${string}__` ? Result['message'] : `${Name & string}(): ${Result['message']}`
    >
  : TermOfValue<Result, Sources>

/** A list display is evaluated as a tuple for a rule, which then sees each of its items. */
export type WithExactLists<Nodes extends unknown[]> = [
  Extract<ValueOf<Nodes[number] & Fields>, { kind: 'list' | 'tuple' | 'at' }>,
] extends [never]
  ? Nodes
  : { [Place in keyof Nodes]: AsTupleNode<Nodes[Place]> }

type AsTupleNode<Node> = Node extends ListNode<infer Items extends unknown[]> | TupleNode<infer Items extends unknown[]>
  ? TupleNode<WithExactLists<Items>>
  : Node extends AtNode
    ? AtNode<Node['line'], AsTupleNode<Node['value']>>
    : Node extends KeywordNode
      ? KeywordNode<Node['name'], AsTupleNode<Node['value']>>
      : Node

/** A float that is written in the call keeps its value. */
export type WithExactFloats<Nodes, Types> = [Extract<Types[number & keyof Types], Instance<{ id: 'float' }>>] extends [
  never,
]
  ? Types
  : { [Place in keyof Types]: AsWritten<Unwrapped<ValueOf<Nodes[Place & keyof Nodes] & Fields>>, Types[Place]> }

type AsWritten<Node, Type> = Node extends FloatNode
  ? ExactFloat<Node['text'] extends `${infer Whole extends number}.${'0' | ''}` ? Whole : Node['value']>
  : Type

/** Calls a function whose result holds a rule. */
export type InvokeRule<Callee extends Fields, List> = Callee extends RuledFunction
  ? ApplyRule<Callee['returns'], List>
  : Callee extends UnboundRule
    ? ApplyRule<
        StubRule<Callee['returns']['module'], Callee['returns']['rule'], Callee['returns']['text'], Absent>,
        List
      >
    : UnknownTerm

/** The same for the right operand of an array. */
export type OperandNode<Left, Node extends Fields> = Node['kind'] extends 'list'
  ? AsArray<Left> extends Absent
    ? Node
    : Sealed<AsTupleNode<Node>>
  : Node
