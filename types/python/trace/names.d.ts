// What a name or an attribute holds, in a trace.

import type { Absent, OrElse } from '../../support/absent.js'
import type { One, Shielded } from '../../support/eager.js'
import type { Callable } from '../../terms/callable.js'
import type { Remembered } from '../../terms/remembered.js'
import type { ClassObject, Gradual, Instance, UnknownTerm } from '../../terms/term.js'
import type { MarksOf } from '../declarations/decorators.js'
import type { IsEnum } from '../declarations/enum.js'
import type { FrameOf, ParameterType, ReceiverOf } from '../declarations/function.js'
import type { LineageOf } from '../declarations/lineage.js'
import type { Attribute } from '../expressions/attributes.js'
import type { Assignments, VariableKey } from '../expressions/names.js'
import type { DefinitionsOf, KeysOf } from '../scopes/definitions.js'
import type { AnyFrame, AnyState, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { BuiltIn, Find, FindExport, FindOwn, Foreign, Local } from '../scopes/origin.js'
import type { SymbolOf } from '../scopes/symbol.js'
import type { Give, Step, Then } from '../walk/machine.js'
import type { EmptyTable, Get } from '../walk/table.js'
import type { AlterationsOf, IsAltered, LaterAlterations } from './alterations.js'
import type { CallValue } from './calls.js'
import type { Compute, ComputeDeclared } from './expressions.js'
import type { PrimitiveName } from './primitives.js'
import type { BuiltSelf } from './self.js'
import type { AlteredIn, CallState, CallsLeft, GiveChecked, ReadsLeft } from './state.js'
import type { AsTerm, AsValue, FunctionValue, KindOf, Primitive, Stamp } from './values.js'

export type ReadName<Name extends string, State extends AnyState> =
  Get<State['flow'], Name> extends infer Held
    ? Held extends Absent
      ? State['memo']['setting']['outer'] extends infer Outer extends { flow: Fields }
        ? ReadOuter<Name, Get<Outer['flow'], Name>, Outer, State>
        : ReadDefined<Name, Find<State['scope']['frame'], Name>, State>
      : Give<Held, State>
    : never

/** A name where the trace starts. Of a list or the like, its one assignment says more than the checker's type. */
type ReadOuter<Name extends string, Type, Outer extends AnyState, State extends AnyState> = Type extends Absent
  ? Name extends 'self'
    ? Give<OrElse<BuiltSelf<Outer['scope']>, UnknownTerm>, State>
    : ReadDefined<Name, Find<State['scope']['frame'], Name>, State>
  : [Type, Get<Outer['memo'], VariableKey<Outer['scope']['id'], Name>>] extends [
        Instance<{ id: 'list' | 'dict' | 'float' }> | Callable | Gradual,
        Assignments<any, any, infer Last>,
      ]
    ? Stamp<Last> extends Stamp<Type>
      ? ReadDefined<Name, Find<State['scope']['frame'], Name>, State>
      : Give<UnknownTerm, State>
    : Give<
        [Type, IsAltered<Type, `variable ${Name}`, AlteredIn<State>>] extends [Remembered, true]
          ? UnknownTerm
          : AsValue<Type>,
        State
      >

type ReadDefined<Name extends string, Origin, State extends AnyState> =
  Origin extends Local<'parameter', infer Frame extends Fields>
    ? Give<Name extends KeysOf<Frame> ? UnknownTerm : AsValue<ParameterType<Frame, Name>>, State>
    : FromOrigin<Origin, `variable ${Name}`, State>

/** `Spelling` is how `Alterations` would name it. */
type FromOrigin<Origin, Spelling extends string, State extends AnyState> =
  Origin extends Local<'function'>
    ? Give<DefinedFunction<Origin, Absent>, State>
    : Origin extends Local<'assign' | 'annotated-assign'>
      ? ReadVariable<Origin, Spelling, State>
      : Give<
          Origin extends BuiltIn<PrimitiveName> | Foreign<PrimitiveName>
            ? Primitive<Origin['name']>
            : Origin extends Foreign
              ? Origin
              : SymbolOf<Origin, State['scope']['frame'], 2> extends { type: infer Type }
                ? AsValue<Type>
                : UnknownTerm,
          State
        >

type DefinedFunction<Origin extends Fields, Receiver> = Origin['definitions'] extends [infer Only extends Fields]
  ? FunctionValue<FrameOf<Only, Origin['frame']>, EmptyTable, Receiver>
  : Receiver extends Absent
    ? AsValue<Sealed<SymbolOf<Origin, Origin['frame'], 2>>['type']>
    : UnknownTerm

/** A variable outside the traced function is known if it is assigned only once: it is what that expression gives. */
type ReadVariable<Origin extends Fields, Spelling extends string, State extends AnyState> = [
  DefinitionsOf<Origin['frame'], Origin['name']>,
  ReadsLeft<State>,
] extends [[infer Only extends Fields], `.${infer Reads}`]
  ? HasValue<Only> extends true
    ? AlteredIn<State> | AlterationsOf<Origin['frame']> extends infer Altered
      ? Then<
          [
            Only['kind'] extends 'assign' ? Compute<Only['node']> : ComputeDeclared<Only['node']>,
            VariableRead<Origin['name'], Spelling, State>,
          ],
          CallState<Origin['frame'], EmptyTable, CallsLeft<State>, Reads, Altered>
        >
      : never
    : Give<UnknownTerm, State>
  : Give<UnknownTerm, State>

type HasValue<Only extends Fields> = Only['kind'] extends 'annotated-assign'
  ? Only['node']['value'] extends Absent
    ? false
    : true
  : Only['kind'] extends 'assign'
    ? true
    : false

interface VariableRead<Name extends string, Spelling extends string, Reader extends AnyState> extends Step {
  next: Give<
    true extends
      | IsAltered<this['value'], Spelling, AlteredIn<this['state']>>
      | (Spelling extends Name
          ? IsAltered<this['value'], Name, LaterAlterations<AlteredIn<this['state']>>, 'later: '>
          : never)
      ? UnknownTerm
      : this['value'],
    Reader
  >
}

export type ReadAttribute<Owner, Name extends string, State extends AnyState> =
  KindOf<Owner> extends infer Kind extends keyof Owners<Fields, '', Fields>
    ? Owners<Sealed<Owner>, Name, State>[Kind]
    : TypedAttribute<Owner, Name, State>

interface Owners<Owner extends Fields, Name extends string, State extends AnyState> {
  any: Give<UnknownTerm, State>
  object: HeldBy<Owner, Name, AlteredIn<State>> extends infer Held
    ? Held extends Absent
      ? FromClass<LineageOf<Owner['of']['class']>, Name, Owner, State>
      : Give<Held, State>
    : never
  super: FromClass<Owner['lineage'], Name, Owner['receiver'], State>
  class: Owner['of'] extends Instance<{ origin: 'source' }>
    ? IsEnum<Owner['of']['class']['header']> extends true
      ? TypedAttribute<Owner, Name, State>
      : FromClass<LineageOf<Owner['of']['class']>, Name, Owner, State>
    : TypedAttribute<Owner, Name, State>
  instance: Owner['class']['origin'] extends 'module'
    ? `${Owner['class']['module']}.${Name}` extends infer Path extends PrimitiveName
      ? Give<Primitive<Path>, State>
      : FromOrigin<FindExport<Owner['class']['module'], Name, Owner['class']['settings']>, Name, State>
    : TypedAttribute<Owner, Name, State>
  foreign: FromOrigin<Foreign<`${Owner['name']}.${Name}`>, Name, State>
  list: Give<Primitive<Name, Owner>, State>
  dict: Give<Primitive<Name, Owner>, State>
}

/** What has been set on an object itself, or `Absent`. */
export type HeldBy<Owner, Name extends string, Altered> = Owner extends {
  kind: 'object'
  attributes: infer Attributes extends Fields
}
  ? Get<Attributes, Name> extends infer Held
    ? Held extends Absent
      ? Held
      : IsAltered<Held, Name, Altered> extends true
        ? UnknownTerm
        : Held
    : never
  : Absent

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
type FromClass<Lineage, Name extends string, Receiver, State extends AnyState> =
  ClassMember<Lineage, Name> extends infer Origin
    ? Origin extends Local<'function'>
      ? `set ${Name}` extends AlteredIn<State>
        ? Give<UnknownTerm, State>
        : Bound<Origin, FrameOf<Origin['definitions'][0], Origin['frame']>, Receiver, State>
      : Origin extends Local
        ? // A base that is not known may have set the attribute on the instance.
          [Extract<SealedList<Lineage>[number], Gradual>] extends [never]
          ? FromOrigin<Origin, Name, State>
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

interface SuperFields<Lineage, Receiver> {
  kind: 'super'
  lineage: Lineage
  receiver: Receiver
}

/** What `super()` gives: the classes of the receiver that follow the one around the current function. */
export type SuperValue<State extends AnyState, Receiver = Get<State['flow'], 'self'>> = Receiver extends {
  kind: 'object'
  of: infer Of extends Fields
}
  ? Shielded<SuperFields<After<LineageOf<Of['class']>, State['scope']['frame']['parent']['id']>, Receiver>>
  : UnknownTerm

type After<Lineage, Id> = Lineage extends [infer First, ...infer Rest]
  ? First extends Instance<{ id: Id }>
    ? Rest
    : After<Rest, Id>
  : One<UnknownTerm>
