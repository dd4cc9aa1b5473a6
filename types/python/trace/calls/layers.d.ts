// Building and calling the built-in layers of PyTorch, which is most of what a model does.
//
// They are classes in Python, and what is not covered here runs as any other class does. But a layer that holds no other
// depends only on its arguments, so it runs in a loop of its own, and the compiler's cache serves all that are equal.

import type { Argument } from '../../../solver/call/arguments.js'
import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { ReturnNode } from '../../../syntax/tree/statement.js'
import type { Run } from '../../../terms/runs/run.js'
import type { UnknownTerm } from '../../../terms/term.js'
import type { LineageOf } from '../../declarations/lineage.js'
import type { HolderName, LayerModule } from '../../modules/torch/layers.js'
import type { AnyState, Fields, Sealed } from '../../scopes/fields.js'
import type { Followed, Give, Next, Step, Then } from '../../walk/machine.js'
import type { EmptyTable, Get } from '../../walk/table.js'
import type { HeldBy, PlainMethod } from '../attributes.js'
import type { TooLong } from '../containers.js'
import type { IsModule } from '../entry.js'
import type { Compute } from '../expressions.js'
import type { ValuesOf } from '../operands.js'
import type { RunTrace, Traced } from '../run.js'
import type { AlteredIn, Blaming, MostCalls, MostReads, Setting } from '../state.js'
import type { AnyObject, FunctionValue, ListValue, NewObject, UnlessHuge, WithAttribute } from '../values.js'
import type { CallMethod, CallValue } from './calls.js'
import type { EndingOf } from './endings.js'
import type { Opening } from './functions.js'
import type { Construct } from './objects.js'

export type IsLayerClass<Class extends Fields> = Class extends { header: { module: LayerModule } } ? true : false

export type BuildLayer<
  Callee extends Fields,
  Arguments extends unknown[],
  State extends AnyState,
  Name = Callee['of']['class']['name'],
> = Name extends HolderName
  ? [Name, IsChain<Arguments>] extends ['Sequential', true]
    ? Give<NewChain<Callee['of'], ValuesOf<Arguments>, State['line']>, State>
    : Construct<Callee, Arguments, State>
  : RunMethod<NewObject<Callee['of']>, '__init__', Arguments, AlteredIn<State>> extends infer Ended extends Traced
    ? GiveTraced<Ended, State>
    : Construct<Callee, Arguments, State>

/** Whether the arguments of `Sequential` are its layers. One alone may be a dictionary of them. */
type IsChain<Arguments> = Arguments extends Argument<'', AnyObject>[]
  ? Arguments extends TooLong
    ? false
    : Arguments extends [Argument<'', infer Only extends Fields>]
      ? IsModule<Only['of']['class']>
      : true
  : false

type NewChain<Of extends Fields, Layers, Line extends number> = UnlessHuge<
  WithAttribute<NewObject<Of, Line>, '_chain', ListValue<Layers, 'chain'>>
>

export type CallLayer<
  Layer extends Fields,
  Arguments extends unknown[],
  Path,
  State extends AnyState,
> = Layer['of']['class']['name'] extends HolderName
  ? [ChainOf<Layer, AlteredIn<State>>, Arguments] extends [infer Layers extends unknown[], [Argument<'', infer Input>]]
    ? Input extends Run
      ? CallForward<Layer, Arguments, Path, State>
      : Next<One<InTurn<Layers>>, Input, State>
    : CallForward<Layer, Arguments, Path, State>
  : RunMethod<Layer, 'forward', Arguments, AlteredIn<State>> extends infer Ended extends Traced
    ? GiveTraced<Ended, State>
    : CallForward<Layer, Arguments, Path, State>

type CallForward<Layer, Arguments, Path, State extends AnyState> = CallMethod<Layer, 'forward', Arguments, Path, State>

/** The layers of a `Sequential` if each is known, or `Absent`. */
type ChainOf<Holder extends Fields, Altered> = 'set forward' extends Altered
  ? Absent
  : HeldBy<Holder, '_chain', Altered> extends ListValue<infer Layers extends AnyObject[]>
    ? Layers
    : Absent

/** Passes the value through each layer. */
interface InTurn<Layers> extends Step {
  next: Layers extends [infer First, ...infer Rest]
    ? Followed<
        CallValue<First, One<Argument<'', this['value']>>, Absent, this['state']>,
        Rest extends [] ? [] : One<InTurn<Rest>>
      >
    : Give<this['value'], this['state']>
}

/** What a layer builds or returns, as `Traced`. It is `Absent` if the method cannot be entered. */
type RunMethod<Layer extends Fields, Name extends string, Arguments extends unknown[], Altered> =
  PlainMethod<LineageOf<Layer['of']['class']>, Name, Altered> extends infer Method extends { kind: 'function' }
    ? Opening<
        FunctionValue<Method, EmptyTable, Layer>,
        Arguments,
        EmptyTable,
        Setting<MostCalls, MostReads, Altered>
      > extends infer First extends { steps: unknown[]; state: unknown }
      ? RunTrace<Then<LayerSteps<First['steps'], Name, Sealed<Method>['node']['body']['statement']>, First['state']>>
      : Absent
    : Absent

/** Most layers compute one expression, which needs none of the work of a `return`. */
type LayerSteps<Steps extends unknown[], Name, Statement> = Name extends '__init__'
  ? [...Steps, GiveSelf]
  : [Steps, Statement] extends [[unknown], ReturnNode<infer Value extends Fields>]
    ? One<Compute<Value>>
    : [...Steps, GiveResult]

interface GiveSelf extends Step {
  next: Give<Get<this['flow'], 'self', UnknownTerm>, this['state']>
}

interface GiveResult extends Step {
  next: Give<Sealed<EndingOf<Absent, this['state']>>['result'], this['state']>
}

type GiveTraced<Ended extends Fields, State extends AnyState> = Give<
  Ended['value'],
  Ended['finding'] extends Absent ? State : Blaming<State, Ended['finding']['failure'], Ended['finding']['within']>
>
