// The function type for a signature without callbacks: one type parameter takes all the arguments.

import type { Called } from '../../solver/call/call.js'
import type { Absent } from '../../support/absent.js'
import type { Fit, IsUninferred, Lengthened } from './arity.js'
import type { DemandOf } from './blame.js'
import type { Anything } from './hints.js'
import type { Labelling, UnderLabels } from './labelled.js'
import type { PlainOutcome, PlainResult, ResultOf } from './outcome.js'
import type { Checked, Once, Passed, Slot, UseDefineOrACast, Watched } from './parameter.js'
import type { AnyPlan, Plan } from './plan.js'
import type { IsCompleting } from './shown.js'

// Editors show an interface by the name it was declared with, so this one is declared as `Fn`.
/**
 * What `Fn` evaluates to, exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * declare const same: SolvedFn<'(x: T) -> T', {}>
 * const text = same('a')
 * //=> string
 */
export interface Fn<in out Source, in out Options> {
  <Args extends Plan<Source, Options>['hints'], Seen extends Anything[] = []>(
    ...args: Plan<Source, Options>['hasKeys'] extends true
      ? Watched<Args, Seen, Calling<Args, Plan<Source, Options>, Seen>[Once<Args, 'completion'>]>
      : Checked<Args, Calling<Args, Plan<Source, Options>>[Once<Args, 'demand'>]>
  ): UseDefineOrACast<Calling<Args, Plan<Source, Options>>[Once<Args, 'result'>]>
  readonly '~signature'?: Plan<Source, Options>['callee']
}

/**
 * What `Method` evaluates to, exported for the same reason as `SolvedFn`.
 *
 * @example
 * declare const row: { shape: [3]; size: SolvedMethod<'(self: Tensor[N]) -> N', {}> }
 * const size = row.size()
 * //=> 3
 */
export interface Method<in out Source, in out Options> {
  // biome-ignore lint/style/useShorthandFunctionType: editors show an interface by its name
  <Self, Args extends Plan<Source, Options>['methodHints'], Seen extends Anything[] = []>(
    this: Slot<Self, Sending<Self, Args, Plan<Source, Options>>[Once<Args, 'receiver'>]>,
    ...args: Watched<Args, Seen, Sending<Self, Args, Plan<Source, Options>, Seen>[Once<Args, 'demand'>]>
  ): UseDefineOrACast<Sending<Self, Args, Plan<Source, Options>>[Once<Args, 'result'>]>
}

interface Sending<in out Self, in out Args, in out Of extends AnyPlan, in out Seen = []> {
  receiver: ReceiverIn<MethodDemand<Self, Args, Of>>
  demand: (IsCompleting<Args, Seen> extends true ? Of['shown'] : MethodDemand<Self, Args, Of>) extends infer Demanded
    ? Demanded extends unknown[]
      ? AfterReceiver<Demanded>
      : Demanded
    : never
  result: IsUninferred<Args, Of['methodHints']> extends true
    ? Of['layout']['erasedResult']
    : Result<WithReceiver<Self, Args>, Of>
}

type MethodDemand<Self, Args, Of extends AnyPlan> =
  IsUninferred<Args, Of['methodHints']> extends true ? Of['layout']['erased'] : Demand<WithReceiver<Self, Args>, Of>

type WithReceiver<Self, Args> = 0 extends 1 & Args ? any : Args extends unknown[] ? [Self, ...Args] : never

type ReceiverIn<Demanded> = [Demanded] extends [[infer First, ...unknown[]]] ? First : Passed

type AfterReceiver<List> = List extends [unknown, ...infer Rest] ? Rest : List

interface Calling<in out Args extends unknown[], in out Of extends AnyPlan, in out Seen = []> {
  completion: IsCompleting<Args, Seen> extends true ? Of['shown'] : Calling<Args, Of>['demand']
  demand: PlainOutcome<Args, Of> extends Absent ? Demand<Args, Of> : UnderLabels<Args, Of>
  result: PlainOutcome<Args, Of> extends infer Answer extends Called ? PlainResult<Answer, Args, Of> : Result<Args, Of>
}

/** `Passed`, or the parameters that refuse the arguments. */
type Demand<Args, Of extends AnyPlan> = Args extends unknown[]
  ? Fit<Args, Of> extends infer Count
    ? Count extends 'right'
      ? Labelling<Args, DemandOf<Args, Of>, Of>
      : Count extends 'too many'
        ? Shortened<WithoutLast<Args>, Of>
        : Count extends 'too few'
          ? Lengthened<Args, Of>
          : Count extends 'cast'
            ? any[]
            : Of['layout']['erased']
    : never
  : never

// A function that is passed on, as in `tensors.map(relu)`, is given more arguments than it takes. So those are
// left for the compiler to refuse, in its own words.
type Shortened<Front, Of extends AnyPlan> =
  Demand<Front, Of> extends infer Demanded ? (Demanded extends Passed ? Front : Demanded) : never

type Result<Args, Of extends AnyPlan> = Args extends unknown[]
  ? Fit<Args, Of> extends 'right'
    ? ResultOf<Args, Of>
    : Fit<Args, Of> extends 'cast'
      ? any
      : Fit<Args, Of> extends 'too many'
        ? Result<WithoutLast<Args>, Of>
        : Of['layout']['erasedResult']
  : never

type WithoutLast<List> = List extends [...infer Front, unknown] ? Front : never
