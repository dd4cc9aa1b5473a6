// A failed call in one sentence, with the argument that is to blame.

import type { Add } from '../arithmetic/size.js'
import type { Fail } from '../support/fail.js'
import type { Within } from '../terms/children.js'
import type { IdsIn, Mentions } from '../terms/mentions.js'
import type { Print, PrintItems } from '../terms/print.js'
import type { Repeat } from '../terms/run.js'
import type { Absent, Computed, Instance, Tuple } from '../terms/term.js'
import type { CallFail, Pair } from './arguments.js'
import type { Culprit } from './culprit.js'
import type { Blamed, Clash, OutOfBounds, Unsolvable } from './failure.js'
import type { Rejected, RelatePairs } from './pairs.js'
import type {
  AsWritten,
  Because,
  CodeOf,
  Detail,
  ListIn,
  Requirement,
  Seen,
  Value,
  VariableName,
  When,
} from './reasons.js'
import type { Certain, Resolve, ValueOf } from './solution.js'
import type { State } from './state.js'
import type { Free } from './variables.js'
import type { EllipsisId } from './variadics.js'

export type Explain<Failure, Pairs, From> = Failure extends Rejected
  ? Culprit<Failure, From> extends Rejected<infer Guilty extends Pair, infer Cause, infer Before extends State>
    ? CallFail<CodeOf<Cause, 'argument'>, Sentence<Cause, Guilty, Pairs, From, Before>, Guilty['index']>
    : never
  : Failure extends Blamed
    ? Holder<Pairs, IdsIn<Failure['target']>> extends infer Guilty extends Pair
      ? CallFail<CodeOf<Failure, 'argument'>, Sentence<Failure['cause'], Guilty, Pairs, From, From>, Guilty['index']>
      : CallFail<CodeOf<Failure, 'argument'>, `the arguments do not fit${Detail<Failure, Absent, Absent, 'brief'>}`, -1>
    : Failure

/** A result that cannot be computed is the fault of the last argument that went into it. */
export type ExplainResult<Failure extends Fail, Returns, Pairs> = CallFail<
  Failure['code'],
  Failure['message'],
  LastMentioning<
    Pairs,
    [Extract<Within<Returns>, Computed>] extends [never] ? IdsIn<Returns> : IdsIn<Extract<Within<Returns>, Computed>>,
    -1
  >
>

type LastMentioning<Pairs, Ids, Index> = Pairs extends [infer Next extends Pair, ...infer Rest]
  ? LastMentioning<
      Rest,
      Ids,
      [Mentions<Next['parameter'], Ids>, Next['index']] extends [false, unknown] | [true, -1] ? Index : Next['index']
    >
  : Index

/** The last pair whose parameter has all these variables. */
type Holder<Pairs, Ids> = Pairs extends [...infer Earlier, infer Last extends Pair]
  ? [Ids] extends [IdsIn<Last['parameter']>]
    ? Last
    : Holder<Earlier, Ids>
  : Absent

type Sentence<Cause, Guilty extends Pair, Pairs, From, Before> = (
  Cause extends Clash
    ? Clashing<Cause, Origin<Cause['variable'], Pairs, Guilty, From>, Guilty>
    : Cause extends Unsolvable
      ? `${AsWritten<Cause['expression']>} cannot be ${Print<Cause['value'], 'brief'>} in ${Place<Guilty, Print<Cause['value'], 'brief'>>}${When<Cause>}`
      : Cause extends OutOfBounds
        ? Unbounded<Cause, Value<Cause['variable'], Cause['given']>, Guilty>
        : Cause extends Fail<'ambiguous' | 'limit'>
          ? Cause['message']
          : Unfit<Cause, Guilty, Before>
) extends infer Text extends string
  ? Text
  : never

type Unbounded<
  Cause extends OutOfBounds,
  Given extends string,
  Guilty extends Pair,
> = `${VariableName<Cause['variable']>} must be ${Requirement<Cause['variable']>}, but is ${Given} in ${Place<Guilty, Given>}${Because<Cause['cause']>}`

type Unfit<Cause, Guilty extends Pair, Before> = Guilty['parameter']['type'] extends infer Target
  ? Guilty['parameter']['kind'] extends 'rest'
    ? `${Name<Guilty>} must be ${Listed<Solved<Target, Before>>}, not ${Listed<Guilty['source']>}${Detail<Cause, Guilty['source'], Solved<Target, Before>, 'brief'>}`
    : `${Name<Guilty>} must be ${Print<Target, StyleOf<Target>>}, not ${Shown<Guilty['source'], Target>}${Detail<Cause, Guilty['source'], Target, StyleOf<Target>>}`
  : never

type Solved<Term, Now> = Now extends State ? Resolve<Term, Certain<Now>> : Term

type Listed<Term> = Term extends Tuple ? `(${PrintItems<Term['items']>})` : Print<Term>

type StyleOf<Target> = Target extends Instance ? (ListIn<Target> extends Absent ? 'full' : 'brief') : 'full'

type Shown<Source, Target> = Print<
  Target extends Instance ? (ListIn<Target> extends Absent ? Source : Seen<Source, Target>) : Source,
  StyleOf<Target>
>

type Clashing<Cause extends Clash, Earlier, Guilty extends Pair> = [
  VariableName<Cause['variable']>,
  Value<Cause['variable'], Cause['old']>,
  Value<Cause['variable'], Cause['new']>,
] extends [infer Variable extends string, infer Old extends string, infer New extends string]
  ? Earlier extends Pair
    ? `${Variable} is ${Old} in ${Place<Earlier, Old>} but ${New} in ${Place<Guilty, New>}${Broadcasting<Cause['variable']>}`
    : `${Variable} is ${Old} but also ${New} in ${Place<Guilty, New>}${Broadcasting<Cause['variable']>}`
  : never

type Broadcasting<Of extends Free> = Of['id'] extends EllipsisId ? ', and these do not broadcast' : ''

/** The pair before the guilty one that first gave a variable its value. */
type Origin<Of extends Free, Pairs, Guilty extends Pair, Now> = Pairs extends [infer Next extends Pair, ...infer Rest]
  ? Next['index'] extends Guilty['index']
    ? Absent
    : RelatePairs<[Next], Now> extends infer After extends State
      ? IsKnown<ValueOf<Of, After>> extends true
        ? Next
        : Origin<Of, Rest, Guilty, After>
      : Absent
  : Absent

type IsKnown<Value> = number extends Value ? false : Value extends Absent | Tuple<[] | [Repeat<number>]> ? false : true

type Name<Paired extends Pair> = Paired['parameter']['name'] extends ''
  ? Paired['parameter']['kind'] extends 'rest'
    ? 'the arguments'
    : `argument ${Add<Paired['index'], 1> & number}`
  : `${Paired['parameter']['kind'] extends 'rest' ? '*' : ''}${Paired['parameter']['name']}`

/** An argument by name, with its shape unless that has just been said. */
type Place<Paired extends Pair, Said> = [
  Paired['parameter']['type'],
  ListIn<Seen<Paired['source'], Paired['parameter']['type']>>,
] extends [Instance, infer Axes extends unknown[]]
  ? `[${PrintItems<Axes>}]` extends Said
    ? Name<Paired>
    : `${Name<Paired>} [${PrintItems<Axes>}]`
  : Name<Paired>
