// The sentence for an argument that does not fit.

import type { Add } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AsWritten } from '../../terms/print/arithmetic.js'
import type { Print, PrintItems } from '../../terms/print/print.js'
import type { Repeat } from '../../terms/runs/run.js'
import type { Instance, Native, Tuple } from '../../terms/term.js'
import type { Pair } from '../call/arguments.js'
import type { RelatePairs } from '../call/pairs.js'
import type { Clash, OutOfBounds, Unsolvable } from '../failure.js'
import type { State } from '../state.js'
import type { Certain, Resolve, ValueOf } from '../variables/solution.js'
import type { Free } from '../variables/variables.js'
import type { EllipsisId } from '../variables/variadics.js'
import type { Because, Detail, ListIn, Requirement, Seen, Value, VariableName, When } from './reasons.js'

/** `From` is the state that the call started from, and `Before` the one that the guilty argument met. */
export type Sentence<Cause, Guilty extends Pair, Pairs, From, Before> = Cause extends Clash
  ? DescribeClash<Cause['variable'], Told<Cause>, Origin<Cause['variable'], Pairs, Guilty, From>, Guilty>
  : Cause extends Unsolvable
    ? Insoluble<Cause, Print<Cause['value'], 'brief'>, Guilty>
    : Cause extends OutOfBounds
      ? Outside<Cause, Value<Cause['variable'], Cause['given']>, Guilty>
      : Cause extends Fail<'ambiguous' | 'limit'>
        ? Cause['message']
        : Guilty['parameter']['kind'] extends 'rest'
          ? UnfitRest<Cause, Name<Guilty>, Guilty['source'], SolvedSoFar<Guilty['parameter']['type'], Before>>
          : Unfit<Cause, Name<Guilty>, Guilty['source'], Guilty['parameter']['type']>

type Insoluble<
  Cause extends Unsolvable,
  Size extends string,
  Guilty extends Pair,
> = `${AsWritten<Cause['expression']>} cannot be ${Size} in ${Place<Guilty, Size>}${When<Cause['expression'], Cause['bindings']>}`

type Outside<
  Cause extends OutOfBounds,
  Given extends string,
  Guilty extends Pair,
> = `${VariableName<Cause['variable']>} must be ${Requirement<Cause['variable']>}, but is ${Given} in ${Place<Guilty, Given>}${Because<Cause['cause']>}`

/** Where a shape is wanted, sizes are bare, and a library's tensor goes by the name that the signature uses. */
type Unfit<Cause, Subject extends string, Source, Target> = [Target, ListIn<Target>] extends [Instance, unknown[]]
  ? MustBe<
      Subject,
      Print<Target, 'brief'>,
      Print<Seen<Source, Target>, 'brief'>,
      Detail<Cause, Source, Target, 'brief'>
    >
  : MustBe<
      Subject,
      Print<Target>,
      Print<Source>,
      Detail<Cause, Source, Target, Source extends Native ? 'brief' : 'full'>
    >

type UnfitRest<Cause, Subject extends string, Source, Target> = [Source, Target] extends [
  Tuple<infer Given>,
  Tuple<infer Wanted>,
]
  ? MustBe<Subject, `(${PrintItems<Wanted>})`, `(${PrintItems<Given>})`, Detail<Cause, Source, Target, 'brief'>>
  : Unfit<Cause, Subject, Source, Target>

type MustBe<
  Subject extends string,
  Wanted extends string,
  Given extends string,
  Why extends string,
> = `${Subject} must be ${Wanted}, not ${Given}${Why}`

type SolvedSoFar<Term, Now> = Now extends State ? Resolve<Term, Certain<Now>> : Term

/** The two values of a clash. If they would read alike, as a named axis and a variable can, they are spelt out. */
type Told<Cause extends Clash> =
  Value<Cause['variable'], Cause['old']> extends Value<Cause['variable'], Cause['new']>
    ? [Value<Cause['variable'], Cause['old'], 'full'>, Value<Cause['variable'], Cause['new'], 'full'>]
    : [Value<Cause['variable'], Cause['old']>, Value<Cause['variable'], Cause['new']>]

type DescribeClash<Of extends Free, Values, Earlier, Guilty extends Pair> = Values extends [
  infer Old extends string,
  infer New extends string,
]
  ? Said<Of, `${Old} ${Contrast<Earlier, Old>} ${New} in ${Place<Guilty, New>}`>
  : never

type Contrast<Earlier, Old> = Earlier extends Pair ? `in ${Place<Earlier, Old>} but` : 'but also'

type Said<Of extends Free, Values extends string> = Of['id'] extends EllipsisId
  ? `the axes of ... are ${Values}, and these do not broadcast`
  : `${VariableName<Of>} is ${Values}`

/** The pair before the guilty one that first gave a variable its value. */
type Origin<Of extends Free, Pairs, Guilty extends Pair, Now> = Pairs extends [infer Next extends Pair, ...infer Rest]
  ? [Next['index'], Next['parameter']['name']] extends [
      Guilty['index'],
      Guilty['parameter']['name'] | (Guilty['parameter']['name'] extends '' ? string : never),
    ]
    ? Absent
    : RelatePairs<One<Next>, Now> extends infer After extends State
      ? IsKnown<Of, ValueOf<Of, After>> extends true
        ? Next
        : Origin<Of, Rest, Guilty, After>
      : Absent
  : Absent

/** No axes at all broadcast with anything, so they are never the other side of a clash. */
type IsKnown<Of extends Free, Value> = number extends Value
  ? false
  : Value extends Absent | Tuple<[Repeat<number>] | (Of['id'] extends EllipsisId ? [] : never)>
    ? false
    : true

export type Name<Paired extends Pair> = NameOrPlace<
  Paired['parameter']['kind'],
  Paired['parameter']['name'],
  Paired['index']
>

type NameOrPlace<Kind, Given extends string, Index> = Kind extends 'rest'
  ? Given extends ''
    ? 'the arguments'
    : `*${Given}`
  : Given extends ''
    ? `argument ${Add<Index, 1> & number}`
    : Given

/** An argument by name, with its shape unless that has just been said. */
type Place<Paired extends Pair, Said> = Paired['parameter']['type'] extends Instance
  ? ListIn<Seen<Paired['source'], Paired['parameter']['type']>> extends infer Axes extends unknown[]
    ? `[${PrintItems<Axes>}]` extends Said
      ? Name<Paired>
      : `${Name<Paired>} [${PrintItems<Axes>}]`
    : Name<Paired>
  : Name<Paired>
