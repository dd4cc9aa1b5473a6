// The attributes of a class, before anything is bound, and which of its ancestors has each.

import type { IsAssignable } from '../../solver/relate/assign.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AttributeNode, ChainNode, NameNode } from '../../syntax/tree/expression.js'
import type { Callable, Parameter, PlainCallable } from '../../terms/callable.js'
import type { EnumLiteral, Instance, Literal, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { ElementType } from '../../terms/union.js'
import type { Plain } from '../builtins/builtin.js'
import type { StubAttribute, StubClass, StubHas } from '../builtins/stub.js'
import type { ClassAt, SelfOf } from '../declarations/class.js'
import type { MarksOf } from '../declarations/decorators.js'
import type { EnumMember, IsEnum } from '../declarations/enum.js'
import type { DecoratedType, FrameOf, FunctionValue, ReceiverOf, SignatureOf } from '../declarations/function.js'
import type { LineageOf } from '../declarations/lineage.js'
import type { GeneratedNames, IsFrozen, RecordParameters } from '../declarations/record.js'
import type { IsTypedDict } from '../declarations/typed-dict.js'
import type { AssignedTypes, DeclaredIn, InferredFrom, Joined, QualifiersIn } from '../declarations/variable.js'
import type { LayerModule } from '../modules/torch/layers.js'
import type { DefinitionsOf, KeysOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { Meaning } from '../scopes/meaning.js'
import type { FindOwn, Local } from '../scopes/origin.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { SymbolOf } from '../scopes/symbol.js'
import type { IsDescriptor } from './bind.js'
import type { EachWithoutSizesOf, WithoutSizesOf } from './outlive.js'
import type { SelfDeclaration, SelfNames, SitesOf } from './self-attributes.js'

interface AttributeFields<Binds, Type, Accepts> {
  binds: Binds
  type: Type
  accepts: Accepts
}
/**
 * `Binds` says what a lookup does: it gives a function `'self'` or the `'class'`, calls a `'property'`, asks a
 * `'descriptor'` for its value, or does `'nothing'`. `Accepts` is the type that may be assigned to the attribute,
 * `Absent` if any may, or a `Fail` if none may.
 */
export type Attribute<Binds = any, Type = any, Accepts = any> = Eager<AttributeFields<Binds, Type, Accepts>>

/**
 * The class itself or its ancestor that has an attribute, over the class's own parameters. It is `Gradual` if an
 * unknown base may have it, and `Absent` if none has. A declaration anywhere overrules a plain assignment.
 */
export type OwnerOf<Class extends Fields, Name> = FirstOwner<LineageOf<Class>, Name, Absent>

export type InheritedOwnerOf<Class extends Fields, Name> = FirstOwner<Class['ancestors'], Name, Absent>

type FirstOwner<Lineage, Name, Assigner> = Lineage extends [infer First, ...infer Rest]
  ? First extends Instance
    ? Presence<First['class'], Name> extends infer How
      ? How extends 'declared'
        ? First
        : FirstOwner<Rest, Name, [How, Assigner] extends ['assigned', Absent] ? First : Assigner>
      : never
    : First extends Tuple
      ? FirstOwner<[Instance<StubClass<'tuple'>, One<ElementType<First['items']>>>, ...Rest], Name, Assigner>
      : First
  : [Assigner, Presence<StubClass<'object'>, Name>] extends [Absent, 'declared']
    ? Plain<'object'>
    : Assigner

type Presence<Class extends Fields, Name> = Class['origin'] extends 'source'
  ? IsTypedDict<Class['header']> extends true
    ? 'none'
    : PresenceIn<ClassFrame<Class['header']>, Name & string>
  : (
        Class['origin'] extends 'stub'
          ? StubHas<Class['id'], Name>
          : Name extends Class['names'][number]
            ? true
            : false
      ) extends true
    ? 'declared'
    : 'none'

type PresenceIn<Body extends AnyFrame, Name extends string> =
  Name extends GeneratedNames<Body['parent']>
    ? 'declared'
    : FindOwn<Body, Name> extends Absent | Local<'assign'>
      ? Name extends SelfNames<Body>
        ? SelfDeclaration<SitesOf<Body, Name>> extends Absent
          ? 'assigned'
          : 'declared'
        : Name extends KeysOf<Body>
          ? Name extends `__${string}__`
            ? 'declared'
            : IsEnum<Body['parent']> extends true
              ? 'declared'
              : 'assigned'
          : 'none'
      : 'declared'

/** An attribute that the class itself has. `Level` is that of the scope that asks. */
export type OwnAttribute<Class extends Fields, Name extends string, Level> = Sealed<
  Class['origin'] extends 'source'
    ? // Only a trace looks into a built-in layer.
      Class['header']['module'] extends LayerModule
      ? Attribute<'nothing', UnknownTerm, UnknownTerm>
      : SourceAttribute<
          Unaliased<FindOwn<ClassFrame<Class['header']>, Name>, Name>,
          ClassFrame<Class['header']>,
          Name,
          Level
        >
    : Class['origin'] extends 'stub'
      ? StubAttribute<Class['id'], Name>
      : Generated<Class, One<Parameter<'positional', 'item', Class['bases'][0], ''>>, NoneTerm>
>

/** After `size = length`, both names are the same method, of whatever kind. */
type Unaliased<Origin, Name extends string> =
  Origin extends Local<'assign', infer Body extends Fields, any, [{ node: NameNode<infer Other extends string> }]>
    ? [FindOwn<Body, Other>, SitesOf<Body, Name>] extends [infer Found extends Local<'function'>, []]
      ? Found
      : Origin
    : Origin

type SourceAttribute<Origin, Body extends AnyFrame, Name extends string, Level> =
  Origin extends Local<'function'>
    ? Method<Origin['definitions'], FrameOf<Origin['definitions'][0], Body>, Level>
    : EnumMember<Body['parent'], Name> extends infer Member extends EnumLiteral
      ? Attribute<
          'nothing',
          Member,
          Fail<'read-only', `"${Name}" is a member of the enum "${Body['node']['name']}" and cannot be assigned`>
        >
      : Meaning<Origin> extends infer Found
        ? Found extends Local<'variable' | 'opaque'>
          ? Found['definitions'][0]['kind'] extends 'annotated-assign'
            ? Declared<Found['definitions'][0], Body, Name, Level>
            : AlreadyBound<
                Sealed<SetOnSelf<SitesOf<Body, Name>, Name, AssignedTypes<Found['definitions'], Body, Level>, Level>>,
                Found['definitions'],
                Body
              >
          : Found extends Absent
            ? Name extends GeneratedNames<Body['parent']>
              ? RecordMember<Body['parent'], Name>
              : SetOnSelf<SitesOf<Body, Name>, Name, [], Level>
            : Attribute<'nothing', Sealed<SymbolOf<Found, Body, Level>>['type'], Absent>
        : never

/** In `log = console.write`, a function that cannot take the instance is the method of something else. */
type AlreadyBound<Found extends Fields, Definitions, Body extends AnyFrame> = [Definitions, Found['type']] extends [
  [{ node: ChainNode<any, [...unknown[], AttributeNode]> }],
  Callable<infer Parameters, any, []>,
]
  ? Parameters extends [Parameter<'positional' | 'standard', any, infer First>, ...unknown[]]
    ? IsAssignable<SelfOf<ClassAt<Body['parent']>>, First, ScopeOf<Body, 2>['context']> extends true
      ? Found
      : Attribute<'nothing', Found['type'], Absent>
    : Attribute<'nothing', Found['type'], Absent>
  : Found

type Method<Definitions extends Fields[], First extends AnyFrame, Level> = [
  Extract<MarksOf<First>, 'setter' | 'getter' | 'deleter'>,
] extends [never]
  ? 'property' extends MarksOf<First>
    ? Attribute<
        'property',
        DecoratedType<First, Level>,
        'cached' extends MarksOf<First>
          ? Absent
          : SetterType<Definitions, First['parent'], First['node']['signature']['name']>
      >
    : Attribute<ReceiverOf<First>, FunctionValue<Definitions, First['parent'], Level>, Absent>
  : // `@Base.name.setter` makes a property out of one that is defined elsewhere.
    Attribute<'nothing', UnknownTerm, Absent>

type SetterType<Definitions, Body extends AnyFrame, Name extends string> = Definitions extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? 'setter' extends MarksOf<FrameOf<First, Body>>
    ? SignatureOf<FrameOf<First, Body>>['types'] extends [unknown, infer Value, ...unknown[]]
      ? Value
      : Absent
    : SetterType<Rest, Body, Name>
  : Fail<'read-only', `The property "${Name}" has no setter`>

type Declared<Definition extends Fields, Frame extends AnyFrame, Name extends string, Level> = Attribute<
  Frame['kind'] extends 'class' ? DeclaredBinding<Definition, Frame> : 'nothing',
  DeclaredIn<Definition, Frame> extends Absent
    ? InferredFrom<[Definition], Frame, Level>
    : DeclaredIn<Definition, Frame>,
  'Final' extends QualifiersIn<Definition, Frame>
    ? Fail<'final', `"${Name}" is Final and cannot be assigned again`>
    : [Frame['kind'], IsFrozenBody<Frame>] extends ['class', true]
      ? Fail<'read-only', `"${Name}" is a field of the frozen class "${Frame['node']['name']}" and cannot be assigned`>
      : DeclaredIn<Definition, Frame>
>

/** A function that the class itself holds is a method. Under a plain annotation, each instance is taken to hold it. */
type DeclaredBinding<Definition extends Fields, Body extends AnyFrame> =
  DeclaredIn<Definition, Body> extends Absent
    ? 'self'
    : [DeclaredIn<Definition, Body>, 'ClassVar'] extends [
          Callable<[Parameter<'positional' | 'standard'>, ...unknown[]]>,
          QualifiersIn<Definition, Body>,
        ]
      ? 'self'
      : 'descriptor'

type IsFrozenBody<Frame extends AnyFrame> = Frame['kind'] extends 'class' ? IsFrozen<Frame['parent']> : false

/** The types of all that is assigned to an attribute, in the body of its class and in the methods. */
export type AssignedToAttribute<Body extends AnyFrame, Name extends string, Level> =
  AssignedTypes<DefinitionsOf<Body, Name>, Body, Level> extends infer InBody extends unknown[]
    ? [InBody['length'], IsDescriptor<InBody[0], '__set__'>] extends [1, true]
      ? InBody
      : SiteTypes<SitesOf<Body, Name>, Level, InBody>
    : never

type SetOnSelf<Sites, Name extends string, InBody extends unknown[], Level> =
  SelfDeclaration<Sites> extends [infer Method extends Fields, infer Definition extends Fields]
    ? Declared<Definition, Method, Name, Level> extends Attribute<infer Binds, infer Type, infer Accepts>
      ? Attribute<Binds, WithoutSizesOf<Type, Method['id']>, WithoutSizesOf<Accepts, Method['id']>>
      : never
    : IsManaged<Sites, InBody> extends true
      ? Attribute<'self', Joined<InBody>, Absent>
      : Attribute<'nothing', Joined<SiteTypes<Sites, Level, InBody>>, Absent>

/** Whether the class body alone gives the type: no method sets the attribute, or a descriptor takes what they set. */
type IsManaged<Sites, InBody> = Sites extends []
  ? true
  : InBody extends [infer Only]
    ? IsDescriptor<Only, '__get__'>
    : false

type SiteTypes<Sites, Level, Found extends unknown[]> = Sites extends [
  [infer Method extends Fields, infer Definitions],
  ...infer Rest,
]
  ? SiteTypes<Rest, Level, [...Found, ...EachWithoutSizesOf<AssignedTypes<Definitions, Method, Level>, Method['id']>]>
  : Found

// Members that nobody wrote.

type RecordMember<Header extends AnyFrame, Name> = Name extends '__init__'
  ? Generated<ClassAt<Header>, SealedList<RecordParameters<Header>>, NoneTerm>
  : Name extends '__lt__' | '__le__' | '__gt__' | '__ge__'
    ? Generated<ClassAt<Header>, One<Parameter<'positional', 'other', SelfOf<ClassAt<Header>>, ''>>, Plain<'bool'>>
    : Attribute<
        'nothing',
        Name extends '__match_args__' ? Tuple<FieldNames<RecordParameters<Header>, []>> : UnknownTerm,
        Absent
      >

type FieldNames<Parameters, Found extends unknown[]> = Parameters extends [
  Parameter<'standard', infer Name>,
  ...infer Rest,
]
  ? FieldNames<Rest, [...Found, Literal<'str', Name>]>
  : Found

type Generated<Class extends Fields, Parameters extends unknown[], Returns> = Attribute<
  'self',
  PlainCallable<[Parameter<'positional', 'self', SelfOf<Class>, ''>, ...Parameters], Returns>,
  Absent
>
