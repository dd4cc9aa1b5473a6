// Decorators: those that the checker understands by name, and those that it applies as calls.

import type { Argument, Call } from '../../solver/call/call.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AttributeNode, ChainNode, NameNode } from '../../syntax/tree/expression.js'
import type { Callable, Overloaded, Parameter } from '../../terms/callable.js'
import type { SubscriptName } from '../../terms/dialect.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { ClassObject, Gradual, UnknownTerm } from '../../terms/term.js'
import type { FailAt } from '../diagnostic.js'
import type { TypeOf } from '../expressions/infer.js'
import type { AnySelf } from '../members/bind.js'
import type { MemberOf } from '../members/member.js'
import type { AnyFrame, AnyScope, Fields } from '../scopes/fields.js'
import type { BuiltIn, Foreign, Local, PathOf, Trace } from '../scopes/origin.js'
import type { NextLevel, ScopeOf } from '../scopes/scope.js'
import type { Bare, CalleeOf } from '../scopes/syntax.js'
import type { Shown } from './checks/reports.js'
import type { FrameOf, PlainType } from './function.js'

/** What a decorator means. Only an `'applied'` one is called, and a `'foreign'` one gives an unknown result. */
export type MarkOf<Decorator, Frame extends AnyFrame> =
  Trace<CalleeOf<Decorator> extends Absent ? Decorator : CalleeOf<Decorator>, Frame> extends infer Origin
    ? Origin extends BuiltIn<keyof Marks> | Foreign<keyof Marks>
      ? Marks[Origin['name']]
      : Origin extends Foreign
        ? 'foreign'
        : Bare<Decorator> extends ChainNode<
              NameNode,
              [...AttributeNode[], AttributeNode<infer Accessor extends 'setter' | 'getter' | 'deleter'>]
            >
          ? Accessor
          : MakesRecords<Origin> extends true
            ? 'foreign'
            : 'applied'
    : never

// What a function under `@dataclass_transform` does to a class is as little known as if it were foreign.
type MakesRecords<Origin> =
  Origin extends Local<'function', infer Frame extends Fields, any, infer Definitions extends Fields[]>
    ? 'dataclass_transform' extends CalledPaths<Definitions[number]['node']['decorators'][number], Frame>
      ? true
      : false
    : false

type CalledPaths<Decorator, Frame extends AnyFrame> = Decorator extends unknown
  ? PathOf<CalleeOf<Decorator>, Frame>
  : never

interface Marks
  extends Record<Exclude<SubscriptName, 'subscriptableclassmethod' | 'subscriptablefunction'>, 'subscriptable'> {
  classmethod: 'classmethod'
  final: 'final'
  overload: 'overload'
  override: 'override'
  property: 'property'
  staticmethod: 'staticmethod'
  subscriptableclassmethod: 'subscriptable' | 'classmethod'
  subscriptablefunction: 'subscriptable' | 'staticmethod'
  dataclass_transform: 'transform'
  deprecated: 'transparent'
  no_type_check: 'transparent'
  runtime_checkable: 'transparent'
  // These are from other modules, but so common that losing the function or the class to them would hide real errors.
  'abc.abstractmethod': 'abstract'
  'abc.abstractclassmethod': 'abstract' | 'classmethod'
  'abc.abstractproperty': 'abstract' | 'property'
  'abc.abstractstaticmethod': 'abstract' | 'staticmethod'
  'dataclasses.dataclass': 'dataclass'
  'functools.cached_property': 'property' | 'cached'
  'functools.wraps': 'transparent'
  'enum.unique': 'transparent'
  'warnings.deprecated': 'transparent'
}

/** The marks of all decorators of a function's frame or a class's header, as a union. */
export type MarksOf<Frame extends AnyFrame, Decorator = Frame['node']['decorators'][number]> = Decorator extends unknown
  ? MarkOf<Decorator, Frame['parent']>
  : never

interface DecoratedFields<Type, Reports> {
  type: Type
  reports: Reports
}
type Decorated<Type, Reports> = Eager<DecoratedFields<Type, Reports>>

/** `Type` after the decorators of a function's frame or a class's header, with the reports of the calls that fail. */
export type Decorate<Type, Frame extends AnyFrame, Level> = [Extract<MarksOf<Frame>, 'applied' | 'foreign'>] extends [
  never,
]
  ? Decorated<Type, []>
  : Level extends keyof NextLevel
    ? Outwards<Frame['node']['decorators'], Type, ScopeOf<Frame['parent'], NextLevel[Level]>, []>
    : Decorated<UnknownTerm, []>

type Outwards<Decorators, Type, Scope extends AnyScope, Reports extends unknown[]> = Decorators extends [
  ...infer Outer,
  infer Inner extends Fields,
]
  ? MarkOf<Inner, Scope['frame']> extends 'applied'
    ? Applied<DecoratorType<Inner['value'], Scope>, Type, Scope['context']> extends infer Result
      ? Result extends Fail
        ? Outwards<Outer, UnknownTerm, Scope, [FailAt<Inner['line'], Result>, ...Reports]>
        : Outwards<Outer, Result, Scope, Reports>
      : never
    : Outwards<Outer, MarkOf<Inner, Scope['frame']> extends 'foreign' ? UnknownTerm : Type, Scope, Reports>
  : Decorated<Type, Reports>

/** A plain function needs no inference to be found, which leaves a level for the wrapper that it returns. */
type DecoratorType<Node, Scope extends AnyScope> = [Scope['level'], Trace<Node, Scope['frame']>] extends [
  1,
  Local<
    'function',
    infer Frame extends Fields & { kind: 'module' },
    any,
    [infer Only extends Fields & { node: { decorators: [] } }]
  >,
]
  ? PlainType<FrameOf<Only, Frame>, 0>
  : TypeOf<Node, Scope>

/** A decorator may name the class of `self`, as in `Callable[Concatenate["Client", P], R]`, which is no `Self`. */
type Applied<Decorator, Type, Context extends Fields> =
  CallWith<Decorator, Type, Context> extends infer Result
    ? [Result, Type] extends [Fail, Callable<[infer First extends Parameter, ...unknown[]]>]
      ? (First['type'] extends ClassObject<infer Of> ? Of : First['type']) extends infer Self extends AnySelf
        ? CallWith<Decorator, Substitute<Type, Record<Self['id'], Self['bound']>>, Context>
        : Result
      : Result
    : never

type CallWith<Decorator, Type, Context extends Fields> = Decorator extends Callable | Overloaded
  ? Call<Decorator, One<Argument<'', Type>>, Context> extends infer Result
    ? Result extends { returns: infer Returns }
      ? Decorator extends Callable<[Parameter<any, any, UnknownTerm | Unbounded<UnknownTerm>>, ...unknown[]]>
        ? Informative<Returns, Type>
        : Returns
      : Result
    : never
  : Decorator extends Gradual | { kind: 'union' }
    ? UnknownTerm
    : MemberOf<Decorator, '__call__', Context> extends infer Method
      ? Method extends Absent
        ? Fail<'not-callable', `"${Shown<Decorator>}" is not callable, so it cannot be a decorator`>
        : Method extends Callable | Overloaded
          ? CallWith<Method, Type, Context>
          : UnknownTerm
      : never

// A decorator without annotations is taken to keep the function as it is, as other checkers take it.
type Informative<Returns, Original> = Returns extends UnknownTerm
  ? Original
  : Returns extends Callable<any, UnknownTerm>
    ? Original extends Callable<any, UnknownTerm>
      ? Returns
      : Original
    : Returns
