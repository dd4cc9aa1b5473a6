// Where the checker starts a trace, and what it takes from one.
//
// The checker first types a call as it always does. If the callee is the source's own, or an object whose attributes
// are known, the trace then runs the same call, and its result replaces that type wherever it says more.

import type { Absent, OrElse } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Join } from '../../support/list.js'
import type { Before } from '../../support/text.js'
import type { CallNode, NameNode } from '../../syntax/tree/expression.js'
import type { Callable } from '../../terms/callable.js'
import type { Remembering } from '../../terms/remembered.js'
import type { Repeat, Run } from '../../terms/runs/run.js'
import type { ClassObject, Computed, Gradual, Instance, NoneTerm, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { LineageOf } from '../declarations/lineage.js'
import type { Glance, ValueOf } from '../expressions/evaluate.js'
import type { RuledFunction, StubRule } from '../modules/rules/function.js'
import type { LayerModule } from '../modules/torch/layers.js'
import type { AnyFrame, AnyScope, AnyState, Fields, Sealed } from '../scopes/fields.js'
import type { Nearest } from '../scopes/frame.js'
import type { Holding } from '../statements/variables.js'
import type { Followed, Give, Just, Next, Step, Then } from '../walk/machine.js'
import type { Complain, Remember, WithLine, WithReports } from '../walk/state.js'
import type { EmptyTable, Get } from '../walk/table.js'
import type { AlterationsOf, Reshapers } from './alterations.js'
import type { ReadAttribute } from './attributes.js'
import type { CallValue } from './calls/calls.js'
import type { HasContract } from './calls/functions.js'
import type { Trail } from './chains.js'
import type { Compute } from './expressions.js'
import type { WithoutMarks } from './multiples.js'
import type { Gather } from './operands.js'
import type { RunTrace, TooMuchWork, Traced } from './run.js'
import type { CallState, Finding, MostCalls, MostReads, Setting } from './state.js'
import type { ArrayTerm, AsTerm, AsValue, KindOf, ListValue, Primitive, Ratio } from './values.js'

interface RouteFields<Start, Trailers> {
  /** A name, or the type of what precedes the trailers. */
  start: Start
  trailers: Trailers
}
/** The chain that leads to a call: its start, and the trailers up to that call and beyond. */
export type Route<Start, Trailers> = Eager<RouteFields<Start, Trailers>>

/** The steps that follow the checker's own for a call or a subscript of a value of this type. */
export type TraceSteps<
  Type,
  Via extends Fields,
  Key,
  Trailer extends Fields,
  State extends AnyState,
> = Via extends Absent
  ? []
  : Traces<State['scope']> extends false
    ? []
    : ReshapedBy<Key> extends infer Owner extends string
      ? One<Reshaped<Owner, Type>>
      : IsWorthTracing<Type, Trailer, State> extends true
        ? One<Refine<Via, State['reports']>>
        : []

type Traces<Scope extends AnyScope> = [Scope['rules']['shapes'], Scope['level']] extends [true, 0] ? true : false

type ReshapedBy<Key> = Key extends `${string}${'_' | 'resize'}`
  ? Key extends `${infer Owner}.${Reshapers}`
    ? Owner
    : Absent
  : Absent

type IsWorthTracing<Type, Trailer extends Fields, State extends AnyState> = Type extends RuledFunction | ArrayTerm
  ? false
  : UsesArrays<State['scope']['frame']> extends true
    ? Type extends Gradual | Instance<{ origin: 'source' }>
      ? true
      : [Trailer['kind'], Type] extends ['call', Callable | ClassObject<Instance<{ origin: 'source' }>>]
        ? true
        : false
    : [Trailer, Type] extends [CallNode<(infer Node extends Fields)[]>, Callable<(infer Each)[]>]
      ? [Extract<Each, { type: UnknownTerm }>] extends [never]
        ? false
        : [Extract<Glimpse<Node, State>, ArrayTerm>] extends [never]
          ? false
          : true
      : false

type Glimpse<Node extends Fields, State extends AnyState> = Node extends unknown ? Glance<ValueOf<Node>, State> : never

/** Whether the module of a frame imports an array library, among its first statements. */
export type UsesArrays<Frame extends AnyFrame> = Frame['module'] extends LayerModule
  ? false
  : ImportsArrays<Sealed<Nearest<Frame, 'module'>>['node'], []>

type ImportsArrays<Body extends Fields, Passed extends unknown[]> = Body['kind'] extends 'end'
  ? false
  : Passed['length'] extends 200
    ? false
    : [Extract<ImportedBy<Body['statement']>, ArrayPackage>] extends [never]
      ? ImportsArrays<Body['rest'], [...Passed, 0]>
      : true

type ArrayPackage = 'numpy' | 'torch' | 'einops' | 'jaxtyping'

type ImportedBy<Statement extends Fields> = Statement['kind'] extends 'import'
  ? Before<Statement['names'][number]['name'], '.'>
  : Statement['kind'] extends 'import-from'
    ? Before<Statement['module'], '.'>
    : Statement extends { kind: 'try'; body: { statement: infer First extends Fields } }
      ? ImportedBy<First>
      : never

/** After `x.unsqueeze_(0)`, `x` is the result. `np.resize(x, 3)` has no receiver, and changes nothing. */
interface Reshaped<Owner, Method> extends Step {
  next: Give<
    this['value'],
    Method extends Callable<any, StubRule<any, any, any, Instance | Variable>>
      ? Holding<Owner, this['value'] extends ArrayTerm ? this['value'] : UnknownTerm, this['state']>
      : this['state']
  >
}

/** The value is the type that the checker gave the call. A call that it has refused is not traced. */
interface Refine<Via extends Fields, ReportsBefore extends Fields> extends Step {
  next: [this['state']['reports'], Get<this['state']['memo'], 'work', ''>] extends [
    Absent | { height: ReportsBefore['height'] },
    infer Work extends string,
  ]
    ? Work extends TooMuchWork
      ? Give<this['value'], this['state']>
      : Take<RunTrace<Then<OpeningSteps<Via>, OuterState<this['state']>>>, Work, this['value'], this['state']>
    : Give<this['value'], this['state']>
}

type Take<Ended, Work extends string, Declared, State extends AnyState> = Ended extends Traced
  ? Give<
      [Declared, Ended['value']] extends [Gradual, Ratio | Instance<{ id: 'float' }>]
        ? Plain<'float'>
        : OrElse<Exported<Ended['value']>, Declared>,
      Complain<
        Ended['work'] extends '' ? State : Remember<State, 'work', `${Work}${Ended['work']}`>,
        FailureOf<Ended['finding'], State['scope']>
      >
    >
  : never

/** A finding as an error of a statement in `Scope`. */
export type FailureOf<Found, Scope extends AnyScope> =
  Found extends Finding<infer Failure extends Fail, any, infer Places>
    ? Places extends []
      ? Failure
      : Fail<Failure['code'], `In ${Join<EachPlace<Places, Scope['frame']['module']>, ', in '>}: ${Failure['message']}`>
    : Absent

type EachPlace<Places, Here> = {
  [Index in keyof Places]: Places[Index] extends [infer Text extends string, infer Module extends string]
    ? Module extends Here
      ? Text
      : `${Text} of ${Module}`
    : never
}

type OpeningSteps<Via extends Fields> = [
  Via['start'] extends NameNode ? Compute<Via['start']> : Just<AsValue<Via['start']>>,
  Approach<Via['trailers']>,
]

/** Reads the attributes up to the call or the subscript. Only an error within that is the trace's to report. */
interface Approach<Trailers> extends Step {
  next: Approaching<this['value'], Trailers, this['state']>
}

type Approaching<Value, Trailers, State extends AnyState> = Trailers extends [infer First extends Fields, ...infer Rest]
  ? First['kind'] extends 'attribute'
    ? ReadAttribute<Value, First['name'], State> extends infer Read extends Fields
      ? Read['steps'] extends []
        ? Approaching<Read['value'], Rest, Read['state']>
        : Followed<Read, One<Approach<Rest>>>
      : never
    : (First['kind'] extends 'call' ? IsOwnCallee<Value> : false) extends true
      ? Gather<First['arguments'], One<Open<Value>>, State>
      : [First['kind'], KindOf<Value>] extends ['index', 'object']
        ? Next<[Trail<[First], Absent>, Quiet], Value, State>
        : Give<UnknownTerm, WithReports<State, Absent>>
  : never

type IsOwnCallee<Value> = Value extends
  | { kind: 'object' | 'function' | 'partial' }
  | ClassObject<Instance<{ origin: 'source' }>>
  | Primitive<`${string}.${string}`>
  ? true
  : false

/** A call that is given nothing known has only the errors that the check of its body finds anyway. */
interface Open<Callee> extends Step {
  next: IsNeedless<Callee, this['value']> extends true
    ? Give<UnknownTerm, WithReports<this['state'], Absent>>
    : Followed<
        CallValue<Callee, this['value'], Absent, WithReports<this['state'], Absent>>,
        IsInformative<Callee | this['value'][number]['type']> extends true ? [] : One<Quiet>
      >
}

/**
 * The checker has already held the arguments against a contract. And a factory that passes on its `**options` builds the
 * model again where it is called, which is when they are known.
 */
type IsNeedless<Callee, Arguments extends Fields[]> = Callee extends {
  kind: 'function'
  frame: infer Frame extends Fields
}
  ? HasContract<Frame>
  : Callee extends ClassObject<Instance<{ header: { module: LayerModule } }>>
    ? false
    : [KindOf<Callee>, '**'] extends ['class', Arguments[number]['name']]
      ? true
      : false

type IsInformative<Values> = [Extract<Values, Informative | { receiver: Informative }>] extends [never] ? false : true

type Informative = number | ArrayTerm | Variable | Computed | { kind: 'object' | 'tuple' | 'list' | 'dict' | 'partial' }

interface Quiet extends Step {
  next: Give<this['value'], WithReports<this['state'], Absent>>
}

/** What the checker takes over of a value: an array, a size, an object, or a tuple with such. Otherwise `Absent`. */
export type Exported<Value> = Value extends
  | number
  | ArrayTerm
  | Variable
  | Computed
  | Instance<{ id: `${'numpy' | 'torch'}.${string}` }>
  ? WithoutMarks<Value>
  : Value extends { kind: 'object'; of: infer Of extends Instance<{ origin: 'source' }> }
    ? Of & Remembering<Value, IsModule<Of['class']> extends true ? UnknownTerm : Of>
    : Value extends Tuple
      ? ExportedItems<Value['items'], [], false>
      : Absent

type ExportedItems<Items, Done extends unknown[], SaysMore> = Items extends [infer First, ...infer Rest]
  ? Exported<First> extends infer Term
    ? Term extends Absent
      ? ExportedItems<
          Rest,
          [
            ...Done,
            First extends Run
              ? Repeat<UnknownTerm>
              : First extends ListValue | NoneTerm
                ? UnknownTerm
                : AsValue<AsTerm<First>>,
          ],
          SaysMore
        >
      : ExportedItems<Rest, [...Done, Term], true>
    : never
  : SaysMore extends true
    ? Tuple<Done>
    : Absent

export type IsModule<Class extends Fields> = [
  Extract<LineageOf<Class>[number], Instance<{ header: { module: LayerModule } }>>,
] extends [never]
  ? false
  : true

export type FreshState<Frame extends AnyFrame, Outer = Absent> = CallState<
  Frame,
  EmptyTable,
  Setting<MostCalls, MostReads, AlterationsOf<Frame>, Outer>
>

type OuterState<Outer extends AnyState> = WithLine<FreshState<Outer['scope']['frame'], Outer>, Outer['line']>
