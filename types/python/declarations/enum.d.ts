// Enums: classes whose assigned names are their only instances.

import type { Absent } from '../../support/absent.js'
import type { LambdaNode, NameNode } from '../../syntax/tree/expression.js'
import type { TooWide } from '../../terms/extent.js'
import type { Settle } from '../../terms/settle.js'
import type { AnyTerm, EnumLiteral, Instance, Literal, UnknownTerm } from '../../terms/term.js'
import type { ClassIds, UnionOf } from '../../terms/union.js'
import type { Plain } from '../builtins/builtin.js'
import type { TypeOf } from '../expressions/infer.js'
import type { Definition, DefinitionsOf, KeysOf, NamesOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { Local, PathOf, Trace } from '../scopes/origin.js'
import type { NextLevel, ScopeOf } from '../scopes/scope.js'
import type { Bare, CalleeOf } from '../scopes/syntax.js'
import type { ClassAt } from './class.js'

type Ancestry<Class extends Fields> = ClassIds<Class['ancestors'][number]>

/** Whether a class has the ancestor with this id. */
export type DerivesFrom<Class extends Fields, Id> = Id extends Ancestry<Class> ? true : false

export type IsEnum<Header extends AnyFrame> = Header['node']['arguments'] extends []
  ? false
  : DerivesFrom<ClassAt<Header>, 'Enum'>

/** The member that a name of the class stands for, or `Absent`. `CRIMSON = RED` is another name for `RED`. */
export type EnumMember<Header extends AnyFrame, Name extends string> = Header['node']['arguments'] extends []
  ? Absent
  : MemberValue<Header, Name> extends Absent
    ? Absent
    : IsEnum<Header> extends true
      ? EnumLiteral<Header['id'], FirstName<MemberValue<Header, Name>, Name, Header>, Instance<ClassAt<Header>, []>>
      : Absent

type FirstName<Value, Name, Header extends AnyFrame> =
  Value extends NameNode<NamesOf<ClassFrame<Header>>[number]> ? Value['name'] : Name

/** The expression that makes a name a member, or `Absent`. */
type MemberValue<Header extends AnyFrame, Name extends string> = Name extends `__${string}` | `_${string}_`
  ? Absent
  : DefinitionsOf<ClassFrame<Header>, Name>[0] extends Definition<
        infer Kind extends 'assign' | 'annotated-assign',
        any,
        infer Node extends Fields
      >
    ? UnlessFunction<Kind extends 'assign' ? Node : Bare<Node['value']>, ClassFrame<Header>>
    : DefinitionsOf<ClassFrame<Header>, Name>[0] extends { node: { decorators: [infer Decorator] } }
      ? PathOf<Decorator, ClassFrame<Header>> extends 'enum.member'
        ? Bare<Decorator>
        : Absent
      : Absent

type UnlessFunction<Value, Body extends AnyFrame> = Value extends LambdaNode
  ? Absent
  : PathOf<CalleeOf<Value>, Body> extends 'enum.nonmember' | 'staticmethod' | 'classmethod' | 'property'
    ? Absent
    : Trace<Value, Body> extends Local<'function'>
      ? Absent
      : Value

/** The members, each once. Flags combine, so an instance of one need not be a member. A huge enum stays whole. */
export type EnumChoices<Header extends AnyFrame> =
  IsEnum<Header> extends true
    ? DerivesFrom<ClassAt<Header>, 'Flag'> extends true
      ? []
      : NamesOf<ClassFrame<Header>> extends TooWide
        ? []
        : EnumMembers<Header>
    : []

export type EnumMembers<
  Header extends AnyFrame,
  Names = NamesOf<ClassFrame<Header>>,
  Found extends unknown[] = [],
> = Names extends [infer Name extends string, ...infer Rest]
  ? EnumMembers<
      Header,
      Rest,
      EnumMember<Header, Name> extends infer Member extends EnumLiteral<any, Name> ? [...Found, Member] : Found
    >
  : Found

/** The `name` or `value` of a member or of any instance of its class, as far as the class shows it. */
export type EnumPart<Self, Part, Header extends AnyFrame, Level> = Self extends EnumLiteral
  ? Part extends 'name' | '_name_'
    ? Literal<'str', Self['value']>
    : ValueOf<Self['value'], Header, Level>
  : Part extends 'name' | '_name_'
    ? Plain<'str'>
    : EachValue<EnumMembers<Header>, Header, Level, []>

type EachValue<Members, Header extends AnyFrame, Level, Found extends unknown[]> = Members extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? EachValue<Rest, Header, Level, [...Found, ValueOf<First['value'], Header, Level>]>
  : Found extends []
    ? AnyTerm
    : UnionOf<Found>

// A constructor of the enum's own may make any value of what is assigned.
type ValueOf<Name extends string, Header extends AnyFrame, Level> =
  '__new__' extends KeysOf<ClassFrame<Header>>
    ? AnyTerm
    : PathOf<CalleeOf<MemberValue<Header, Name>>, ClassFrame<Header>> extends 'enum.auto'
      ? '_generate_next_value_' extends KeysOf<ClassFrame<Header>>
        ? AnyTerm
        : Plain<DerivesFrom<ClassAt<Header>, 'StrEnum'> extends true ? 'str' : 'int'>
      : Level extends keyof NextLevel
        ? Settle<
            TypeOf<MemberValue<Header, Name>, ScopeOf<ClassFrame<Header>, NextLevel[Level]>>,
            ScopeOf<Header>['context']['host']
          >
        : UnknownTerm
