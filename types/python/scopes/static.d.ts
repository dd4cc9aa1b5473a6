// Tests that a type checker decides from their text: `TYPE_CHECKING`, and comparisons of `sys.version_info` and
// `sys.platform`. The source is read as Python 3.14 on Linux.

import type { Absent } from '../../support/absent.js'
import type {
  AtNode,
  AttributeNode,
  ChainNode,
  ComparisonNode,
  IntNode,
  LinkNode,
  NameNode,
  StringNode,
  TupleNode,
  UnaryNode,
} from '../../syntax/tree/expression.js'
import type { Bare } from './syntax.js'

/** `true` or `false`, or `Absent` for any other test. */
export type StaticTruth<Test> = TruthOf<WithoutLines<Bare<Test>>>

/** Within brackets, an operand carries its line. */
type WithoutLines<Test> =
  Test extends ComparisonNode<infer First, [LinkNode<infer Operator, AtNode<any, infer Second>>]>
    ? ComparisonNode<Bare<First>, [LinkNode<Operator, Second>]>
    : Test

type TruthOf<Test> = Test extends NameNode<'TYPE_CHECKING'> | ChainNode<NameNode, [AttributeNode<'TYPE_CHECKING'>]>
  ? true
  : Test extends ComparisonNode<
        System<'platform'>,
        [LinkNode<infer Operator extends '==' | '!=', StringNode<infer Name>>]
      >
    ? [Operator, Name] extends ['==', 'linux']
      ? true
      : Operator extends '=='
        ? false
        : Name extends 'linux'
          ? false
          : true
    : Test extends UnaryNode<'not', infer Operand>
      ? Negated<StaticTruth<Operand>>
      : Test extends ComparisonNode<
            System<'version_info'>,
            [LinkNode<infer Operator, TupleNode<[IntNode<infer Major>, ...infer Rest]>>]
          >
        ? Operator extends '>=' | '>'
          ? HasReached<Major, Rest>
          : Operator extends '<' | '<='
            ? Negated<HasReached<Major, Rest>>
            : Absent
        : Absent

type System<Name> = ChainNode<NameNode<'sys'>, [AttributeNode<Name>]>

type Negated<Truth> = Truth extends boolean ? (Truth extends true ? false : true) : Absent

type HasReached<Major, Rest> = Major extends 3
  ? Rest extends [] | [IntNode<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14>, ...unknown[]]
    ? true
    : false
  : Major extends 2
    ? true
    : false
