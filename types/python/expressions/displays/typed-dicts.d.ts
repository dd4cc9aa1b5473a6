// Typed dictionaries as values: their displays, and the operations that name one of their keys.

import type { Argument } from '../../../solver/call/arguments.js'
import type { Assign } from '../../../solver/relate/assign.js'
import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { DoubleStarredNode, StringNode } from '../../../syntax/tree/expression.js'
import type { AnyRecord, RecordBase, RecordClass, RecordKey } from '../../../terms/record.js'
import type { Gradual, Instance, Literal, Union, UnknownTerm } from '../../../terms/term.js'
import type { UnionOf } from '../../../terms/union.js'
import type { KeyNamed, KeysOfDict } from '../../declarations/typed-dict.js'
import type { AnyScope, Fields, Sealed } from '../../scopes/fields.js'
import type { Bare } from '../../scopes/syntax.js'
import type { Because, Shown } from '../../walk/words.js'
import type { Combined } from '../protocols.js'

/** The typed dictionaries among the expected types. */
export type ExpectedDicts<Choices, Found extends unknown[] = []> = Choices extends [infer Choice, ...infer Rest]
  ? ExpectedDicts<Rest, [Choice, KeysOfDict<Choice>] extends [Instance, unknown[]] ? [...Found, Choice] : Found>
  : Found

/** The type that is expected of an entry's value: the union of what each of the dictionaries has under its key. */
export type EntryHint<Dicts, Key, Found extends unknown[] = []> = [Dicts, Bare<Key>] extends [
  [infer Dict, ...infer Rest],
  StringNode<infer Name>,
]
  ? EntryHint<Rest, Key, KeyNamed<KeysOfDict<Dict>, Name> extends { type: infer Type } ? [...Found, Type] : Found>
  : Found extends []
    ? Absent
    : UnionOf<Found>

/**
 * The first of the dictionaries that a display makes, or a `Fail`. `Types` are those of its keys and values in
 * turn.
 */
export type FirstDict<Dicts, Nodes, Types, Scope extends AnyScope, Refusal = Absent> = Dicts extends [
  infer Dict,
  ...infer Rest,
]
  ? [Dict, OwnRecord<Nodes, Types, Scope>] extends [AnyRecord, infer Own extends AnyRecord]
    ? Own
    : Misfit<Dict, KeysOfDict<Dict>, Nodes, Types, never, Scope> extends infer Failure extends Fail
      ? FirstDict<Rest, Nodes, Types, Scope, Refusal extends Absent ? Failure : Refusal>
      : Dict
  : Refusal

/** Where a record is expected, a display is the record of its own entries, so that those solve its variables. */
type OwnRecord<
  Nodes,
  Types,
  Scope extends AnyScope,
  Keys extends RecordKey[] = [],
  Values extends unknown[] = [],
> = Types extends []
  ? Instance<RecordClass<Keys, RecordBase<Scope['context']>>, Values>
  : [Nodes, Types] extends [
        [infer Node, unknown, ...infer LaterNodes],
        [Literal<'str', infer Name>, infer Value, ...infer LaterTypes],
      ]
    ? Node extends DoubleStarredNode
      ? Absent
      : OwnRecord<LaterNodes, LaterTypes, Scope, [...Keys, RecordKey<Name, true>], [...Values, Value]>
    : Absent

/** `Given` is the union of the keys so far. What is spread may bring any. */
type Misfit<Dict, Keys, Nodes, Types, Given, Scope extends AnyScope> = [Nodes, Types] extends [
  [DoubleStarredNode, ...infer LaterNodes],
  [unknown, ...infer LaterTypes],
]
  ? Misfit<Dict, Keys, LaterNodes, LaterTypes, string, Scope>
  : [Nodes, Types] extends [[unknown, unknown, ...infer LaterNodes], [infer Key, infer Value, ...infer LaterTypes]]
    ? Key extends Literal<'str'>
      ? FitsKey<Dict, Sealed<KeyNamed<Keys, Key['value']>>, Key['value'], Value, Scope> extends infer Failure extends
          Fail
        ? Failure
        : Misfit<Dict, Keys, LaterNodes, LaterTypes, Given | Key['value'], Scope>
      : Key extends Gradual
        ? Misfit<Dict, Keys, LaterNodes, LaterTypes, string, Scope>
        : Fail<'typed-dict', `A key of ${Shown<Dict, Scope>} must be a literal string, not ${Shown<Key, Scope>}`>
    : Missing<Dict, Keys, Given, Scope>

type Missing<Dict, Keys, Given, Scope extends AnyScope> = Keys extends [infer First extends Fields, ...infer Rest]
  ? First extends { isRequired: false } | { name: Given }
    ? Missing<Dict, Rest, Given, Scope>
    : Fail<'typed-dict', `${Shown<Dict, Scope>} requires the key "${First['name']}"`>
  : true

type FitsKey<Dict, Key extends Fields, Name extends string, Value, Scope extends AnyScope> = Key extends Absent
  ? NoKey<Dict, Name, Scope>
  : Because<
      'typed-dict',
      `The value does not fit the key "${Name}" of ${Shown<Dict, Scope>}`,
      Assign<Value, Key['type'], Scope['context']>
    >

type NoKey<Dict, Name extends string, Scope extends AnyScope> = Fail<
  'typed-dict',
  `${Shown<Dict, Scope>} has no key "${Name}"`
>

/**
 * `dict[key]`, a `Fail`, or `Absent` if the value is no typed dictionary. Of a key that is no literal, nothing
 * is known.
 */
export type DictItem<Dict, Key, Scope extends AnyScope> =
  KeysOfDict<Dict> extends infer Keys extends unknown[]
    ? Key extends Literal<'str'>
      ? KeyNamed<Keys, Key['value']> extends { type: infer Type }
        ? Type
        : NoKey<Dict, Key['value'], Scope>
      : Key extends Union
        ? Combined<EachItem<Dict, Key['members'], Scope>>
        : UnknownTerm
    : Absent

type EachItem<Dict, Keys, Scope extends AnyScope> = { [Place in keyof Keys]: DictItem<Dict, Keys[Place], Scope> }

/** `dict[key] = value` on a typed dictionary: `true` or a `Fail`. */
export type SetDictItem<Dict, Key, Value, Scope extends AnyScope> =
  Key extends Literal<'str'>
    ? KeyNamed<KeysOfDict<Dict>, Key['value']> extends infer Found extends Fields
      ? Found extends { isWritable: false }
        ? Fail<'read-only', `The key "${Key['value']}" of ${Shown<Dict, Scope>} is read-only`>
        : FitsKey<Dict, Found, Key['value'], Value, Scope>
      : never
    : true

/** `**dict` as keyword arguments. */
export type KeyArguments<Keys, Found extends unknown[] = []> = Keys extends [infer First extends Fields, ...infer Rest]
  ? KeyArguments<Rest, [...Found, Argument<First['name'], First['type']>]>
  : Found
