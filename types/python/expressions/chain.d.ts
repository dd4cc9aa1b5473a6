// Attributes, calls and subscripts, applied one after another: `a.b(c)[d]`.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { AttributeNode, CallNode, ChainNode, NameNode } from '../../syntax/tree/expression.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { IntrinsicName } from '../builtins/names.js'
import type { ChangingMethod, IsChangedInPlace, NoteMethod } from '../evidence/changes.js'
import type { IsOwnSuper, SuperMember } from '../members/member.js'
import type { AliasAxis, TypeSubscript } from '../members/subscript.js'
import type { AnyScope, AnyState, AnyTable, Fields } from '../scopes/fields.js'
import type { Resolve } from '../scopes/lookup.js'
import type { Route, TraceSteps } from '../trace/entry.js'
import type { IsInModule, KnownAttribute } from '../trace/self.js'
import type { Followed, Give, Next, Step, Then } from '../walk/machine.js'
import type { AtLine, Complain, WithLine } from '../walk/state.js'
import type { Get } from '../walk/table.js'
import type { CallWith } from './call.js'
import type { Evaluate } from './evaluate.js'
import type { Intrinsic } from './intrinsics.js'
import type { NameType } from './names.js'
import type { KeyAfter, Trailing } from './narrowing/references.js'
import type { Subscript } from './subscript.js'

export type Chain<Head extends Fields, Trailers, Expected, State extends AnyState> = Head['kind'] extends 'name'
  ? Get<State['flow'], Head['name']> extends Absent
    ? Declared<Head, [], Trailers, Expected, State>
    : Follow<Get<State['flow'], Head['name']>, Trailers, Head['name'], Expected, State, Route<Head, Trailers>>
  : Then<[Evaluate<Head>, Continue<Trailers, '', Expected>], State>

/** A dotted name may stand for what is no ordinary value: `cast(…)`, `typing.List[int]`, `Image.axis(Height)`. */
type Declared<
  Head extends Fields,
  Path extends unknown[],
  Trailers,
  Expected,
  State extends AnyState,
> = Trailers extends [infer Trailer extends Fields, ...infer Rest]
  ? IsOnPath<Trailer, Rest> extends true
    ? Declared<Head, [...Path, Trailer], Rest, Expected, State>
    : SpecialForm<Head, Path, Trailer, State['scope']> extends infer Found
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

type IsOnPath<Trailer extends Fields, Rest> = Trailer['kind'] extends 'attribute'
  ? true
  : [Trailer['kind'], Rest] extends ['index', [AttributeNode<'axis'>, CallNode, ...unknown[]]]
    ? true
    : false

/** What `Head.Path` and one more trailer mean, if they are no ordinary subscript or call. Otherwise `Absent`. */
type SpecialForm<
  Head,
  Path extends unknown[],
  Trailer extends Fields,
  Scope extends AnyScope,
> = Trailer['kind'] extends 'index'
  ? TypeSubscript<ChainNode<Head, [...Path, Trailer]>, Scope>
  : Trailer['kind'] extends 'call'
    ? Path extends [...infer Before, AttributeNode<'axis'>]
      ? AliasAxis<Trailing<Head, Before>, Trailer['arguments'], Scope>
      : Path extends [...infer Before, AttributeNode<'axes'>, AttributeNode<'index'>]
        ? AliasAxis<Trailing<Head, Before>, Trailer['arguments'], Scope>
        : SpecialCall<Resolve<Trailing<Head, Path>, Scope>>
    : Absent

/** The name of a function that the checker itself handles, the reason why a symbol cannot be called, or `Absent`. */
type SpecialCall<Callee> = Callee extends { intrinsic: infer Name extends IntrinsicName | 'super' }
  ? Name
  : Callee extends { refusal: infer Refusal }
    ? Refusal
    : Absent

type FromName<Name extends string, Trailers, Expected, State extends AnyState> = Onward<
  NameType<Name, State>,
  Trailers,
  Name,
  Expected,
  State,
  Route<NameNode<Name>, Trailers>
>

type Super<Trailers, Expected, State extends AnyState> = Trailers extends [
  AttributeNode<infer Name extends string>,
  ...infer Rest,
]
  ? SuperMember<Name, State['scope']> extends infer Found
    ? Onward<
        Found extends Absent
          ? IsInModule<State['scope']> extends true
            ? UnknownTerm
            : Fail<'attribute', `No base class has an attribute "${Name}"`>
          : Found,
        Rest,
        '',
        Expected,
        State
      >
    : never
  : Follow<UnknownTerm, Trailers, '', Expected, State>

type Onward<Result, Trailers, Key, Expected, State extends AnyState, Via extends Fields = Absent> = Result extends Fail
  ? Follow<UnknownTerm, Trailers, '', Expected, Complain<State, Result>>
  : Follow<Result, Trailers, Key, Expected, State, Via>

interface Continue<Trailers, Key, Expected> extends Step {
  next: Follow<
    KnownOr<Key, this['flow'], this['value']>,
    Trailers,
    Key,
    Expected,
    this['state'],
    Route<this['value'], Trailers>
  >
}

/** `Key` is the flow's key for the chain so far, or `''`. `Via` is the `Route` by which a trace would get here. */
type Follow<Type, Trailers, Key, Expected, State extends AnyState, Via extends Fields = Absent> = Trailers extends [
  infer Trailer extends Fields,
  ...infer Rest,
]
  ? Trailer['kind'] extends 'attribute'
    ? (Trailer['name'] extends ChangingMethod ? IsChangedInPlace<Type, State> : false) extends true
      ? Followed<
          Onward<KnownAttribute<Type, Trailer['name'], State['scope']>, Rest, '', Expected, State>,
          [NoteMethod<Key, Type, Trailer['name']>]
        >
      : Onward<
          KnownOr<KeyAfter<Key, Trailer>, State['flow'], KnownAttribute<Type, Trailer['name'], State['scope']>>,
          Rest,
          KeyAfter<Key, Trailer>,
          Expected,
          State,
          Via
        >
    : Rules<Type, Trailer, Rest, Key, Expected, State, TraceSteps<Type, Via, Key, Trailer, State>>[Trailer['kind']]
  : Give<Type, State>

/** The type of a chain such as `a.b.c`, or a `Fail`. `Absent` if it has other parts. */
export type DottedType<Head extends Fields, Trailers extends Fields[], State extends AnyState> =
  | Trailers[number]['kind']
  | Head['kind'] extends 'attribute' | 'name'
  ? Attributes<NameType<Head['name'], State>, Trailers, Head['name'], State['flow'], State['scope']>
  : Absent

type Attributes<Type, Trailers, Key extends string, Flow extends AnyTable, Scope extends AnyScope> = Type extends Fail
  ? Type
  : Trailers extends [infer Trailer extends Fields, ...infer Rest]
    ? Attributes<
        KnownOr<`${Key}.${Trailer['name']}`, Flow, KnownAttribute<Type, Trailer['name'], Scope>>,
        Rest,
        `${Key}.${Trailer['name']}`,
        Flow,
        Scope
      >
    : Type

interface Rules<Type, Trailer extends Fields, Rest, Key, Expected, State extends AnyState, Traced extends unknown[]> {
  call: Rest extends []
    ? CallWith<Type, Trailer['arguments'], Expected, Traced, State>
    : CallWith<Type, Trailer['arguments'], Absent, [...Traced, Continue<Rest, '', Expected>], State>
  index: Subscript<Type, Trailer, [...Traced, Continue<Rest, KeyAfter<Key, Trailer>, Expected>], State>
  break: Next<[Continue<Rest, Key, Expected>, AtLine<State['line']>], Type, WithLine<State, Trailer['line']>>
}

/** What the flow knows under a key, or else `Otherwise`. */
type KnownOr<Key, Flow extends AnyTable, Otherwise> = Key extends Flow['keys']
  ? Get<Flow, Key> extends Absent
    ? Otherwise
    : Get<Flow, Key>
  : Otherwise
