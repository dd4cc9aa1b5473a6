// The language of rules: what may follow `return` in a stub.
//
// It has parameters, `__name__`, constants, tuples, `+ - * // %`, `x[0]`, `a or b` (for the first that is not `None`),
// and `a if test else b`, where the test may be `x is None`. Besides:
// - `x.shape`, `x.dtype` and `x.ndim` read any operand: an array, a number or a nested list. `xs.shapes` and
//   `xs.dtypes` read a list of them, and `x.Name` is a type argument of an instance.
// - `Array(dtype, shape)` and the other makers of makers.d.ts take any value, known or not.
// - `Name(…)` is a rule: the library's own, or else a shared one. It gets plain values (values.d.ts), and is skipped,
//   with an unknown result, if one of them is not understood.
// - `name(…)` is another function of the stub, or makes an instance of a class with those type arguments.

import type { Sub } from '../../../arithmetic/size.js'
import type { ArrayRules } from '../../../shapes/arrays/rules.js'
import type { SizeAt } from '../../../shapes/operations/edit.js'
import type { RuleName, ShapeRules } from '../../../shapes/rules.js'
import type { Absent } from '../../../support/absent.js'
import type { Eager } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { Before } from '../../../support/text.js'
import type { ParseExpression } from '../../../syntax/parse-expression.js'
import type { IsExact } from '../../../terms/literal.js'
import type { Calculate } from '../../../terms/operators/operators.js'
import type { Run } from '../../../terms/runs/run.js'
import type { Gradual, Instance, NoneTerm, Tuple, Union, UnknownTerm } from '../../../terms/term.js'
import type { StubClass } from '../../builtins/stub.js'
import type { Fields, Sealed } from '../../scopes/fields.js'
import type { ClassEntry, Defined, DefinitionAround } from '../lookup.js'
import type { LibraryRules } from '../modules.js'
import type { CommonRules } from './common.js'
import type { Makers } from './makers.js'
import type { PartOf } from './operands.js'
import type { ArgumentIn, ReadAs, ReadRule, SlotOf, TakesAll } from './parameters.js'
import type { Linked, Outermost } from './syntax.js'
import type { ExactFloat, PlainList, PlainOf, TermOfValue, TermsOfValues, WholeOf } from './values.js'

type RuleCall<Module, Name, Rule, Positional, Keywords, Sources> = Eager<{
  module: Module
  name: Name
  rule: Rule
  positional: Positional
  keywords: Keywords
  /** The terms that were passed, as a union. The named sizes of a result are found again among them. */
  sources: Sources
}>

/** The value of a rule's text for these arguments: a term, a plain value or a `Fail`. */
export type RunRule<Module, Name, Text, Positional extends unknown[], Keywords, Sources> =
  ReadRule<Text> extends infer Rule extends Fields
    ? TakesAll<Rule, Positional, Keywords> extends true
      ? ValueOfNode<Rule['body'], RuleCall<Module, Name, Rule, Positional, Keywords, Sources>>
      : UnknownTerm
    : never

type ValueOfNode<Node extends Fields, Call extends Fields> = Node['kind'] extends 'chain'
  ? ValueOfChain<Outermost<Node>, Call>
  : Node['kind'] extends 'name'
    ? Node['name'] extends Call['rule']['names']
      ? ParameterValue<SlotOf<Call['rule']['slots'], Node['name']>, Call>
      : Call['name']
    : Node['kind'] extends 'conditional'
      ? TruthOf<PlainOf<ValueOfNode<Node['test'], Call>>> extends infer Truth extends boolean
        ? ValueOfNode<Truth extends true ? Node['whenTrue'] : Node['whenFalse'], Call>
        : UnknownTerm
      : OtherNodes<Node, Call>[Node['kind']]

interface OtherNodes<Node extends Fields, Call extends Fields> {
  int: Node['value']
  float: ExactFloat<Node['value']>
  string: Node['value']
  bool: Node['value']
  none: undefined
  unary: Sub<0, ValueOfNode<Node['value'], Call>>
  tuple: ValuesOfNodes<Linked<Node['items']>, Call, []>
  binary: Calculated<ValueOfNode<Node['first'], Call>, Node['links'], Call>
  logical: FirstGiven<ValueOfNode<Node['first'], Call>, Node['links'], Call>
  comparison: IsNone<ValueOfNode<Node['first'], Call>>
}

type TruthOf<Value> = Value extends false | 0 | undefined | []
  ? false
  : Value extends true | [unknown, ...unknown[]]
    ? true
    : IsExact<Value> extends true
      ? true
      : UnknownTerm

type IsNone<Value> = Value extends undefined | NoneTerm ? true : Value extends Gradual | Union ? UnknownTerm : false

type FirstGiven<Value, Links, Call extends Fields> = Value extends undefined | NoneTerm
  ? Links extends [infer Link extends Fields, ...infer Rest]
    ? FirstGiven<ValueOfNode<Link['value'], Call>, Rest, Call>
    : Value
  : Value

type Calculated<Left, Links, Call extends Fields> = Left extends Fail
  ? Left
  : Links extends [infer Link extends Fields, ...infer Rest]
    ? ValueOfNode<Link['value'], Call> extends infer Right
      ? Calculated<Right extends Fail ? Right : Calculate<Link['operator'], WholeOf<Left>, WholeOf<Right>>, Rest, Call>
      : never
    : Left

/** The values of a `Linked` list, or the first `Fail`. */
type ValuesOfNodes<List extends Fields, Call extends Fields, Done extends unknown[]> = List extends Absent
  ? Done
  : ValueOfNode<List['node'], Call> extends infer Value
    ? Value extends Fail
      ? Value
      : ValuesOfNodes<
          List['rest'],
          Call,
          List['isStarred'] extends true ? [...Done, ...Unpacked<Value>] : [...Done, Value]
        >
    : never

type Unpacked<Value> = Value extends unknown[]
  ? Value
  : Value extends Tuple<infer Items extends unknown[]>
    ? Items
    : number[]

type ParameterValue<Slot extends Fields, Call extends Fields> =
  ArgumentIn<Slot, Call['positional'], Call['keywords']> extends infer Value
    ? [Value] extends [undefined]
      ? undefined
      : Value extends Absent
        ? DefaultValue<Slot['default']>
        : Value extends Run
          ? UnknownTerm
          : ReadAs<Value, Slot, Call['module']>
    : never

type DefaultValue<Text> = Text extends ''
  ? UnknownTerm
  : Text extends 'None'
    ? undefined
    : ValueOfNode<Sealed<ParseExpression<Text>>, RuleCall<'', '', Absent, [], unknown, never>>

type ValueOfChain<Last extends Fields, Call extends Fields> = Last['kind'] extends 'call'
  ? Called<Last['name'], ValuesOfNodes<Last['arguments'], Call, []>, Call>
  : ValueOfNode<Last['owner'], Call> extends infer Owner
    ? Owner extends Fail
      ? Owner
      : Last['kind'] extends 'attribute'
        ? PartOf<TermOfValue<Owner, Call['sources']>, Last['name'], Call['module']>
        : ItemOf<PlainOf<Owner>, PlainOf<ValueOfNode<Last['index'], Call>>>
    : never

type ItemOf<List, Index> = [List, Index] extends [unknown[], number]
  ? List extends number[]
    ? SizeAt<List, Index>
    : List[Index & keyof List]
  : UnknownTerm

type Called<Name extends string, Values, Call extends Fields> = Values extends unknown[]
  ? Name extends keyof Makers<[], never, never>
    ? Makers<Values, Call['module'], Call['sources']>[Name]
    : IsRule<Name, Call['module']> extends true
      ? CallRule<Name, Values, Call['module']>
      : (
            Name extends 'bool' | 'int' | 'float' | 'complex'
              ? Absent
              : DefinitionAround<Call['module'], Name>
          ) extends infer Found extends Defined
        ? Found['entry'] extends ClassEntry
          ? Instance<StubClass<Found['path']>, TermsOfValues<Values, Call['sources']>>
          : RunRule<Found['module'], Name, Found['entry'][0], Values, unknown, Call['sources']>
        : Instance<StubClass<Name>, TermsOfValues<Values, Call['sources']>>
  : Values

type IsRule<Name, Module> = Name extends
  | keyof RulesOfModule<Module, []>
  | keyof CommonRules<[]>
  | keyof ArrayRules<[]>
  | RuleName
  ? true
  : false

type RulesOfModule<Module, Args extends unknown[]> = LibraryRules<Args>[Before<Module, '.'> & keyof LibraryRules<[]>]

/** The result of the rule that a module knows by this name. */
export type CallRule<Name, Values, Module> =
  PlainList<Values> extends infer Args extends unknown[]
    ? Name extends keyof RulesOfModule<Module, []>
      ? RulesOfModule<Module, Args>[Name & keyof RulesOfModule<Module, Args>]
      : Name extends keyof CommonRules<[]>
        ? CommonRules<Args>[Name]
        : Name extends RuleName
          ? ShapeRules<Args>[Name]
          : ArrayRules<Args>[Name & keyof ArrayRules<[]>]
    : UnknownTerm
