// Targets that are computed from variables. Each is checked once they are known, or solved for its one unknown.

import type { NamedSize } from '../../arithmetic/dim.js'
import type { SolveSize } from '../../arithmetic/solve.js'
import type { Witness } from '../../refinements/witness.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { IdOf } from '../../support/id.js'
import type { FailureIn, Holds, IdsIn, VariablesIn } from '../../terms/mentions.js'
import type { Compute } from '../../terms/operators/compute.js'
import type { ReplaceOperator } from '../../terms/operators/edits.js'
import type { Arithmetic } from '../../terms/operators/operators.js'
import type { AnyRule, WithRulesDecided } from '../../terms/operators/rule.js'
import type { InTermsOf } from '../../terms/rigid-sizes.js'
import type { Mapped, Spread } from '../../terms/runs/run.js'
import type { AsSize, SizeOfValue } from '../../terms/sizes.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Computed, Refined, Tuple, UnknownTerm } from '../../terms/term.js'
import type { NameOf, Variable, WholeVariadic } from '../../terms/variable.js'
import type { Blamed, Mismatch, Unsolvable } from '../failure.js'
import type { Guess } from '../relate/guess.js'
import type { Relate, RelateTarget } from '../relate/relate.js'
import type { State } from '../state.js'
import type { Equation, Finish } from './deferred.js'
import type { Certain, Complete } from './solution.js'
import type { BindRun } from './variadics.js'

/** One equation may give the next its missing size, so those with several unknowns are tried again. */
export type SolveEquations<Work, Now, Stuck extends unknown[] = [], Moved = false> = Now extends State
  ? Work extends [infer Task extends Equation, ...infer Rest]
    ? SolveEquation<Task, Certain<Now>, Now> extends infer Next
      ? Next extends Absent
        ? SolveEquations<Rest, Now, [...Stuck, Task], Moved>
        : SolveEquations<Rest, Next extends State ? Next : Blamed<Next, Task['target']>, Stuck, true>
      : never
    : Stuck extends []
      ? Finish<Now>
      : Moved extends true
        ? SolveEquations<Stuck, Now>
        : GiveUp<Stuck, Now>
  : Now

/** The next state, a failure, or `Absent` if the equation has to wait. */
type SolveEquation<Task extends Equation, Bindings, Now extends State> =
  Substitute<Task['target'], Bindings> extends infer Target
    ? IdsIn<NeededFirst<Task['target'], Target, Bindings>> & Now['goal']['free'] extends never
      ? Check<Task, WithRulesDecided<Target>, Bindings, Now>
      : [Target, FreeIn<VariablesIn<Target>, Now['goal']['free']>, Holds<Target, Computed<AnyRule>>] extends [
            Computed<Arithmetic>,
            [infer Unknown extends Variable],
            false,
          ]
        ? SolveFor<Unknown, Target, SizeOfValue<Task['source']>, Now> extends infer Next
          ? Next extends Fail
            ? Unsolvable<Task['target'], Task['source'], Bindings>
            : Next
          : never
        : Target extends Refined
          ? SolveRefined<Task, Witness<Task['source'], Target['predicates'], Now['goal']['free']>, Now>
          : SolveReplaced<Task, Target, Now>
    : never

/** `S.replace(0, int)` says that a shape is `S` on all other axes. */
type SolveReplaced<Task extends Equation, Target, Now extends State> = [Task['source'], Target] extends [
  Tuple<infer Axes>,
  Tuple<[Spread<Computed<{ name: 'replace' }, [Tuple<[infer Whole extends WholeVariadic]>, infer Axis, unknown]>>]>,
]
  ? Compute<ReplaceOperator, [Tuple<Axes>, Axis, number]> extends infer Rest
    ? Rest extends Tuple
      ? BindRun<Whole, Rest['items'], 'invariant', Now> extends infer Next
        ? Next extends State
          ? Check<Task, Substitute<Target, Certain<Next>>, Certain<Next>, Next>
          : Next
        : never
      : Rest extends Fail
        ? Rest
        : Absent
    : never
  : Absent

/** A predicate that is an equation may give a variable its value. Then the refinement is tried again. */
type SolveRefined<Task extends Equation, Found, Now extends State> = Found extends [infer Value, infer Side]
  ? (
      Side extends Variable
        ? Relate<Value, Side, 'invariant', Now>
        : SolveEquation<Equation<Value, Side, 'invariant'>, unknown, Now>
    ) extends infer Next
    ? Next extends State
      ? keyof Next['solved'] extends keyof Now['solved']
        ? Absent
        : SolveEquation<Task, Certain<Next>, Next>
      : Next
    : never
  : Absent

/** What must be known first. Once a Map has its items, the other variables of its constructor are solved as usual. */
type NeededFirst<Written, Target, Bindings> =
  Written extends Tuple<[Mapped<any, infer Over>]> ? Substitute<Tuple<One<Over>>, Bindings> : Target

type FreeIn<Variables, Free, Found extends unknown[] = []> = Variables extends [infer Head, ...infer Rest]
  ? FreeIn<Rest, Free, IdsIn<Head> extends Free ? [...Found, Head] : Found>
  : Found

// A refinement is proved even where both sides read alike: two values of `int` may have been put for one variable.
type Check<Task extends Equation, Target, Bindings, Now extends State> =
  FailureIn<Target> extends never
    ? Task['target'] extends Computed<Arithmetic | { wanted: 'size' }>
      ? Relate<SizeOfValue<Task['source']>, Target, Task['mode'], Now> extends infer Next extends State
        ? Next
        : Unsolvable<Task['target'], Task['source'], Bindings>
      : [Task['source'], Target] extends [Refined, Refined]
        ? RelateTarget<Task['source'], Target, Task['mode'], Now>
        : Relate<Task['source'], Target, Task['mode'], Now>
    : FailureIn<Target>

/** The unknown gets a tag of its own, since a rigid size in the value may have the same id. */
type SolveFor<Unknown extends Variable, Target, Value, Now> =
  IdOf<NameOf<Unknown['id']>, 'unknown'> extends infer Name extends string
    ? [AsSize<Substitute<Target, Record<Unknown['id'], NamedSize<Name>>>>, AsSize<Value>] extends [
        infer Expression extends number,
        infer Size extends number,
      ]
      ? Assume<Unknown, SolveSize<Expression, Name, Size>, Value, Now>
      : Mismatch<Value, Target>
    : never

type Assume<Unknown, Size, Value, Now> = Size extends number
  ? Relate<InTermsOf<Size, Value>, Unknown, 'invariant', Now>
  : Size

/** What cannot be solved is unknown. The rest of each equation is still checked. */
type GiveUp<Stuck, Now> = Now extends State
  ? Stuck extends [infer Task extends Equation, ...infer Rest]
    ? Task['target'] extends Computed<Arithmetic>
      ? GiveUp<Rest, Guess<Task['target'], UnknownTerm, Now>>
      : Check<Task, WithRulesDecided<Substitute<Task['target'], Complete<Now>>>, unknown, Now> extends infer Next
        ? GiveUp<Rest, Next extends State ? Next : Blamed<Next, Task['target']>>
        : never
    : Now
  : Now
