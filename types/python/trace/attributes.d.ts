// What an attribute holds, in a trace.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { ClassObject, Gradual, Instance, UnknownTerm } from '../../terms/term.js'
import type { MarksOf } from '../declarations/decorators.js'
import type { IsEnum } from '../declarations/enum.js'
import type { FrameOf, ReceiverOf } from '../declarations/function.js'
import type { LineageOf } from '../declarations/lineage.js'
import type { Attribute } from '../expressions/attributes.js'
import type { Marked } from '../modules/rules/multiples.js'
import type { KeysOf } from '../scopes/definitions.js'
import type { AnyFrame, AnyState, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { FindOwn, Local } from '../scopes/origin.js'
import type { Give } from '../walk/machine.js'
import type { EmptyTable, Get } from '../walk/table.js'
import type { IsAltered } from './alterations.js'
import type { CallValue } from './calls/calls.js'
import type { NamedPart, Unmarked } from './multiples.js'
import type { DefinedFunction, ExportOf, FixedMember, FixedValue, FromOrigin } from './names.js'
import type { AlteredIn, GiveChecked } from './state.js'
import type { AnyObject, AsTerm, AsValue, FunctionValue, KindOf, Primitive, WithAttribute } from './values.js'

export type ReadAttribute<
  Owner,
  Name extends string,
  State extends AnyState,
  Kind = KindOf<Owner>,
> = Kind extends 'object'
  ? OfObject<Sealed<Owner>, Name, HeldBy<Owner, Name, AlteredIn<State>>, State>
  : Kind extends keyof Owners<Fields, '', Fields>
    ? Owners<Sealed<Owner>, Name, State>[Kind]
    : TypedAttribute<Owner, Name, State>

type OfObject<Owner extends Fields, Name extends string, Held, State extends AnyState> = Held extends Absent
  ? FromClass<LineageOf<Owner['of']['class']>, Name, Owner, State>
  : Give<Held, State>

interface Owners<Owner extends Fields, Name extends string, State extends AnyState> {
  any: Give<Owner extends Marked ? NamedPart<UnknownTerm, Owner, Name, AlteredIn<State>> : UnknownTerm, State>
  super: FromClass<Owner['lineage'], Name, Owner['receiver'], State>
  class: Owner['of'] extends Instance<{ origin: 'source' }>
    ? IsEnum<Owner['of']['class']['header']> extends true
      ? TypedAttribute<Owner, Name, State>
      : FromClass<LineageOf<Owner['of']['class']>, Name, Owner, State>
    : TypedAttribute<Owner, Name, State>
  instance: Owner['class']['origin'] extends 'module'
    ? FromOrigin<ExportOf<Owner['class'], Name>, FixedMember<Owner, Name, State['scope']['frame']>, Name, State>
    : Owner extends Marked
      ? Give<NamedPart<AsValue<Attribute<Unmarked<Owner>, Name, State['scope']>>, Owner, Name, AlteredIn<State>>, State>
      : TypedAttribute<Owner, Name, State>
  foreign: Give<FixedMember<Owner, Name, State['scope']['frame']>, State>
  list: Give<Primitive<Name, Owner>, State>
  dict: Give<Primitive<Name, Owner>, State>
}

/** What has been set on an object itself, or `Absent`. */
export type HeldBy<Owner, Name extends string, Altered> = Owner extends AnyObject
  ? Unaltered<Get<Owner['attributes'], Name>, Name, Altered>
  : Absent

type Unaltered<Held, Name extends string, Altered> = Held extends Absent
  ? Held
  : IsAltered<Held, Name, Altered> extends false
    ? Held
    : IsAltered<Held, Name, Exclude<Altered, `reweigh ${Name}`>> extends false
      ? Reweighed<Held>
      : UnknownTerm

/** A layer that keeps no weight, such as a normalisation, has its sizes elsewhere. */
type Reweighed<Layer> = Layer extends AnyObject
  ? 'weight' extends Layer['attributes']['keys']
    ? WithAttribute<Layer, 'weight', UnknownTerm>
    : UnknownTerm
  : UnknownTerm

type TypedAttribute<Owner, Name extends string, State extends AnyState> = GiveChecked<
  Attribute<AsTerm<Owner>, Name, State['scope']>,
  State
>

/** The origin of a name in the first class of a lineage that has it, `UnknownTerm` if that cannot be told, or `Absent`. */
export type ClassMember<Lineage, Name extends string> = Lineage extends [infer First, ...infer Rest]
  ? First extends Instance<{ origin: 'source'; header: infer Header extends Fields }>
    ? Name extends KeysOf<ClassFrame<Header>>
      ? FindOwn<ClassFrame<Header>, Name>
      : ClassMember<Rest, Name>
    : First extends Instance<{ id: 'ABC' }>
      ? ClassMember<Rest, Name>
      : UnknownTerm
  : Absent

/** `Receiver` is an object or a class. */
type FromClass<
  Lineage,
  Name extends string,
  Receiver extends Fields,
  State extends AnyState,
  Method = PlainMethod<Lineage, Name, AlteredIn<State>>,
> = Method extends Absent
  ? OtherMember<Lineage, Name, Receiver, State>
  : Give<FunctionValue<Method, EmptyTable, Receiver['kind'] extends 'class' ? Absent : Receiver>, State>

/** The frame of a method that takes `self` and is no property, or `Absent`. */
export type PlainMethod<Lineage, Name extends string, Altered> = `set ${Name}` extends Altered
  ? Absent
  : ClassMember<Lineage, Name> extends Local<'function', infer Body extends Fields, any, [infer Only extends Fields]>
    ? [ReceiverOf<FrameOf<Only, Body>>, Extract<MarksOf<FrameOf<Only, Body>>, 'property'>] extends ['self', never]
      ? FrameOf<Only, Body>
      : Absent
    : Absent

type OtherMember<Lineage, Name extends string, Receiver, State extends AnyState> =
  ClassMember<Lineage, Name> extends infer Origin
    ? Origin extends Local<'function'>
      ? `set ${Name}` extends AlteredIn<State>
        ? Give<UnknownTerm, State>
        : Bound<Origin, FrameOf<Origin['definitions'][0], Origin['frame']>, Receiver, State>
      : Origin extends Local
        ? // A base that is not known may have set the attribute on the instance.
          [Extract<SealedList<Lineage>[number], Gradual>] extends [never]
          ? FromOrigin<Origin, FixedValue<Origin, State['scope']['frame']>, Name, State>
          : Give<UnknownTerm, State>
        : Give<[Origin, Name] extends [Absent, '__init__'] ? Primitive<'print'> : UnknownTerm, State>
    : never

type Bound<Origin extends Fields, Frame extends AnyFrame, Receiver, State extends AnyState> =
  ReceiverOf<Frame> extends 'nothing'
    ? Give<DefinedFunction<Origin, Absent>, State>
    : ReceiverOf<Frame> extends 'class'
      ? Give<DefinedFunction<Origin, Receiver extends ClassObject ? Receiver : ClassObject<AsTerm<Receiver>>>, State>
      : Receiver extends ClassObject
        ? Give<DefinedFunction<Origin, Absent>, State>
        : 'property' extends MarksOf<Frame>
          ? CallValue<FunctionValue<Frame, EmptyTable, Receiver>, [], Absent, State>
          : Give<DefinedFunction<Origin, Receiver>, State>

type Super<Lineage, Receiver> = Eager<{ kind: 'super'; lineage: Lineage; receiver: Receiver }>

/** What `super()` gives: the classes of the receiver that follow the one around the current function. */
export type SuperValue<State extends AnyState, Receiver = Get<State['flow'], 'self'>> = Receiver extends {
  kind: 'object'
  of: infer Of extends Fields
}
  ? Super<After<LineageOf<Of['class']>, State['scope']['frame']['parent']['id']>, Receiver>
  : UnknownTerm

type After<Lineage, Id> = Lineage extends [infer First, ...infer Rest]
  ? First extends Instance<{ id: Id }>
    ? Rest
    : After<Rest, Id>
  : One<UnknownTerm>
