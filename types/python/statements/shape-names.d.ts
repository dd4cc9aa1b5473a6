// The names of jaxtyping's shape strings, where they meet a size that an object fixes.
//
// A body must hold for all sizes of its names. But a `forward` that is annotated "b c h w" may pass its input to a layer
// that takes 3 channels: its author only gave that 3 a name. So a statement that fails for such a reason is checked
// again with the name unknown, and from there on it is.

import type { VariableEntity } from '../../annotations/names/environment.js'
import type { Absent } from '../../support/absent.js'
import type { IdOf } from '../../support/id.js'
import type { LastMember, ListOfUnion } from '../../support/list.js'
import type { NameNode } from '../../syntax/tree/expression.js'
import type { Mentions } from '../../terms/mentions.js'
import type { Remembered } from '../../terms/remembered.js'
import type { Run } from '../../terms/runs/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Computed, Gradual, Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { TensorName } from '../builtins/names.js'
import type { ParameterType, SignatureOf } from '../declarations/function.js'
import type { NameType } from '../expressions/names.js'
import type { AnySelf } from '../members/bind.js'
import type { AnyFrame, AnyScope, AnyState, AnyTable, Fields, Sealed, SealedList } from '../scopes/fields.js'
import type { EntityNamed } from '../scopes/lookup.js'
import type { NamesIn } from '../scopes/syntax.js'
import type { Bind } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { HasErrorSince } from '../walk/reports.js'
import type { Remember, WithFlow, WithReports } from '../walk/state.js'
import type { EmptyTable, Get, KeysSince, Put } from '../walk/table.js'
import type { ExecuteFirst } from './execute.js'

/** The ids of the sizes that only the shape strings of a function declare. */
export type ShapeNames<Frame extends AnyFrame> = Frame['kind'] extends 'function'
  ? Undeclared<SignatureOf<Frame>['callable']['sizes'], Frame>
  : never

type Undeclared<Id, Frame extends AnyFrame> =
  Id extends IdOf<infer Name, Frame['id']>
    ? [Extract<SignatureOf<Frame>['variables'][number], Variable<Id>>] extends [never]
      ? never
      : EntityNamed<Name, Frame, 0> extends VariableEntity
        ? never
        : Id
    : never

/** A declared type without the names that have been given up. */
export type Relaxed<Declared, State extends AnyState> = Rebound extends State['memo']['keys']
  ? Substitute<Declared, Get<State['memo'], Rebound>>
  : Declared

/** The memo has the bindings of those names under this key. */
type Rebound = 'shape names'

/** The statements within a compound one are reconsidered one by one. */
export type IsReconsidered<Kind, Scope extends AnyScope> = [ShapeNames<Scope['frame']>] extends [never]
  ? false
  : Kind extends 'expression' | 'return' | `${'' | 'annotated-' | 'augmented-'}assign`
    ? true
    : false

/** Follows the first statement of a block, which started in the state `Before`. */
export interface Reconsider<Block extends Fields, Before extends AnyState> extends Step {
  next: HasFailed<this['state'], Before> extends true
    ? Then<
        [ExecuteFirst<Block>, AfterBlind<Block, Before, this['state']>],
        WithFlow<
          Before,
          Blinded<ListOfUnion<FixedAmong<NamesWithin<PartsOf<Block['statement']>, never>, Before>>, Before['flow']>
        >
      >
    : Then<[], this['state']>
}

type HasFailed<State extends AnyState, Before extends AnyState> = HasErrorSince<State['reports'], Before['reports']>

/** The statement was checked with nothing known of what has fixed sizes. If it still fails, they are not the reason. */
interface AfterBlind<Block extends Fields, Before extends AnyState, Failed> extends Step {
  next: HasFailed<this['state'], Before> extends true
    ? Then<[], Failed>
    : Then<[ExecuteFirst<Block>, AfterUniting<Block, Before, Failed>], WithBindings<AllAsOne<NamesAt<Before>>, Before>>
}

/** It was checked with one size for all the names. If it then passes, it has confused two of them. */
interface AfterUniting<Block extends Fields, Before extends AnyState, Failed> extends Step {
  next: HasFailed<this['state'], Before> extends true
    ? GiveUp<[...SealedList<ListOfUnion<NamesAt<Before>>>, NamesAt<Before>], Block, Before, Failed>
    : Then<[], Failed>
}

type NamesAt<State extends AnyState> = ShapeNames<State['scope']['frame']>

type AllAsOne<Ids extends string> = Record<Ids, Variable<LastMember<Ids>, number, [], Absent>>

/** `Choices` lists each name, and last all of them. */
type GiveUp<Choices, Block extends Fields, Before extends AnyState, Failed> = Choices extends [
  infer Ids extends string,
  ...infer Later,
]
  ? Then<[ExecuteFirst<Block>, AfterGivingUp<Later, Block, Before, Failed>], WithBindings<Record<Ids, number>, Before>>
  : never

/** An error that is left in the end blames no name. */
interface AfterGivingUp<Later, Block extends Fields, Before extends AnyState, Failed> extends Step {
  next: HasFailed<this['state'], Before> extends false
    ? Then<[], this['state']>
    : Later extends []
      ? Then<[], WithReports<Sealed<Failed>, this['state']['reports']>>
      : GiveUp<Later, Block, Before, Failed>
}

type WithBindings<Bindings, State extends AnyState> = Remember<
  WithFlow<
    State,
    Substituted<
      KeysSince<
        State['flow'],
        EmptyTable,
        SealedList<ListOfUnion<NamesIn<State['scope']['node']['signature']['parameters']>>>
      >,
      Bindings,
      State['flow'],
      State['scope']['frame']
    >
  >,
  Rebound,
  Omit<Get<State['memo'], Rebound, unknown>, keyof Bindings> & Bindings
>

/** A parameter that has not been assigned is not in the flow. */
type Substituted<Keys, Bindings, Flow extends AnyTable, Frame extends AnyFrame> = Keys extends [
  infer Key,
  ...infer Rest,
]
  ? Get<Flow, Key, ParameterType<Frame, Key>> extends infer Type
    ? Substituted<
        Rest,
        Bindings,
        Mentions<Type, keyof Bindings> extends true ? Put<Flow, Key, Substitute<Type, Bindings>> : Flow,
        Frame
      >
    : never
  : Flow

/** The names that some nodes read. It goes level by level, which spends none of the compiler's depth. */
type NamesWithin<Level, Found> = [Level] extends [never]
  ? Found
  : NamesWithin<PartsOf<Level>, Found | Extract<Level, NameNode>['name']>

type PartsOf<Node> = Node extends (infer Item)[] ? Item : Node extends { kind: string } ? Node[keyof Node] : never

/** Those that hold a layer or another object. In a method, any array or size that is fixed may come from one. */
type FixedAmong<Name, State extends AnyState> = Name extends string
  ? true extends (Name extends 'nn' ? true : IsFixed<NameType<Name, State>, State['scope']['frame']>)
    ? Name
    : never
  : never

type Blinded<Names, Flow extends AnyTable> = Names extends [infer Name extends string, ...infer Rest]
  ? Blinded<Rest, Bind<Flow, Name, UnknownTerm>>
  : Flow

type IsFixed<Type, Frame extends AnyFrame> = Type extends
  | AnySelf
  | Gradual
  | Instance<{ origin: 'source' }, []>
  | Remembered
  ? true
  : Frame['parent']['kind'] extends 'class'
    ? [Exclude<SizesWithin<Type>, Variable<ShapeNames<Frame>> | Run | Computed>] extends [never]
      ? false
      : true
    : false

type SizesWithin<Type> =
  Type extends Instance<{ id: TensorName }, [unknown, Tuple<infer Axes>]>
    ? KnownAmong<Axes, never>
    : Type extends number | Variable
      ? Type
      : never

type KnownAmong<Axes, Found> = Axes extends [infer First, ...infer Rest]
  ? KnownAmong<Rest, number extends First ? Found : Found | First>
  : Found
