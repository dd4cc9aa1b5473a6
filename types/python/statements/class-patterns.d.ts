// Class patterns: `case Point(x, y=0)`.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { KeywordNode } from '../../syntax/tree/expression.js'
import type {
  ClassObject,
  Gradual,
  Instance,
  Literal,
  NeverTerm,
  NoneTerm,
  Tuple,
  UnknownTerm,
} from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { Question, Where } from '../expressions/narrowing/narrowing.js'
import type { Member } from '../members/member.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { Unsupported } from '../walk/words.js'
import type { Match, Parts } from './patterns.js'

export type ByClass<Type, Class, Arguments, Scope extends AnyScope, Depth> =
  Possible<Where<Type, Question<'instance', Class>, true, Scope>, Type, Class> extends infer Yes
    ? Parts<Arguments, ArgumentTypes<Arguments, Yes, Scope>, Scope, Depth> extends infer Inner extends Fields
      ? Match<
          NeverTerm extends Inner['matched'][number] ? NeverTerm : Yes,
          Inner['missed'] extends NeverTerm[] ? Where<Type, Question<'instance', Class>, false, Scope> : Type,
          [Arguments, Yes] extends [KeywordNode[], unknown] | [unknown, Gradual | NeverTerm | SelfMatching]
            ? Inner['captures']
            : MatchNames<Yes, Scope> extends unknown[]
              ? Inner['captures']
              : [...Inner['captures'], ...One<Unsupported<'A positional argument of a class pattern'>>]
        >
      : never
    : never

/** Unrelated classes may have a subclass in common, but two of these built-in ones cannot. */
type Possible<Narrowed, Type, Class> = [Narrowed, MembersOf<Type>[number], Class] extends [
  UnknownTerm,
  Exclusive,
  ClassObject<Exclusive>,
]
  ? NeverTerm
  : Narrowed

type Exclusive = NoneTerm | Exclude<SelfMatching, Instance<{ id: 'float' }>>

/** The built-in classes whose one positional pattern matches the whole value, as in `int(n)`. */
type SelfMatching =
  number | Literal | Tuple | Instance<{ id: 'bool' | 'bytes' | 'dict' | 'float' | 'int' | 'list' | 'set' | 'str' }>

type ArgumentTypes<Arguments, Type, Scope extends AnyScope> = {
  [Place in keyof Arguments]: Arguments[Place] extends KeywordNode<infer Name extends string>
    ? AttributeType<Type, Name, Scope>
    : Type extends SelfMatching
      ? Type
      : MatchNames<Type, Scope> extends Record<Place, Literal<'str', infer Name extends string>>
        ? AttributeType<Type, Name, Scope>
        : UnknownTerm
}

type AttributeType<Type, Name extends string, Scope extends AnyScope> =
  Member<Type, Name, Scope> extends infer Found ? (Found extends Absent | Fail ? UnknownTerm : Found) : never

/** The literal names of the attributes that positional patterns stand for, or `Absent`. */
type MatchNames<Type, Scope extends AnyScope> =
  Member<Type, '__match_args__', Scope> extends Tuple<infer Names extends Literal[]> ? Names : Absent
