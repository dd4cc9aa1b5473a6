// Targets that are classes, tuples or class objects: by descent and by variance.

import type { Absent } from '../../support/absent.js'
import type { AnyDataType } from '../../terms/data-type.js'
import type { AnyRecord } from '../../terms/record.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { ClassObject, Gradual, Instance, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Mismatch } from '../failure.js'
import type { RelateItems } from '../sequence/sequence.js'
import type { HostOf, State } from '../state.js'
import type { Guess } from './guess.js'
import type { RelateToProtocol } from './protocols.js'
import type { RelateToRecord } from './records.js'
import type { Mutually, Relate } from './relate.js'
import type { Upcast } from './upcast.js'

export type RelateToInstance<Source, Target extends Instance, Mode, Now extends State> = Source extends Instance
  ? Source['class']['id'] extends Target['class']['id']
    ? RelateSameClass<Source, Target, Mode, Now>
    : RelateOtherClass<Source, Target, Mode, Now>
  : number extends Source
    ? Mode extends 'invariant'
      ? Guess<Target, UnknownTerm, Now>
      : RelateOtherClass<Source, Target, Mode, Now>
    : RelateOtherClass<Source, Target, Mode, Now>

export type RelateSameClass<
  Source extends Instance,
  Target extends Instance,
  Mode,
  Now extends State,
> = Target['args'] extends []
  ? Now
  : AxesAlone<Source['args'], Target['args']> extends true
    ? RelateItems<
        Source['args'][1]['items'],
        Target['args'][1]['items'],
        'invariant',
        GuessDataType<Source['args'][0], Now>
      >
    : RelateArguments<
        Source['args'],
        Target['args'],
        Mode extends 'invariant' ? [] : Target['class']['variances'],
        CovariantMode<Mode, Now>,
        Now
      >

/** The commonest target is a tensor that names no data type. Going straight to its axes saves a fifth of a call. */
type AxesAlone<Given, Wanted> = Wanted extends [AnyDataType, Tuple]
  ? Given extends [unknown, Tuple]
    ? true
    : false
  : false

type GuessDataType<Type, Now extends State> = Type extends Variable ? Guess<Type, AnyDataType, Now, never> : Now

/** TypeScript infers literals deep within a value, so there they may widen. A Python type argument is as declared. */
type CovariantMode<Mode, Now extends State> = HostOf<Now>['builtins'] extends Absent ? Mode : 'covariant'

type RelateArguments<Sources, Targets, Variances, Covariant, Now> = [Sources, Targets] extends [
  [infer Source, ...infer RestSources],
  [infer Target, ...infer RestTargets],
]
  ? Variances extends [infer Variance, ...infer RestVariances]
    ? RelateArguments<
        RestSources,
        RestTargets,
        RestVariances,
        Covariant,
        Relate<Source, Target, Variance extends 'covariant' ? Covariant : Variance, Now>
      >
    : RelateArguments<RestSources, RestTargets, [], Covariant, Relate<Source, Target, 'invariant', Now>>
  : Now

type RelateOtherClass<Source, Target extends Instance, Mode, Now extends State> = Target extends AnyRecord
  ? RelateToRecord<Source, Target, Mode, Now>
  : Mode extends 'invariant'
    ? RelateTwins<Source, Target, Now>
    : Target['class']['id'] extends 'object'
      ? Now
      : Upcast<Source, WithPromotions<Target['class']['id']>, HostOf<Now>> extends infer Base
        ? Base extends Instance
          ? RelateSameClass<Base, Target, Source extends Tuple ? 'covariant' : Mode, Now>
          : Base extends Gradual
            ? Guess<Target, Base, Now>
            : Base extends Tuple
              ? Relate<Base, Unbounded<Target['args'][0]>, Mode, Now>
              : RelateToProtocol<Source, Target, Target['class']['protocol'], Now>
        : never

/** Two structural types are one if each fits the other. */
type RelateTwins<Source, Target extends Instance, Now extends State> = Source extends Instance
  ? [Source['class']['protocol'], Target['class']['protocol']] extends [unknown[], unknown[]]
    ? Mutually<Source, Target, Now> extends infer Next extends State
      ? Next
      : Mismatch<Source, Target>
    : Mismatch<Source, Target>
  : Mismatch<Source, Target>

/** An int is accepted for a float, and either for a complex. */
type WithPromotions<Id> = Id extends 'float' ? 'int' | Id : Id extends 'complex' ? 'int' | 'float' | Id : Id

export type RelateToTuple<Source, Target extends Tuple, Mode, Now extends State> = Source extends Tuple
  ? RelateItems<Source['items'], Target['items'], Mode, Now>
  : Mode extends 'invariant'
    ? Mismatch<Source, Target>
    : Upcast<Source, 'tuple', HostOf<Now>> extends infer Base extends Tuple | Gradual
      ? Relate<Base, Target, 'covariant', Now>
      : Mismatch<Source, Target>

/** A plain `type` is `type[Any]`. */
export type RelateToClass<Source, Target extends ClassObject, Mode, Now extends State> = Source extends ClassObject
  ? Relate<Source['of'], Target['of'], Mode extends 'loose' ? 'covariant' : Mode, Now>
  : (Source extends Variable ? Source['bound'] : Source) extends infer Value extends Instance
    ? Upcast<Value, 'type', HostOf<Now>> extends Absent
      ? Mismatch<Source, Target>
      : Guess<Target, UnknownTerm, Now>
    : Mismatch<Source, Target>
