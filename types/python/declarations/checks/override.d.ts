// The checks that a member can stand in for the one that it overrides.

import type { Assign } from '../../../solver/relate/assign.js'
import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { Callable, Overloaded, Parameter } from '../../../terms/callable.js'
import type { Substitute } from '../../../terms/substitute.js'
import type { Instance } from '../../../terms/term.js'
import type { InheritedOwnerOf, OwnAttribute } from '../../members/attribute.js'
import type { Bind, BindingsFor, IsDescriptor } from '../../members/bind.js'
import type { IsUnannotated } from '../../modules/unannotated.js'
import type { AnyFrame, Fields, Sealed } from '../../scopes/fields.js'
import type { ClassFrame } from '../../scopes/frame.js'
import type { FindOwn, Local } from '../../scopes/origin.js'
import type { ScopeOf } from '../../scopes/scope.js'
import type { ClassAt, SelfOf } from '../class.js'
import type { IsClassOverload } from '../class-overloads.js'
import type { MarksOf } from '../decorators.js'
import type { FrameOf, ReceiverOf } from '../function.js'
import type { OwnInstance, SignaturesOf } from '../generics.js'
import type { DeclaredIn } from '../variable.js'
import type { ErrorAt, Shown } from './reports.js'

/** Each class has its own constructor, and a name with two leading underscores is private to its class. */
type IsOverridable<Name> = Name extends
  | '__init__'
  | '__new__'
  | '__init_subclass__'
  | '__post_init__'
  | '__slots__'
  | '__match_args__'
  | '__hash__'
  ? false
  : Name extends `__${string}__`
    ? true
    : Name extends `__${string}`
      ? false
      : true

export type CheckMethodOverride<
  Name extends string,
  Method extends AnyFrame,
  Header extends AnyFrame = Method['parent']['parent'],
> =
  InheritedOwnerOf<ClassAt<Header>, Name> extends infer Base
    ? Base extends Instance
      ? [IsOverridable<Name>, IsClassOverload<Header> | IsUnannotated<Method>] extends [true, false]
        ? CheckAgainst<Base, Name, Method, Header>
        : []
      : [Base, 'override'] extends [Absent, MarksOf<Method>]
        ? ErrorAt<
            Method['line'],
            'override',
            `"${Name}" is marked as an override, but no base of "${Header['node']['name']}" has it`
          >
        : []
    : never

type CheckAgainst<Base extends Fields, Name extends string, Method extends AnyFrame, Header extends AnyFrame> =
  IsFinal<Base['class'], Name> extends true
    ? ErrorAt<Method['line'], 'final', `"${Name}" is final in "${Base['class']['name']}" and cannot be overridden`>
    : [OwnAttribute<Base['class'], Name, 2>['binds'], ReceiverOf<Method>] extends ['class', 'self']
      ? CheckStatic<Name, Base['class'], Method>
      : CheckFit<
          Seen<OwnInstance<ClassAt<Header>>, Name, Header>,
          Seen<Base, Name, Header>,
          Name,
          Base['class'],
          Method
        >

type CheckStatic<Name extends string, Base extends Fields, Method extends Fields> = ErrorAt<
  Method['line'],
  'override',
  `"${Name}" can be called on the class "${Base['name']}", so its override cannot need an instance`
>

type IsFinal<Class extends Fields, Name extends string> = Class['origin'] extends 'source'
  ? FindOwn<ClassFrame<Class['header']>, Name> extends Local<
      'function',
      infer Body extends Fields,
      any,
      [...unknown[], infer Last extends Fields]
    >
    ? 'final' extends MarksOf<FrameOf<Last, Body>>
      ? true
      : false
    : false
  : false

/** The member that `Owner` has, as an instance of the class sees it. Only what is declared counts. */
type Seen<
  Owner extends Fields,
  Name extends string,
  Header extends AnyFrame,
  Self extends Fields = OwnInstance<ClassAt<Header>>,
> = Bind<
  OwnAttribute<Owner['class'], Name, LevelFor<Owner['class'], Name>>,
  BindingsFor<Owner, Self, Self>,
  Self,
  'instance',
  ContextIn<Header>
>

/** The decorators of a method with a return annotation are applied. Nothing else is inferred. */
type LevelFor<Class extends Fields, Name extends string> = Class['origin'] extends 'source'
  ? FindOwn<ClassFrame<Class['header']>, Name> extends Local<'function', any, any, [infer Only extends Fields]>
    ? Only['node']['decorators'] extends []
      ? 2
      : Only['node']['signature']['returns'] extends Absent
        ? 2
        : 1
    : 2
  : 2

type ContextIn<Header extends AnyFrame> = ScopeOf<ClassFrame<Header>>['context']

type CheckFit<Own, Inherited, Name extends string, Base extends Fields, Method extends AnyFrame> = [Own] extends [Fail]
  ? []
  : Inherited extends Fail
    ? []
    : FitsOne<
          Own,
          Inherited extends Callable | Overloaded ? SignaturesOf<Inherited> : [Inherited],
          Name,
          ScopeOf<Method>['context']
        > extends true
      ? []
      : ErrorAt<
          Method['line'],
          'override',
          `"${Name}" is "${Shown<Own>}", which cannot override the "${Shown<Inherited>}" of "${Base['name']}"`
        >

type FitsOne<Own, Inherited, Name, Context> = Inherited extends [infer First, ...infer Rest]
  ? Assign<Own, Relaxed<First, Name>, Context> extends Fail
    ? FitsOne<Own, Rest, Name, Context>
    : true
  : false

/** Nobody passes the arguments of an operator by name, nor a private one, so an override may rename them. */
type Relaxed<Inherited, Name> = Inherited extends Callable
  ? Callable<
      Unnamed<Inherited['parameters'], Name, []>,
      Inherited['returns'],
      Inherited['variables'],
      Inherited['sizes']
    >
  : Inherited

type Unnamed<Parameters, Method, Found extends unknown[]> = Parameters extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? Unnamed<
      Rest,
      Method,
      [
        ...Found,
        [First['kind'], Method, First['name']] extends
          | ['standard', `__${string}__`, string]
          | ['standard', string, `_${string}`]
          ? Parameter<'positional', First['name'], First['type'], First['default']>
          : First,
      ]
    >
  : Found

/** An attribute that can be assigned must keep its type. One that cannot may narrow it. */
export type CheckAttributeOverride<Name extends string, Line, Header extends AnyFrame> = [
  IsOverridable<Name>,
  InheritedOwnerOf<ClassAt<Header>, Name>,
] extends [true, infer Base extends Instance<{ origin: 'source' }>]
  ? OwnAttribute<Base['class'], Name, 2>['accepts'] extends infer Accepts
    ? Accepts extends Fail<'final'>
      ? ErrorAt<Line, 'final', `"${Name}" is Final in "${Shown<Base>}" and cannot be overridden`>
      : Accepts extends Absent
        ? []
        : CheckAttributeFit<
            Seen<OwnInstance<ClassAt<Header>>, Name, Header>,
            Seen<Base, Name, Header>,
            Accepts,
            `"${Name}"`,
            Base,
            Line,
            ContextIn<Header>
          >
    : never
  : []

type CheckAttributeFit<Own, Inherited, Accepts, Name extends string, Base, Line, Context> = Inherited extends Fail
  ? []
  : Assign<Own, Inherited, Context> extends Fail
    ? ErrorAt<
        Line,
        'override',
        `${Name} is "${Shown<Own>}", which cannot override the "${Shown<Inherited>}" of "${Shown<Base>}"`
      >
    : Accepts extends Fail
      ? []
      : Assign<Inherited, Own, Context> extends Fail
        ? ErrorAt<
            Line,
            'override',
            `${Name} can be assigned, so it must stay "${Shown<Inherited>}" as in "${Shown<Base>}", not become "${Shown<Own>}"`
          >
        : []

/** The type that a base declares for a name which the class only assigns, or `Absent`. */
export type InheritedDeclaration<Name extends string, Header extends AnyFrame> = Header['node']['arguments'] extends []
  ? Absent
  : [IsOverridable<Name>, InheritedOwnerOf<ClassAt<Header>, Name>] extends [
        true,
        infer Base extends Instance<{ origin: 'source' }>,
      ]
    ? FindOwn<ClassFrame<Sealed<Base['class']>['header']>, Name> extends Local<
        'annotated-assign',
        infer Body extends Fields,
        any,
        [infer First extends Fields, ...unknown[]]
      >
      ? DeclaredIn<First, Body> extends infer Type
        ? IsDescriptor<Type, '__get__'> extends true
          ? Absent
          : Substitute<Type, BindingsFor<Base, OwnInstance<ClassAt<Header>>, SelfOf<ClassAt<Header>>>>
        : never
      : Absent
    : Absent
