// What a name holds, in a trace.

import type { Absent, OrElse } from '../../support/absent.js'
import type { Callable } from '../../terms/callable.js'
import type { Remembered } from '../../terms/remembered.js'
import type { Gradual, Instance, UnknownTerm } from '../../terms/term.js'
import type { FrameOf, ParameterType } from '../declarations/function.js'
import type { Assignments, InLambda, IsParameter, VariableKey } from '../expressions/names.js'
import type { DefinitionsOf, KeysOf } from '../scopes/definitions.js'
import type { AnyFrame, AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { BuiltIn, Find, FindExport, Foreign, Local } from '../scopes/origin.js'
import type { SymbolOf } from '../scopes/symbol.js'
import type { Give, Step, Then } from '../walk/machine.js'
import type { EmptyTable, Get } from '../walk/table.js'
import type { AlterationsOf, IsAltered, LaterAlterations } from './alterations.js'
import type { PrimitiveName } from './calls/primitives.js'
import type { Compute, ComputeDeclared } from './expressions.js'
import type { BuiltSelf } from './self.js'
import type { AlteredIn, CallState, CallsLeft, ReadsLeft, Setting } from './state.js'
import type { AsValue, FunctionValue, Primitive, Stamp } from './values.js'

export type ReadName<Name extends string, State extends AnyState, Held = Get<State['flow'], Name>> = Held extends Absent
  ? State['memo']['setting']['outer'] extends infer Outer extends { flow: Fields }
    ? ReadOuter<Name, Get<Outer['flow'], Name>, Outer, State>
    : ReadDefined<Name, State>
  : Give<Held, State>

/** A name where the trace starts. Of a list or the like, its one assignment says more than the checker's type. */
type ReadOuter<Name extends string, Type, Outer extends AnyState, State extends AnyState> = Type extends Absent
  ? Name extends 'self'
    ? Give<OrElse<BuiltSelf<Outer['scope']>, UnknownTerm>, State>
    : IsUnassignedParameter<Name, Outer> extends true
      ? Give<AsValue<ParameterType<Outer['scope']['frame'], Name>>, State>
      : ReadDefined<Name, State>
  : [Type, Get<Outer['memo'], VariableKey<Outer['scope']['id'], Name>>] extends [
        Instance<{ id: 'list' | 'dict' | 'float' }> | Callable | Gradual,
        Assignments<any, any, infer Last>,
      ]
    ? Stamp<Last> extends Stamp<Type>
      ? ReadDefined<Name, State>
      : Give<UnknownTerm, State>
    : Give<
        [Type, IsAltered<Type, `variable ${Name}`, AlteredIn<State>>] extends [Remembered, true]
          ? UnknownTerm
          : AsValue<Type>,
        State
      >

/** A lambda may run after a later assignment. */
type IsUnassignedParameter<Name, Outer extends AnyState> = [(Name | InLambda) & Outer['flow']['keys']] extends [never]
  ? IsParameter<Name, Outer['scope']>
  : false

type ReadDefined<
  Name extends string,
  State extends AnyState,
  Fixed = FixedName<Name, State['scope']['frame']>,
> = Fixed extends Absent
  ? ReadVariable<Sealed<Find<State['scope']['frame'], Name>>, `variable ${Name}`, State>
  : Give<Fixed, State>

/** What a name that is not in the flow stands for, or `Absent` if it is a variable. */
export type FixedName<Name extends string, Frame extends AnyFrame, Origin = Find<Frame, Name>> =
  Origin extends Local<'parameter', infer Owner extends Fields>
    ? Name extends KeysOf<Owner>
      ? UnknownTerm
      : AsValue<ParameterType<Owner, Name>>
    : FixedValue<Origin, Frame>

/** The same for an attribute of a module. Of any other owner it is `Absent`. */
export type FixedMember<Owner, Name extends string, Frame extends AnyFrame> = Owner extends Foreign
  ? FixedValue<Foreign<`${Owner['name']}.${Name}`>, Frame>
  : Owner extends Instance<infer Class extends { origin: 'module' }>
    ? `${Sealed<Class>['module']}.${Name}` extends infer Path extends PrimitiveName
      ? Primitive<Path>
      : FixedValue<ExportOf<Class, Name>, Frame>
    : Absent

export type ExportOf<Module extends Fields, Name extends string> = FindExport<
  Module['module'],
  Name,
  Module['settings']
>

export type FixedValue<Origin, Frame extends AnyFrame> =
  Origin extends Local<'function'>
    ? DefinedFunction<Origin, Absent>
    : Origin extends Local<'assign' | 'annotated-assign'>
      ? Absent
      : Origin extends BuiltIn<PrimitiveName> | Foreign<PrimitiveName>
        ? Primitive<Origin['name']>
        : Origin extends Foreign
          ? Origin
          : SymbolOf<Origin, Frame, 2> extends { type: infer Type }
            ? AsValue<Type>
            : UnknownTerm

/** `Fixed` is the `FixedValue` of the origin. */
export type FromOrigin<Origin, Fixed, Name extends string, State extends AnyState> = Fixed extends Absent
  ? ReadVariable<Sealed<Origin>, Name, State>
  : Give<Fixed, State>

export type DefinedFunction<Origin extends Fields, Receiver> = Origin['definitions'] extends [infer Only extends Fields]
  ? FunctionValue<FrameOf<Only, Origin['frame']>, EmptyTable, Receiver>
  : Receiver extends Absent
    ? AsValue<Sealed<SymbolOf<Origin, Origin['frame'], 2>>['type']>
    : UnknownTerm

/**
 * A variable outside the traced function is known if it is assigned only once: it is what that expression gives.
 * `Spelling` is how `Alterations` would name it.
 */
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
          CallState<Origin['frame'], EmptyTable, Setting<CallsLeft<State>, Reads, Altered>>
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
