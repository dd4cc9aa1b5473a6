// The type of a name where it is read, and the references that the flow follows.

import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AttributeNode, BreakNode, IndexNode, IntNode, StringNode } from '../../syntax/tree/expression.js'
import type { Absent } from '../../terms/term.js'
import type { Fields } from '../scopes/fields.js'
import type { Lookup } from '../scopes/lookup.js'
import type { Get } from '../walk/table.js'

export type NameType<Name extends string, State extends Fields> =
  Get<State['flow'], Name> extends infer Known
    ? Known extends Absent
      ? SymbolType<Name, Lookup<State['scope'], Name>, State['memo'], State['scope']>
      : Known
    : never

type SymbolType<Name extends string, Found, Memo extends Fields, Scope extends Fields> = Found extends Absent
  ? Name extends Scope['rules']['lacks']
    ? Fail<'dialect', `"${Name}" does not exist in the ${Scope['rules']['name']} dialect`>
    : Fail<'undefined-name', `"${Name}" is not defined`>
  : Found extends Fields
    ? Found['kind'] extends 'variable'
      ? VariableType<Name, Found, Get<Memo, VariableKey<Found['owner'], Name>>, Get<Memo, 'captures'>>
      : Found['type']
    : never

/** Where the memo keeps the `Assignments` of a variable. */
export type VariableKey<Owner extends string, Name extends string> = `${Owner}:${Name}`

interface AssignmentsFields<Type, Line> {
  type: Type
  line: Line
}
/** The union of all that a variable was assigned so far, or its declared type, and the line of the last assignment. */
export type Assignments<Type = any, Line = any> = Eager<AssignmentsFields<Type, Line>>

interface CaptureFields<Owner, Flow, Memo, Outer> {
  owner: Owner
  flow: Flow
  memo: Memo
  outer: Outer
}
/** What was known in the function `Owner` where a function within it was defined. */
export type Capture<Owner = any, Flow = any, Memo = any, Outer = any> = Eager<CaptureFields<Owner, Flow, Memo, Outer>>

// An inner function sees a variable as it was narrowed at its `def`, unless the variable is assigned after that.
type VariableType<Name extends string, Found extends Fields, Assigned, Captures> = Captures extends Capture
  ? Captures['owner'] extends Found['owner']
    ? LastLine<Get<Captures['memo'], VariableKey<Found['owner'], Name>>> extends LastLine<Assigned>
      ? OrAnywhere<Get<Captures['flow'], Name>, Found, Assigned>
      : OrAnywhere<Absent, Found, Assigned>
    : VariableType<Name, Found, Assigned, Captures['outer']>
  : OrAnywhere<Absent, Found, Assigned>

type LastLine<Assigned> = Assigned extends Assignments ? Assigned['line'] : 0

type OrAnywhere<Known, Found extends Fields, Assigned> = Known extends Absent
  ? Assigned extends Assignments
    ? Assigned['type']
    : Found['type']
  : Known

/** The flow's key for a name with attributes and literal indices, as `self.rows.[0]`. Otherwise `''`. */
export type KeyOf<Node extends Fields> = Node['kind'] extends 'name' | 'walrus'
  ? Node['name']
  : Node['kind'] extends 'at'
    ? KeyOf<Node['value']>
    : Node['kind'] extends 'chain'
      ? KeyAlong<KeyOf<Node['head']>, Node['trailers']>
      : ''

type KeyAlong<Key, Trailers> = Trailers extends [infer Trailer, ...infer Rest]
  ? KeyAlong<KeyAfter<Key, Trailer>, Rest>
  : Key

export type KeyAfter<Key, Trailer> = Key extends ''
  ? ''
  : Trailer extends AttributeNode<infer Name extends string>
    ? `${Key & string}.${Name}`
    : Trailer extends BreakNode
      ? Key
      : Trailer extends IndexNode<[IntNode<any, infer Text extends string>], false>
        ? `${Key & string}.[${Text}]`
        : Trailer extends IndexNode<[StringNode<infer Text extends string>], false>
          ? `${Key & string}.["${Text}"]`
          : ''
