// What a free variable learns from a term that it meets. A TypeVarTuple (as a `Tuple`) and a ParamSpec (as a
// `ParameterList`) learn in the same way as a TypeVar.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { ParameterList } from '../../terms/callable.js'
import type { Holds } from '../../terms/mentions.js'
import type { Settle } from '../../terms/settle.js'
import type { Gradual, Union } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Clash, OutOfBounds } from '../failure.js'
import type { Guess } from '../relate/guess.js'
import type { Fits, Relate } from '../relate/relate.js'
import type { BindSize } from '../relate/sizes.js'
import type { HostOf, Noted, Renote, State, WithSolved } from '../state.js'
import type { InOrder, Join, JoinExactly, Widened } from './join.js'
import type { ValueOf } from './solution.js'

export interface Free {
  id: string
}

/** `Given` must fit the variable, be fitted by it (`contravariant`), or be it (`invariant`). */
export type Constrain<Of extends Free, Given, Mode, Now extends State> = Given extends Gradual
  ? Guess<Of, Given, Now, Of['id'] extends Now['goal']['sizes'] ? '' : never>
  : Of extends Variable<Now['goal']['sizes']>
    ? BindSize<Of, Given, Mode, Now>
    : Of['id'] extends keyof Now['solved']
      ? OrClash<Relate<Given, Now['solved'][Of['id']], Mode, Now>, Of, Now['solved'][Of['id']], Given>
      : Mode extends 'contravariant'
        ? AddUpper<Of, Given, Now>
        : Of extends Variable<any, any, [unknown, ...unknown[]]>
          ? Choose<Of, Given, Choice<Given, Of['constraints'], Mode, Now>, Mode, Now>
          : Mode extends 'invariant'
            ? Solve<Of, Settle<Given, HostOf<Now>>, WithinBound<Of, Given, Now>>
            : AddLower<Of, Given, Mode, WithinBound<Of, Given, Now>>

type OrClash<Next, Of, Old, New> = Next extends State ? Next : Clash<Of, Old, New>

type WithinBound<Of, Given, Now> = Of extends Variable
  ? Of['bound'] extends Absent
    ? Now
    : Relate<Given, Of['bound'], 'covariant', Now> extends infer Next
      ? Next extends State
        ? Next
        : OutOfBounds<Of, Given, Next>
      : never
  : Now

type Solve<Of extends Free, Given, Now> = Now extends State
  ? CheckNote<Of, 'upper', Given, CheckNote<Of, 'lower', Given, WithSolved<Now, Of['id'], Given>>>
  : Now

/** Holds a term against a bound that the variable already has. */
type CheckNote<Of extends Free, Kind, Given, Now> = Now extends State
  ? Noted<Now['notes'], Kind, Of['id']> extends infer Bound
    ? [Bound] extends [never]
      ? Now
      : OrClash<Relate<Given, Bound, Kind extends 'upper' ? 'covariant' : 'contravariant', Now>, Of, Bound, Given>
    : never
  : Now

type AddLower<Of extends Free, Given, Mode, Now> = Now extends State
  ? Noted<Now['notes'], 'lower', Of['id']> extends never
    ? NoteLower<Of, Given, Given, Widened<Of, Given, Mode, Now>, Now>
    : RaiseLower<
        Of,
        Noted<Now['notes'], 'lower', Of['id']>,
        Noted<Now['notes'], 'wide', Of['id']>,
        Given,
        Widened<Of, Given, Mode, Now>,
        Now
      >
  : Now

/** A bound that does not move ends the work, so two variables that bound each other cannot loop. */
type RaiseLower<Of extends Free, Old, OldWide, Given, GivenWide, Now extends State> =
  Join<Of, OldWide, GivenWide, Now> extends infer Wide
    ? Wide extends Absent
      ? Clash<Of, OldWide, GivenWide>
      : Fits<Given, Old, Now> extends true
        ? Renote<Now, 'wide', Of['id'], Wide>
        : NoteLower<Of, Given, JoinExactly<Of, Old, Given, Wide, Now>, Wide, Now>
    : never

type NoteLower<Of extends Free, Given, Lower, Wide, Now extends State> = CheckNote<
  Of,
  'upper',
  Given,
  Renote<Renote<Now, 'lower', Of['id'], Lower>, 'wide', Of['id'], Wide extends Union ? InOrder<Wide, Lower> : Wide>
>

type AddUpper<Of extends Free, Given, Now extends State> =
  Noted<Now['notes'], 'upper', Of['id']> extends infer Old
    ? [Old] extends [never]
      ? CheckBelow<Of, Given, CheckNote<Of, 'lower', Given, Renote<Now, 'upper', Of['id'], Given>>>
      : Fits<Old, Given, Now> extends true
        ? CheckNote<
            Of,
            'lower',
            Given,
            Supersedes<Given, Old, Now> extends true ? Renote<Now, 'upper', Of['id'], Given> : Now
          >
        : Fits<Given, Old, Now> extends true
          ? CheckNote<Of, 'lower', Given, Renote<Now, 'upper', Of['id'], Given>>
          : MeetThroughLower<Of, Old, Given, Now>
    : never

/** Of two bounds that fit each other, one with `Any` says less. Of two lists of parameters Pyright keeps the later. */
type Supersedes<Given, Old, Now extends State> = [Holds<Old, Gradual>, Holds<Given, Gradual>, Given] extends
  | [true, false, unknown]
  | [false, false, ParameterList]
  ? Fits<Given, Old, Now>
  : false

/** Something must lie below both the declared bound and the new one. */
type CheckBelow<Of, Upper, Now> = Now extends State
  ? Of extends Variable
    ? Of['bound'] extends Absent
      ? Now
      : Fits<Of['bound'], Upper, Now> extends true
        ? Now
        : WithinBound<Of, Upper, Now>
    : Now
  : Now

/** Two upper bounds that are unrelated can both hold only for a value that is already known. */
type MeetThroughLower<Of extends Free, Old, Given, Now extends State> =
  ValueOf<Of, Now> extends infer Value
    ? OrClash<Relate<Value, Given, 'covariant', WithSolved<Now, Of['id'], Value>>, Of, Old, Given>
    : never

/** The first constraint that takes a term. A rigid variable that has only such constraints stands for itself. */
type Choice<Given, Constraints, Mode, Now extends State> =
  Given extends Variable<any, any, [unknown, ...unknown[]]>
    ? Absent extends FirstFit<Given['constraints'][number], Constraints, Mode, Now>
      ? Absent
      : Given
    : FirstFit<Given, Constraints, Mode, Now>

type FirstFit<Given, Constraints, Mode, Now extends State> = Given extends unknown
  ? Constraints extends [infer Head, ...infer Rest]
    ? Fits<Given, Head, Now, Mode> extends true
      ? Head
      : FirstFit<Given, Rest, Mode, Now>
    : Absent
  : never

type Choose<Of extends Free, Given, Chosen, Mode, Now> = Chosen extends Absent
  ? OutOfBounds<Of, Given, Absent>
  : Mode extends 'invariant'
    ? Solve<Of, Chosen, Now>
    : AddLower<Of, Chosen, 'covariant', Now>

/** Two free variables meet when an argument is generic. One takes the other's value, or else its name. */
export type Link<Source extends Free, Target extends Free, Mode, Now extends State> = Source['id'] extends Target['id']
  ? Now
  : Two<ValueOf<Source, Now>, ValueOf<Target, Now>> extends [infer SourceValue, infer TargetValue]
    ? SourceValue extends Absent
      ? TargetValue extends Absent
        ? Alias<Source, Target, Now>
        : Relate<Source, TargetValue, Mode, Now>
      : Relate<SourceValue, Target, Mode, Now>
    : never

/** The one with a bound keeps its name, so that the bound is not lost. */
type Alias<Source extends Free, Target extends Free, Now extends State> =
  Target extends Variable<any, Absent, []>
    ? WithSolved<Now, Target['id'], Source>
    : WithSolved<Now, Source['id'], Target>
