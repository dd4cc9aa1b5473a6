// Calls in a trace: one rule for each kind of callee.

import type { Argument } from '../../../solver/call/arguments.js'
import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { Except } from '../../../support/list.js'
import type { Instance, UnknownTerm } from '../../../terms/term.js'
import type { LineageOf } from '../../declarations/lineage.js'
import type { Invoke } from '../../expressions/call.js'
import type { LayerModule } from '../../modules/torch/layers.js'
import type { AnyNext, AnyState, Fields, Sealed, SealedList } from '../../scopes/fields.js'
import type { Local } from '../../scopes/origin.js'
import type { Followed, Give, Just, Step, Then } from '../../walk/machine.js'
import type { Reshapers } from '../alterations.js'
import type { ClassMember, ReadAttribute } from '../attributes.js'
import type { PathAfter } from '../chains.js'
import type { CallContainer } from '../containers.js'
import type { ValuesOf } from '../operands.js'
import type { Assigning, GiveChecked } from '../state.js'
import type { Releasing, Replaced } from '../stores.js'
import type { ArrayTerm, AsTerm, KindOf } from '../values.js'
import type { CallFunction } from './functions.js'
import type { BuildLayer, CallLayer, IsLayerClass } from './layers.js'
import type { Construct } from './objects.js'
import type { CallPrimitive } from './primitives.js'

/** Calls with a list of `Argument`s. `Path` leads to the callee, or is `Absent`. */
export type CallValue<
  Callee,
  Arguments,
  Path,
  State extends AnyState,
  Kind = KindOf<Callee>,
> = Kind extends keyof Callees<Fields, [], Absent, Fields>
  ? Callees<Sealed<Callee>, SealedList<Arguments>, Path, State>[Kind]
  : CallTyped<Callee, Arguments, Path, State>

interface Callees<Callee extends Fields, Arguments extends unknown[], Path, State extends AnyState> {
  function: CallFunction<Callee, Arguments, OwnerPath<Path>, State>
  object: IsLayerClass<Callee['of']['class']> extends true
    ? CallLayer<Callee, Arguments, Path, State>
    : CallMethod<Callee, CallName<Callee['of']['class']>, Arguments, Path, State>
  class: Callee['of'] extends Instance<{ origin: 'source' }>
    ? IsLayerClass<Callee['of']['class']> extends true
      ? BuildLayer<Callee, Arguments, State>
      : Construct<Callee, Arguments, State>
    : CallTyped<Callee, Arguments, Path, State>
  primitive: Callee['receiver'] extends Absent
    ? CallPrimitive<Callee['name'], Arguments, State>
    : Arguments extends Argument<''>[]
      ? CallContainer<Callee['receiver'], Callee['name'], ValuesOf<Arguments>, OwnerPath<Path>, State>
      : CallContainer<Callee['receiver'], Absent, [], OwnerPath<Path>, State>
  partial: Then<[Just<Arguments>, CallPartial<Callee>], State>
}

type OwnerPath<Path> = Path extends [...infer Names, unknown] ? Names : Absent

/** A call of a PyTorch module goes to `forward`. */
type CallName<Class extends Fields> =
  ClassMember<LineageOf<Class>, '__call__'> extends Local<any, { module: LayerModule }> ? 'forward' : '__call__'

interface CallPartial<Callee extends Fields> extends Step {
  next: CallValue<Callee['callee'], AfterBound<Callee['arguments'], this['value']>, Absent, this['state']>
}

/** A keyword of the call overrides one that was bound. */
type AfterBound<Bound, Given extends Fields[]> = [
  ...SealedList<Except<Bound, { name: Exclude<Given[number]['name'], ''> }>>,
  ...Given,
]

export type CallMethod<Owner, Name extends string, Arguments, Path, State extends AnyState> = CallRead<
  ReadAttribute<Owner, Name, State>,
  Arguments,
  Path,
  Name
>

type CallRead<Read extends AnyNext, Arguments, Path, Name> = Read['steps'] extends []
  ? Read['value'] extends { kind: 'function' }
    ? CallFunction<Read['value'], SealedList<Arguments>, Path, Read['state']>
    : Followed<Read, One<CallFound<Arguments, PathAfter<Path, Name>>>>
  : Followed<Read, One<CallFound<Arguments, PathAfter<Path, Name>>>>

interface CallFound<Arguments, Path> extends Step {
  next: KindOf<this['value']> extends 'object'
    ? Give<UnknownTerm, this['state']>
    : CallValue<this['value'], Arguments, Path, this['state']>
}

/** A callee that is only a type: the checker says what it gives. */
type CallTyped<Callee, Arguments, Path, State extends AnyState> =
  KindOf<Callee> extends 'any' | 'foreign'
    ? Give<
        UnknownTerm,
        Path extends ['self', '__dict__', 'update']
          ? Assigning<State, 'self', UnknownTerm>
          : Releasing<ValuesOf<Arguments>, State>
      >
    : Reshaping<
        GiveChecked<Invoke<AsTerm<Callee>, TypedArguments<Arguments>, State['scope']>, State>,
        ReshapedOwner<Path>
      >

type ReshapedOwner<Path> = Path extends [...infer Owner, Reshapers] ? Owner : Absent

type Reshaping<Now, Owner> = Owner extends Absent
  ? Now
  : Now extends infer Result extends Fields
    ? Give<
        Result['value'],
        Replaced<
          Owner,
          Result['value'] extends ArrayTerm ? Result['value'] : UnknownTerm,
          Result['state']['flow'],
          Result['state']
        >
      >
    : never

export type TypedArguments<Arguments, Done extends unknown[] = []> = Arguments extends [
  infer First extends Fields,
  ...infer Rest,
]
  ? TypedArguments<Rest, [...Done, Argument<First['name'], AsTerm<First['type']>>]>
  : Done
