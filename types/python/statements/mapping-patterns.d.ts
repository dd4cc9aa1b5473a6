// Mapping patterns: `case {"key": value, **rest}`.

import type { Fail } from '../../support/fail.js'
import type { EntryNode } from '../../syntax/tree/expression.js'
import type { Instance, NeverTerm, UnknownTerm } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { Builtin } from '../builtins/builtin.js'
import type { KeysOfDict } from '../declarations/typed-dict.js'
import type { MappingOf } from '../expressions/arguments.js'
import type { TypeOf } from '../expressions/infer.js'
import type { Indexed } from '../expressions/subscript.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { Also, Match, Miss, Parts } from './patterns.js'

export type Mappings<Entries, Types, Done extends Fields, Scope extends AnyScope, Depth> = Types extends [
  infer Type,
  ...infer Rest,
]
  ? Mapping<
      Entries,
      Type,
      Type extends Instance<{ id: 'object' }> | Variable ? UnknownTerm : Type,
      Scope,
      Depth
    > extends infer Next extends Fields
    ? Mappings<Entries, Rest, Also<Done, Next, UnionOf<[Done['missed'], Next['missed']]>>, Scope, Depth>
    : never
  : Done

/** Only a typed dictionary is sure to have a key. */
type Mapping<Entries, Type, Subject, Scope extends AnyScope, Depth> =
  MappingOf<Subject, Scope> extends [infer Key, infer Value]
    ? Parts<
        Entries,
        EntryTypes<Entries, Subject, Builtin<'dict', [Key, Value]>, Scope>,
        Scope,
        Depth
      > extends infer Inner extends Fields
      ? Match<
          NeverTerm extends Inner['matched'][number] ? NeverTerm : Subject,
          [KeysOfDict<Subject>, Inner['missed']] extends [{ isRequired: true }[], NeverTerm[]] ? NeverTerm : Type,
          Inner['captures']
        >
      : never
    : Miss<Type>

/** `Others` is the type of `**rest`. */
type EntryTypes<Entries, Type, Others, Scope extends AnyScope> = {
  [Place in keyof Entries]: Entries[Place] extends EntryNode<infer Key>
    ? Indexed<Type, TypeOf<Key, Scope>, Scope> extends infer Found
      ? Found extends Fail
        ? UnknownTerm
        : Found
      : never
    : Others
}
