// A pair of brackets: its role, read from what stands before it, and the one token that it folds to.

import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { Bracketed, NewLine, OperandEnd } from '../tokens/token.js'
import type {
  CallNode,
  ComprehensionNode,
  DictNode,
  IndexNode,
  ListNode,
  NameNode,
  SetNode,
  TupleNode,
} from '../tree/expression.js'
import type { LoneStar } from './expression.js'
import type { Item, Overlong, UndividedRole, Unfinished } from './item.js'
import type { ParameterList } from './parameters.js'
import type { Malformed } from './parsed.js'

/** The tokens of a `def`, `class` or `type` statement up to its brackets. */
type DefinitionStart = ['def' | 'async', ...('def' | NameNode | NewLine | Bracketed<'type-parameters'>)[]]
type GenericStart = ['def' | 'async' | 'class', ...('def' | NameNode | NewLine)[]] | AliasStart
type AliasStart = [NameNode<'type'>, NameNode] | [...unknown[], ';' | ':', NameNode<'type'>, NameNode]

type Applied = OperandEnd | Bracketed<'type-parameters'>
type AfterOperand = [...unknown[], Applied] | [...unknown[], Applied, NewLine]

/** Parentheses here do not group: `a.(b)` is not `a.b`. Only an import accepts them. */
type NeedsNames = 'import' | '.' | 'class' | 'global' | 'nonlocal'
type BeforeBareNames = [...unknown[], NeedsNames] | [...unknown[], NeedsNames, NewLine]

export type RoleOf<Opener, Before> = Opener extends '['
  ? Before extends GenericStart
    ? 'type-parameters'
    : Before extends AfterOperand
      ? 'index'
      : 'list'
  : Opener extends '{'
    ? 'braces'
    : Before extends DefinitionStart
      ? 'parameters'
      : Before extends AfterOperand
        ? 'call'
        : Before extends BeforeBareNames
          ? 'names'
          : 'parentheses'

/** The token for brackets that hold `Items` and then the tokens `Last`, or a `Fail`. */
export type Folded<Role, Items extends unknown[], Last> = Role extends UndividedRole
  ? Last extends Overlong
    ? PastLimit<'tokens'>
    : Bracketed<Role, Last>
  : Last extends [] | [NewLine]
    ? Built<Role, Items, true>
    : WithLast<Role, Items, Item<Role, Last>>

export type WithLast<Role, Items extends unknown[], Last> = Last extends Fail
  ? Last
  : Last extends Unfinished<infer IfLast>
    ? WithLast<Role, Items, IfLast>
    : Items['length'] extends Limits['items']
      ? PastLimit<'items'>
      : Built<Role, [...Items, Last], Items extends [] ? false : true>

/** A comprehension whose brackets have not closed yet. */
interface OpenComprehension {
  form: ''
}

type Built<Role, Items extends unknown[], HasComma> = Role extends 'index'
  ? Items extends []
    ? Malformed<'Expected an index or a type argument between "[" and "]"'>
    : IndexNode<Items, Items extends [{ kind: 'starred' }] ? true : HasComma>
  : Role extends 'parameters'
    ? Parameters<ParameterList<Items>>
    : Role extends 'type-parameters'
      ? Items extends []
        ? Malformed<'Expected a type parameter between "[" and "]"'>
        : Bracketed<Role, Items>
      : [Extract<Items[number], OpenComprehension>] extends [never]
        ? Display<Role, Items, HasComma>
        : Comprehension<Role, Items, HasComma>

type Parameters<List> = List extends Fail ? List : Bracketed<'parameters', List>

interface Mapping {
  kind: 'entry' | 'double-starred'
}

type Display<Role, Items extends unknown[], HasComma> = Role extends 'call'
  ? [Extract<Items[number], { kind: 'keyword' | 'double-starred' }>] extends [never]
    ? CallNode<Items>
    : Arguments<Items, Items>
  : Role extends 'list'
    ? ListNode<Items>
    : Role extends 'parentheses'
      ? HasComma extends true
        ? TupleNode<Items>
        : Items extends [{ kind: 'starred' }]
          ? LoneStar
          : Items[0]
      : Items extends Mapping[]
        ? DictNode<Items>
        : [Extract<Items[number], Mapping>] extends [never]
          ? SetNode<Items>
          : Malformed<'Braces must hold either pairs of a key and a value, or single values'>

/** Checks the order of a call's arguments. `Seen` is the last of positional, keyword and double-starred that has come. */
type Arguments<Items, Rest, Seen = 'positional'> = Rest extends [{ kind: infer Kind }, ...infer After]
  ? Kind extends 'keyword' | 'double-starred'
    ? Arguments<Items, After, Seen extends 'double-starred' ? Seen : Kind>
    : [Seen, Kind] extends ['positional', unknown] | ['keyword', 'starred']
      ? Arguments<Items, After, Seen>
      : Malformed<`A positional argument cannot follow ${Seen extends 'keyword' ? 'a keyword argument' : 'a "**" argument'}`>
  : CallNode<Items>

type Comprehension<Role, Items, HasComma> = [Items, HasComma] extends [
  [ComprehensionNode<'', infer Element, infer Clauses>],
  false,
]
  ? Role extends 'call'
    ? CallNode<One<ComprehensionNode<'generator', Element, Clauses>>>
    : ComprehensionNode<FormOf<Role, Element>, Element, Clauses>
  : Malformed<'A comprehension must stand alone in its brackets'>

type FormOf<Role, Element> = Role extends 'parentheses'
  ? 'generator'
  : Role extends 'list'
    ? 'list'
    : Element extends Mapping
      ? 'dict'
      : 'set'
