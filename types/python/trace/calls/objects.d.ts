// Building an object in a trace: it remembers what its constructor sets.

import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { Except } from '../../../support/list.js'
import type { Run } from '../../../terms/runs/run.js'
import type { Gradual, Instance, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { MarksOf } from '../../declarations/decorators.js'
import type { IsEnum } from '../../declarations/enum.js'
import type { LineageOf } from '../../declarations/lineage.js'
import type { MetaclassOf } from '../../declarations/metaclass.js'
import type { GeneratedNames, RecordParameters } from '../../declarations/record.js'
import type { IsTypedDict } from '../../declarations/typed-dict.js'
import type { Invoke } from '../../expressions/call.js'
import type { HolderName, LayerModule } from '../../modules/torch/layers.js'
import type { AnyState, AnyTable, Fields, Sealed } from '../../scopes/fields.js'
import type { Local } from '../../scopes/origin.js'
import type { Followed, Give, Step } from '../../walk/machine.js'
import type { Get } from '../../walk/table.js'
import type { AlterationsOf, IsAltered, LaterAlterations } from '../alterations.js'
import type { ClassMember } from '../attributes.js'
import type { ValuesOf } from '../operands.js'
import type { AlteredIn, Assigning } from '../state.js'
import type { Releasing } from '../stores.js'
import type { AttributeNames, HugeStamp, KindOf, NewObject, WithAttribute } from '../values.js'
import type { CallMethod, TypedArguments } from './calls.js'
import type { Separate } from './parameters.js'

export type Construct<Callee extends Fields, Arguments extends unknown[], State extends AnyState> = (
  Callee['of']['args'] extends []
    ? Callee['of']
    : Invoke<Callee, TypedArguments<Arguments>, State['scope']>
) extends infer Of extends Instance
  ? IsPlainClass<Of['class']> extends true
    ? Initialise<Of, Arguments, State>
    : Give<UnknownTerm, Releasing<ValuesOf<Arguments>, State>>
  : Give<UnknownTerm, State>

/** Whether calling the class just makes an instance and initialises it. */
export type IsPlainClass<Class extends Fields> = [
  ClassMember<Except<LineageOf<Class>, Gradual | Tuple | Instance<{ origin: 'stub' }>>, '__new__'>,
  MetaclassOf<Class>,
  IsEnum<Class['header']> | IsTypedDict<Class['header']>,
  Extract<MarksOf<Class['header']>, 'applied' | 'foreign'>,
] extends [Absent, Gradual | Instance<{ id: 'type' | 'ABCMeta' }>, false, never]
  ? true
  : false

/** The flow has the object that is being built under this key. */
export type Building = 'new'

/** A layer may be filled after it is made. As with lists, its line then tells equal ones apart. */
export type Initialise<Of extends Fields, Arguments, State extends AnyState> =
  '__init__' extends GeneratedNames<Of['class']['header']>
    ? Separate<Arguments, [], []> extends [infer Values, infer Named]
      ? RunConstructor<
          WithNamed<WithFields<NewObject<Of>, RecordParameters<Of['class']['header']>, Values>, Named>,
          '__post_init__',
          [],
          State
        >
      : never
    : RunConstructor<
        NewObject<Of, Of['class']['name'] extends HolderName ? State['line'] : 0>,
        '__init__',
        Arguments,
        State
      >

type RunConstructor<Blank, Method extends string, Arguments, State extends AnyState> = Blank extends {
  of: infer Of extends Fields
  kind: 'object'
}
  ? ClassMember<LineageOf<Of['class']>, Method> extends Local<'function'>
    ? Followed<
        CallMethod<Blank, Method, Arguments, One<Building>, Assigning<State, Building, Blank>>,
        One<EndConstruction<State['flow']>>
      >
    : Give<
        Arguments extends [] ? Finished<Blank, AlteredIn<State> | AlterationsOf<Of['class']['header']>> : UnknownTerm,
        State
      >
  : Give<UnknownTerm, State>

interface EndConstruction<Before extends AnyTable> extends Step {
  next: Get<this['flow'], Building> extends infer Built
    ? Give<
        Built extends { kind: 'object'; of: infer Of extends Fields; stamp: string }
          ? Built['stamp'] extends HugeStamp
            ? UnknownTerm
            : Finished<Built, AlteredIn<this['state']> | AlterationsOf<Of['class']['header']>>
          : UnknownTerm,
        Assigning<this['state'], Building, Get<Before, Building>>
      >
    : never
}

/** A field that is not given is read from the class, which holds its default. */
type WithFields<Owner, Parameters, Values> = Values extends [infer Value, ...infer Later]
  ? [Parameters, Extract<Value, Run>] extends [[infer Field extends Fields, ...infer Rest], never]
    ? WithFields<WithAttribute<Sealed<Owner>, Field['name'], Value>, Rest, Later>
    : UnknownTerm
  : Owner

export type WithNamed<Owner, Named> = Named extends [infer First extends Fields, ...infer Rest]
  ? [KindOf<Owner>, Extract<First['name'], '**'>] extends ['object', never]
    ? WithNamed<WithAttribute<Sealed<Owner>, First['name'], First['type']>, Rest>
    : UnknownTerm
  : Owner

/** An object without what its methods may change once it is built. */
export type Finished<Built extends Fields, Altered> = Built['of']['class'] extends { header: { module: LayerModule } }
  ? Built
  : [LaterAlterations<Altered>] extends [never]
    ? Built
    : Steadied<Built, AttributeNames<Built>, LaterAlterations<Altered>>

type Steadied<Built extends Fields, Names, Altered> = Names extends [infer Name extends string, ...infer Rest]
  ? Steadied<
      IsAltered<Get<Built['attributes'], Name>, Name, Altered, 'later: '> extends true
        ? WithAttribute<Built, Name, UnknownTerm>
        : Built,
      Rest,
      Altered
    >
  : Built
