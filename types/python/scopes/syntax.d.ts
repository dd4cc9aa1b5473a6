// Small questions about syntax that declarations keep asking.

import type { Absent } from '../../support/absent.js'
import type { AtNode, CallNode, ChainNode, KeywordNode } from '../../syntax/tree/expression.js'
import type { Fields } from './fields.js'

/** An expression without its line. */
export type Bare<Node> = Node extends AtNode ? Node['value'] : Node

/** The line of an expression whose holder starts on `Line`. */
export type LineOf<Node, Line> = Node extends AtNode ? Node['line'] : Line

/** What is called, if the expression is a call; else `Absent`. */
export type CalleeOf<Node> =
  Bare<Node> extends ChainNode<infer Head, [...infer Before, CallNode]> ? ChainNode<Head, Before> : Absent

/** The arguments, if the expression is a call; else none. */
export type ArgumentsOf<Node> =
  Bare<Node> extends ChainNode<any, [...unknown[], CallNode<infer Arguments>]> ? Arguments : []

/** The value of a keyword argument, or `Absent`. */
export type KeywordValue<Arguments, Name> = Arguments extends [infer First, ...infer Rest]
  ? First extends KeywordNode<Name>
    ? Bare<First['value']>
    : KeywordValue<Rest, Name>
  : Absent

/** The value of a keyword argument that is written as `True` or `False`, or `Default`. */
export type Flag<Arguments, Name, Default = false> =
  KeywordValue<Arguments, Name> extends { kind: 'bool'; value: infer Value } ? Value : Default

export type Positionals<Arguments, Found extends unknown[] = []> = Arguments extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Positionals<Rest, First['kind'] extends 'keyword' | 'double-starred' ? Found : [...Found, First]>
  : Found

/** The members of a list that are of a kind. */
export type OfKind<List, Kind, Found extends unknown[] = []> = List extends [infer First extends Fields, ...infer Rest]
  ? OfKind<Rest, Kind, First['kind'] extends Kind ? [...Found, First] : Found>
  : Found

/** The names in a list of parameters or type parameters, as a union. */
export type NamesIn<Nodes> = Nodes extends Fields[] ? Nodes[number]['name'] : never
