// Attributes, calls and subscripts, applied one after another: `a.b(c)[d]`.

import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AttributeNode, ChainNode } from '../../syntax/tree/expression.js'
import type { Bounded } from '../../terms/extent.js'
import type { Settle } from '../../terms/settle.js'
import type { Absent, Gradual, Instance, Union, UnknownTerm } from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { Variable } from '../../terms/variable.js'
import type { IntrinsicName } from '../builtins/names.js'
import type { IsOwnSuper, Member, SuperMember } from '../members/member.js'
import type { AliasAxis, TypeSubscript } from '../members/subscript.js'
import type { Fields } from '../scopes/fields.js'
import type { Resolve } from '../scopes/lookup.js'
import type { Give, Next, Step, Then } from '../walk/machine.js'
import type { AtLine, Complain, HostOf, WithLine } from '../walk/state.js'
import type { Get } from '../walk/table.js'
import type { Shown } from '../walk/words.js'
import type { CallWith } from './call.js'
import type { Evaluate } from './evaluate.js'
import type { Intrinsic } from './intrinsics.js'
import type { NameType } from './names.js'
import type { KeyAfter } from './references.js'
import type { Subscript } from './subscript.js'

export type Chain<Head extends Fields, Trailers, Expected, State extends Fields> = Head['kind'] extends 'name'
  ? Get<State['flow'], Head['name']> extends Absent
    ? Declared<Head, [], Trailers, Expected, State>
    : Follow<Get<State['flow'], Head['name']>, Trailers, Head['name'], Expected, State>
  : Then<[Evaluate<Head>, Continue<Trailers, '', Expected>], State>

/** A dotted name may stand for what is no ordinary value: `cast(…)`, `typing.List[int]`, `Image.axis(Height)`. */
type Declared<
  Head extends Fields,
  Path extends unknown[],
  Trailers,
  Expected,
  State extends Fields,
> = Trailers extends [infer Trailer extends Fields, ...infer Rest]
  ? Trailer['kind'] extends 'attribute'
    ? Declared<Head, [...Path, Trailer], Rest, Expected, State>
    : Special<Head, Path, Trailer, State['scope']> extends infer Found
      ? Found extends Absent
        ? FromName<Head['name'], [...Path, ...Trailers], Expected, State>
        : Found extends IntrinsicName
          ? Then<[Intrinsic<Found, Trailer['arguments']>, Continue<Rest, '', Expected>], State>
          : Found extends 'super'
            ? IsOwnSuper<Trailer['arguments'], State['scope']> extends true
              ? Super<Rest, Expected, State>
              : Onward<UnknownTerm, Rest, '', Expected, State>
            : Onward<Found, Rest, '', Expected, State>
      : never
  : FromName<Head['name'], Path, Expected, State>

type Special<
  Head,
  Path extends unknown[],
  Trailer extends Fields,
  Scope extends Fields,
> = Trailer['kind'] extends 'index'
  ? TypeSubscript<ChainNode<Head, [...Path, Trailer]>, Scope>
  : Trailer['kind'] extends 'call'
    ? Path extends [...infer Before, AttributeNode<'axis'>]
      ? AliasAxis<Before extends [] ? Head : ChainNode<Head, Before>, Trailer['arguments'], Scope>
      : IntrinsicOf<Path extends [] ? Head : ChainNode<Head, Path>, Scope> extends infer Name extends
            | IntrinsicName
            | 'super'
        ? Name
        : Resolve<Path extends [] ? Head : ChainNode<Head, Path>, Scope> extends { refusal: infer Refusal }
          ? Refusal
          : Absent
    : Absent

/** The canonical name of the function that an expression names, if the checker itself knows it. Otherwise `''`. */
type IntrinsicOf<Callee, Scope extends Fields> = Resolve<Callee, Scope> extends { intrinsic: infer Name } ? Name : ''

type FromName<Name extends string, Trailers, Expected, State extends Fields> = Onward<
  NameType<Name, State>,
  Trailers,
  Name,
  Expected,
  State
>

type Super<Trailers, Expected, State extends Fields> = Trailers extends [
  AttributeNode<infer Name extends string>,
  ...infer Rest,
]
  ? SuperMember<Name, State['scope']> extends infer Found
    ? Onward<
        Found extends Absent ? Fail<'attribute', `No base class has an attribute "${Name}"`> : Found,
        Rest,
        '',
        Expected,
        State
      >
    : never
  : Follow<UnknownTerm, Trailers, '', Expected, State>

type Onward<Result, Trailers, Key, Expected, State extends Fields> = Result extends Fail
  ? Follow<UnknownTerm, Trailers, '', Expected, Complain<State, Result>>
  : Follow<Result, Trailers, Key, Expected, State>

interface Continue<Trailers, Key, Expected> extends Step {
  next: Follow<Known<Key, this['flow'], this['value']>, Trailers, Key, Expected, this['state']>
}

/** `Key` is the flow's key for the chain so far, or `''`. */
type Follow<Type, Trailers, Key, Expected, State extends Fields> = Trailers extends [
  infer Trailer extends Fields,
  ...infer Rest,
]
  ? Trailer['kind'] extends 'attribute'
    ? Onward<
        Known<KeyAfter<Key, Trailer>, State['flow'], Attribute<Type, Trailer['name'], State['scope']>>,
        Rest,
        KeyAfter<Key, Trailer>,
        Expected,
        State
      >
    : Rules<Type, Trailer, Rest, Key, Expected, State>[Trailer['kind']]
  : Give<Type, State>

/** The type of a chain such as `a.b.c`, or a `Fail`. `Absent` if it has other parts. */
export type DottedType<Head extends Fields, Trailers extends Fields[], State extends Fields> =
  | Trailers[number]['kind']
  | Head['kind'] extends 'attribute' | 'name'
  ? Attributes<NameType<Head['name'], State>, Trailers, Head['name'], State['flow'], State['scope']>
  : Absent

type Attributes<Type, Trailers, Key extends string, Flow extends Fields, Scope extends Fields> = Type extends Fail
  ? Type
  : Trailers extends [infer Trailer extends Fields, ...infer Rest]
    ? Attributes<
        Known<`${Key}.${Trailer['name']}`, Flow, Attribute<Type, Trailer['name'], Scope>>,
        Rest,
        `${Key}.${Trailer['name']}`,
        Flow,
        Scope
      >
    : Type

interface Rules<Type, Trailer extends Fields, Rest, Key, Expected, State extends Fields> {
  call: Rest extends []
    ? CallWith<Type, Trailer['arguments'], Expected, [], State>
    : CallWith<Type, Trailer['arguments'], Absent, [Continue<Rest, '', Expected>], State>
  index: Subscript<Type, Trailer, [Continue<Rest, KeyAfter<Key, Trailer>, Expected>], State>
  break: Next<[Continue<Rest, Key, Expected>, AtLine<State['line']>], Type, WithLine<State, Trailer['line']>>
}

type Known<Key, Flow extends Fields, Otherwise> = Key extends Flow['keys']
  ? Get<Flow, Key> extends Absent
    ? Otherwise
    : Get<Flow, Key>
  : Otherwise

export type Attribute<Type, Name extends string, Scope extends Fields> = Type extends Gradual
  ? Type
  : Member<Settle<Type, HostOf<Scope>>, Name, Scope> extends infer Found
    ? Found extends Absent
      ? Type extends Instance<{ id: 'type' }>
        ? UnknownTerm
        : NoAttribute<Type, Name, Scope>
      : Found extends Instance
        ? Bounded<Found>
        : Found
    : never

export type NoAttribute<Type, Name extends string, Scope extends Fields> =
  Lacking<Type extends Variable<`Self@${string}`> ? Type['bound'] : Type, Name, Scope> extends infer Subject extends
    string
    ? Eager<Fail<'attribute', `${Subject} has no attribute "${Name}"`>>
    : never

/** Of a union or a bound, it also names the part that lacks the attribute. */
type Lacking<Type, Name extends string, Scope extends Fields> = Type extends Union | Variable<any, Union | Instance>
  ? `The value is ${Shown<Type, Scope>}, and ${Shown<FirstWithout<MembersOf<Type extends Variable ? Type['bound'] : Type>, Name, Scope>, Scope>}`
  : Shown<Type, Scope>

type FirstWithout<Members, Name extends string, Scope extends Fields> = Members extends [infer First, ...infer Rest]
  ? Member<First, Name, Scope> extends Absent
    ? First
    : FirstWithout<Rest, Name, Scope>
  : UnknownTerm
