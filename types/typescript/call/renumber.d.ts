// A short cut, for speed, in calls from tensors to a tensor.
//
// Without arithmetic, the solver only asks which sizes are equal. So the literals are renumbered by first
// appearance, and `[8, 3] × [3, 4]` becomes the same question as `[6, 5] × [5, 7]`, which the compiler has cached.
// A call that fails here is solved again with its own sizes, which the message needs.

import type { AnyDim } from '../../arithmetic/dim.js'
import type { Argument, Call, Called } from '../../solver/call/call.js'
import type { ImpossibleSize } from '../../solver/call/result.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Unfold } from '../../terms/native.js'
import type { Repeat, Run } from '../../terms/runs/run.js'
import type { Instance, Tuple } from '../../terms/term.js'
import type { Element, Variable, WholeVariadic } from '../../terms/variable.js'
import type { AnyPlan } from './plan.js'

/** A tensor whose axes treat all sizes above 1 alike. */
type Indifferent = Instance<
  { form: 'tensor' },
  [unknown, Tuple<(Variable<any, Absent, [], Absent> | WholeVariadic | Repeat<number> | 0 | 1)[]>]
>

/** What a callee's parameters want, if the short cut holds for it. */
export type Renumberable<Callee> =
  Callee extends Callable<
    infer Parameters extends Parameter<'positional' | 'standard', any, Indifferent>[],
    Indifferent
  >
    ? { [Index in keyof Parameters]: Parameters[Index]['type'] }
    : Absent

/** `Called`, or `Absent` where the short cut has no answer. 0 and 1 keep their numbers, since they broadcast. */
export type CallRenumbered<Args, Of extends AnyPlan> = Of['renumberable'] extends unknown[]
  ? NextArgument<Args, Of, [0, 1], []>
  : Absent

// `Seen` has each size at the place of its new number.
type NextArgument<Args, Of extends AnyPlan, Seen extends unknown[], Done extends unknown[]> = Args extends [
  infer Next,
  ...infer Rest,
]
  ? Unfold<Next, Of['renumberable'][Done['length']]> extends infer Term extends Instance
    ? Renumber<AxesOf<Term>, Seen, []> extends infer Now extends Renumbered
      ? NextArgument<Rest, Of, Now['seen'], [...Done, Argument<'', WithAxes<Term, Now['axes']>>]>
      : Absent
    : Absent
  : Args extends []
    ? Restore<Call<Of['callee'], Done, Of['context']>, Seen>
    : Absent

interface Renumbered<Axes = any, Seen = any> {
  axes: Axes
  seen: Seen
}

type AxesOf<Tensor extends Instance> = Tensor['args'][1]['items']

type WithAxes<Tensor extends Instance, Axes> = Instance<Tensor['class'], Two<Tensor['args'][0], Tuple<Axes>>>

type Renumber<Axes, Seen extends unknown[], Done extends unknown[]> = Axes extends [infer Axis, ...infer Rest]
  ? Stays<Axis> extends true
    ? Renumber<Rest, Seen, [...Done, Axis]>
    : Axis extends Seen[number]
      ? Renumber<Rest, Seen, [...Done, PlaceOf<Axis, Seen>]>
      : Renumber<Rest, [...Seen, Axis], [...Done, Seen['length']]>
  : Renumbered<Done, Seen>

/** The solver must see an unknown size, a name and a run as they are, and an impossible size in order to refuse it. */
type Stays<Axis> = number extends Axis
  ? true
  : Axis extends AnyDim | Run | Element
    ? true
    : `${Axis & number}` extends ImpossibleSize
      ? true
      : false

type PlaceOf<Size, Seen> = Seen extends [...infer Front, infer Last]
  ? Size extends Last
    ? Front['length']
    : PlaceOf<Size, Front>
  : never

type Restore<Answer, Seen> = Answer extends Called
  ? Called<WithAxes<Answer['returns'], Originals<AxesOf<Answer['returns']>, Seen>>, Answer['doubtful']>
  : Absent

type Originals<Axes, Seen> = { [Index in keyof Axes]: Original<Axes[Index], Seen> }

type Original<Axis, Seen> = Stays<Axis> extends true ? Axis : Seen[Axis & keyof Seen]
