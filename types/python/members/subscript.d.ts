// Subscripts on what is no container: on a generic class or alias, and on a subscriptable function.

import type { Annotate, AnnotateItems, EntityOf } from '../../annotations/annotate.js'
import type { BrokenBounds } from '../../annotations/generics/bounds.js'
import type { AxisOf } from '../../annotations/names/alias.js'
import type { AliasEntity, ClassEntity, FormEntity } from '../../annotations/names/environment.js'
import type { BindFirst } from '../../solver/call/partial.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { ChainNode, IndexNode } from '../../syntax/tree/expression.js'
import type { Unparse } from '../../syntax/unparse.js'
import type { Callable, OneOrOverloaded, Overloaded } from '../../terms/callable.js'
import type { Hole, Run } from '../../terms/runs/run.js'
import type { MapItems } from '../../terms/substitute.js'
import type { ClassObject, Gradual, Instance, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { All, Shown } from '../declarations/checks/reports.js'
import type { SignaturesOf } from '../declarations/generics.js'
import type { MetaclassOf } from '../declarations/metaclass.js'
import type { AnyScope, Fields, Sealed } from '../scopes/fields.js'
import type { IsType, Meaning } from '../scopes/meaning.js'
import type { Foreign, Trace } from '../scopes/origin.js'
import type { ScopeOf } from '../scopes/scope.js'
import type { OwnerOf } from './attribute.js'

/** The value of `Name[…]` if the name is a type, or a `Fail`; `Absent` if it is none. */
export type TypeSubscript<Node, Scope extends AnyScope> =
  Node extends ChainNode<infer Head, [...infer Before, IndexNode]>
    ? Meaning<Trace<ChainNode<Head, Before>, Scope['frame']>> extends infer Origin
      ? Origin extends Foreign
        ? Absent
        : IsType<Origin> extends true
          ? OfType<EntityOf<Before extends [] ? Head : ChainNode<Head, Before>, ScopeOf<Scope['frame']>>, Node, Scope>
          : Absent
      : never
    : Absent

/** What takes a subscript although it is not generic: the `'metaclass'`, as of an enum, the `'class'`, or `'nothing'`. */
type OwnIndexing<Entity> = Entity extends { kind: 'class'; class: infer Class extends Fields & { parameters: [] } }
  ? OwnerOf<Class, '__class_getitem__'> extends Absent
    ? MetaclassOf<Class> extends Instance<infer Metaclass extends Fields>
      ? OwnerOf<Metaclass, '__getitem__'> extends Absent
        ? 'nothing'
        : 'metaclass'
      : 'class'
    : 'class'
  : Entity extends FormEntity<'Generic' | 'Protocol'>
    ? 'class'
    : 'nothing'

type OfType<Entity, Node, Scope extends AnyScope> = Entity extends { kind: 'form'; name: 'Map' }
  ? Fail<'invalid-annotation', 'Map is for annotations only, and makes no value'>
  : OwnIndexing<Entity> extends 'nothing'
    ? AsValue<Checked<Sealed<Annotate<Node, ScopeOf<Scope['frame']>>>, Scope>>
    : OwnIndexing<Entity> extends 'class'
      ? UnknownTerm
      : Absent

/** The term of an annotation, or its first error. */
type Checked<Annotation extends Fields, Scope extends AnyScope> =
  All<Annotation['problems'], BrokenBounds<Annotation['checks'], Scope['context']>> extends [
    infer First extends Fields,
    ...unknown[],
  ]
    ? Fail<First['code'], First['message']>
    : Annotation['term']

type AsValue<Term> = Term extends Fail ? Term : Term extends Gradual ? UnknownTerm : ClassObject<Term>

/** The place of a dimension in an alias, for `Alias.axis(Dimension)`; `Absent` for any other call. */
export type AliasAxis<Name, Arguments, Scope extends AnyScope> = [
  Scope['rules']['shapes'],
  AsAlias<Name, ScopeOf<Scope['frame']>>,
] extends [true, infer Alias extends { kind: 'alias' }]
  ? Arguments extends [infer Dimension]
    ? AxisOf<Alias, Dimension, ScopeOf<Scope['frame']>>
    : Fail<'shape', '"axis" takes one argument, a dimension of the alias'>
  : Absent

/** A subscripted class is the alias that would stand for it, and a subclass is that of its first base. */
type AsAlias<Node, Scope> =
  Node extends ChainNode<any, [...unknown[], IndexNode]>
    ? TypeSubscript<Node, Sealed<Scope>> extends ClassObject<Instance<any, [...unknown[], Tuple]>>
      ? AliasEntity<'axis', Unparse<Node>, Absent, Node, Scope>
      : Absent
    : EntityOf<Node, Scope> extends infer Entity
      ? Entity extends ClassEntity<infer Class extends Fields & { origin: 'source' }>
        ? [OwnerOf<Class, 'axis'>, Class['header']['node']['arguments']] extends [
            Absent,
            [infer Base extends ChainNode, ...unknown[]],
          ]
          ? AsAlias<Base, Scope>
          : Absent
        : Entity
      : never

/** The receiver of a method that was read from its class: the first parameter stays, and the second takes the subscript. */
export interface Unbound {
  kind: 'unbound'
}

interface SubscriptFields<Function, Receiver> {
  subscript: Function
  receiver: Receiver
}
/**
 * A subscriptable function. Called as it stands it is `Plain`, whose first parameter is an ordinary one. `Function`
 * still has all its parameters, and `Receiver`, if it is a bound method, is yet to be given to the first.
 */
export type Subscripting<Plain, Function, Receiver = Absent> = Plain extends Callable | Overloaded
  ? Plain & Eager<SubscriptFields<Function, Receiver>>
  : Plain

/** `function[…]`: the function without its subscript parameter, or a `Fail`. */
export type SubscriptFunction<Callee, Index extends Fields, Scope extends AnyScope> =
  Callee extends SubscriptFields<infer Function, infer Receiver>
    ? Checked<Sealed<AnnotateItems<ItemsOf<Index>, ScopeOf<Scope['frame']>, ''>>, Scope> extends infer Types
      ? Types extends Tuple
        ? Fitting<
            Preferred<SignaturesOf<Function>, Types['items'], Receiver, Scope['context']>,
            Types['items'],
            Receiver,
            Scope['context'],
            [],
            []
          >
        : Types
      : never
    : Fail<
        'subscript',
        `The function "${Shown<Callee>}" takes no subscript${Scope['rules']['programmable'] extends true ? ': it is not decorated with @subscriptable' : ''}`
      >

type ItemsOf<Index extends Fields> = Index['items'] extends [{ kind: 'tuple'; items: infer Items }]
  ? Items
  : Index['items']

/** One type is made a tuple of classes only if no overload takes it as it stands. */
type Preferred<Signatures, Types, Receiver, Context> = [Signatures, Types] extends [
  [unknown, unknown, ...unknown[]],
  [unknown],
]
  ? TakingOne<Signatures, Receiver extends Absent ? 0 : 1, []> extends infer Direct
    ? Fitting<Direct, Types, Receiver, Context, [], []> extends Fail
      ? Signatures
      : Direct
    : never
  : Signatures

type TakingOne<Signatures, Place extends number, Found extends unknown[]> = Signatures extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? TakingOne<
      Rest,
      Place,
      TakesTuples<MembersOf<First['parameters'][Place]['type']>[number]> extends true ? Found : [...Found, First]
    >
  : Found

type Fitting<
  Signatures,
  Types,
  Receiver,
  Context,
  Found extends unknown[],
  Refusals extends unknown[],
> = Signatures extends [infer First extends Fields, ...infer Rest]
  ? Applied<First, Types, Receiver, Context> extends infer Bound
    ? Bound extends Fail
      ? Fitting<Rest, Types, Receiver, Context, Found, [...Refusals, Bound]>
      : Fitting<Rest, Types, Receiver, Context, [...Found, Bound], Refusals>
    : never
  : Found extends []
    ? Refusals extends [infer Only extends Fail]
      ? Fail<'subscript', `The subscript [${Listed<Types>}] does not fit. ${Only['message']}`>
      : Fail<'subscript', `No overload takes the subscript [${Listed<Types>}]`>
    : OneOrOverloaded<Found>

type Listed<Types> = Shown<Tuple<Types>> extends `tuple[${infer Items}]` ? Items : ''

// The subscript is bound first: it is what tells `self` where to split.
type Applied<Signature extends Fields, Types, Receiver, Context> = Receiver extends Absent
  ? BindSubscript<Signature, Types, Context>
  : Signature['parameters'] extends [infer Self, infer Subscript, ...infer Rest]
    ? BindSubscript<
        Callable<[Subscript, Self, ...Rest], Signature['returns'], Signature['variables'], Signature['sizes']>,
        Types,
        Context
      > extends infer Bound
      ? Bound extends Fail
        ? Bound
        : Receiver extends Unbound
          ? Bound
          : BindFirst<Bound, Receiver, Context>
      : never
    : Fail<'subscript', 'The method has no parameter for it'>

// Several types are a tuple of classes. One is passed as a class, unless the parameter takes only a tuple.
type BindSubscript<Signature extends Fields, Types, Context> = Types extends [infer Only]
  ? Only extends Run
    ? BindFirst<Signature, Classes<Types>, Context>
    : BindFirst<
        Signature,
        TakesTuples<MembersOf<Signature['parameters'][0]['type']>[number]> extends true
          ? Classes<Types>
          : ClassObject<Only>,
        Context
      >
  : BindFirst<Signature, Classes<Types>, Context>

type TakesTuples<Choices> = [Choices] extends [Tuple | NoneTerm] ? true : false

type Classes<Types> = Tuple<MapItems<ClassObject<Hole>, Types>>
