// The heart of the solver: whether one term fits another, and what that says of the free variables in both.

import type { Satisfies } from '../../refinements/satisfies.js'
import type { Callable, Overloaded, ParameterList } from '../../terms/callable.js'
import type { Holds, Mentions } from '../../terms/mentions.js'
import type { NonZero } from '../../terms/operators/operators.js'
import type { SizeOrOne } from '../../terms/operators/rule.js'
import type { Recursive } from '../../terms/recursive.js'
import type { Same } from '../../terms/same.js'
import type { WidenDeep } from '../../terms/settle.js'
import type {
  ClassObject,
  Computed,
  Fresh,
  Gradual,
  Instance,
  Native,
  NeverTerm,
  NoneTerm,
  Refined,
  Tuple,
  Union,
} from '../../terms/term.js'
import type { Element, Variable } from '../../terms/variable.js'
import type { Mismatch } from '../failure.js'
import type { Closed, Defer, Flip, HostOf, State } from '../state.js'
import type { Equation } from '../variables/deferred.js'
import type { Constrain, Link } from '../variables/variables.js'
import type { RelateToCallable, RelateToOverloads } from './callables.js'
import type { Guess } from './guess.js'
import type { RelateToClass, RelateToInstance, RelateToTuple } from './instances.js'
import type { RelateFromNative, RelateNativeToInstance, RelateToNative } from './natives.js'
import type { RelateParameters } from './parameters.js'
import type { RelateToRecursive } from './recursive.js'
import type { RelateSizes, RelateToNonZero, RelateToSize } from './sizes.js'
import type { RelateEach, RelateToUnion, RelateUnionsExactly } from './unions.js'

/**
 * The next state, or a failure. `Mode` says how the source must relate to its target:
 * - `covariant`: it must fit. `loose` is the same for a value, whose literals may widen.
 * - `contravariant`: the target must fit it.
 * - `invariant`: both.
 */
export type Relate<Source, Target, Mode, Now> = Now extends State
  ? Mode extends 'contravariant'
    ? Relate<Target, Source, 'covariant', Now>
    : // Most targets are instances, and for these two sources nothing below has a say.
      Target extends Instance
      ? Source extends Native
        ? RelateNativeToInstance<Source, Target, Mode, Now>
        : Source extends Instance
          ? RelateToInstance<Source, Target, Mode, Now>
          : RelateVariables<Source, Target, Mode, Now, Now['goal']['free']>
      : RelateVariables<Source, Target, Mode, Now, Now['goal']['free']>
  : Now

/** Whether `Source` fits `Target` as they stand, with nothing solved. */
export type Fits<Source, Target, Now extends State, Mode = 'covariant'> =
  Relate<Source, Target, Mode, Closed<Now>> extends State ? true : false

/** Each must fit the other. */
export type Mutually<Source, Target, Now> = Relate<
  Target,
  Source,
  'covariant',
  Relate<Source, Target, 'covariant', Now>
>

/** A variable takes the tuples in a display without their literals, if it can. */
type RelateFresh<Of, Target, Now extends State> = [Target, Holds<Of, Tuple>] extends [
  Variable<Now['goal']['free']>,
  true,
]
  ? Relate<WidenDeep<Of, HostOf<Now>>, Target, 'loose', Now> extends infer Next extends State
    ? Next
    : Relate<Of, Target, 'loose', Now>
  : Relate<Of, Target, 'loose', Now>

type RelateVariables<Source, Target, Mode, Now extends State, Free extends string> = Source extends Fresh
  ? RelateFresh<Source['of'], Target, Now>
  : Target extends Variable<Free>
    ? Source extends Variable<Free>
      ? Link<Source, Target, Mode, Now>
      : Constrain<Target, Source, Mode, Now>
    : Source extends Variable<Free>
      ? Constrain<Source, Target, Flip<Mode>, Now>
      : Target extends Gradual
        ? Target extends Recursive
          ? RelateToRecursive<Source, Target, Mode, Now>
          : Guess<Source, Target, Now, never>
        : Source extends Gradual
          ? Guess<Target, Source, Now>
          : RelateOuter<Source, Target, Mode, Now>

/** The forms that are looked through or taken apart before any two kinds are compared. */
type RelateOuter<Source, Target, Mode, Now extends State> = Target extends Computed | Element
  ? Target extends SizeOrOne
    ? Source extends 1
      ? Now
      : Relate<Source, Target['args'][0], Mode, Now>
    : Mentions<Target, Now['goal']['free']> extends true
      ? Defer<Now, Equation<Source, Target, Mode>>
      : RelateSource<Source, Target, Mode, Now>
  : Target extends Fresh
    ? Relate<Source, WidenDeep<Target['of'], HostOf<Now>>, Mode, Now>
    : Source extends Native
      ? RelateFromNative<Source, Target, Mode, Now>
      : RelateSource<Source, Target, Mode, Now>

export type RelateSource<Source, Target, Mode, Now extends State> = Source extends Union
  ? Mode extends 'invariant'
    ? RelateUnionsExactly<Source, Target, Now>
    : RelateEach<Source['members'], Target, Mode, Now>
  : Source extends NeverTerm
    ? Mode extends 'invariant'
      ? RelateSame<Source, Target, Now>
      : Now
    : Source extends Variable | Element | Computed | Refined
      ? RelateOpaque<Source, Target, Mode, Now>
      : RelateTarget<Source, Target, Mode, Now>

/** A rigid term fits itself, and whatever the most that is known of it fits. */
type RelateOpaque<Source, Target, Mode, Now extends State> =
  Same<Source, Target> extends true
    ? Now
    : Source extends Computed
      ? Mentions<Source, Now['goal']['free']> extends true
        ? Defer<Now, Equation<Target, Source, Flip<Mode>>>
        : RelateTarget<Source, Target, Mode, Now>
      : Target extends Refined
        ? RelateTarget<Source, Target, Mode, Now>
        : Mode extends 'invariant'
          ? RelateTarget<Source, Target, Mode, Now>
          : RelateThroughBound<Source, Target, Mode, Now, RelateTarget<Source, Target, Mode, Now>>

type RelateThroughBound<Source, Target, Mode, Now, Direct> = Direct extends State
  ? Direct
  : Source extends Refined
    ? Relate<Source['base'], Target, Mode, Now>
    : Source extends Variable<any, any, [unknown, ...unknown[]]>
      ? FirstSuccess<RelateEach<Source['constraints'], Target, 'covariant', Now>, Direct>
      : Source extends Variable<any, Union | Native | Callable | Variable | Refined | ClassObject | NoneTerm>
        ? FirstSuccess<Relate<Source['bound'], Target, 'covariant', Now>, Direct>
        : Direct

/** The first of two attempts if it succeeded, and else the second. */
export type FirstSuccess<First, Second> = First extends State ? First : Second

export type RelateTarget<Source, Target, Mode, Now extends State> = Target extends Instance
  ? RelateToInstance<Source, Target, Mode, Now>
  : Target extends Tuple
    ? RelateToTuple<Source, Target, Mode, Now>
    : Target extends number
      ? RelateToSize<Source, Target, Mode, Now>
      : Target extends Native
        ? RelateToNative<Source, Target, Mode, Now>
        : Target extends Union
          ? Mode extends 'invariant'
            ? RelateUnionsExactly<Source, Target, Now>
            : RelateToUnion<Source, Target, Mode, Now>
          : Target extends Callable
            ? RelateToCallable<Source, Target, Mode, Now>
            : RelateToOtherKind<Source, Target, Mode, Now>

type RelateToOtherKind<Source, Target, Mode, Now extends State> = Target extends ClassObject
  ? RelateToClass<Source, Target, Mode, Now>
  : Target extends ParameterList
    ? RelateParameters<Source, Target, Mode, Now>
    : Target extends Overloaded
      ? RelateToOverloads<Source, Target['signatures'], Now>
      : Target extends Refined
        ? RelateToRefined<
            Source,
            Target,
            Relate<Source extends Refined ? Source['base'] : Source, Target['base'], Mode, Now>,
            Mode
          >
        : Target extends NonZero
          ? RelateToNonZero<Source, Now>
          : Target extends Variable | Element | Computed
            ? RelateSizes<Source, Target, Now>
            : RelateSame<Source, Target, Now>

type RelateSame<Source, Target, Now> = Same<Source, Target> extends true ? Now : Mismatch<Source, Target>

/** Predicates that mention variables wait until those are solved. */
type RelateToRefined<Source, Target extends Refined, Now, Mode> = Now extends State
  ? Mentions<Tuple<Target['predicates']>, Now['goal']['free']> extends true
    ? Defer<Now, Equation<Source, Target, Mode>>
    : Satisfies<Source, Target> extends infer Verdict
      ? Verdict extends true
        ? Mode extends 'invariant'
          ? Relate<Target, Source, 'covariant', Now>
          : Now
        : Verdict
      : never
  : Now
