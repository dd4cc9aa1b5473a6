// A failed call as a `CallFail`: one sentence, and the argument that is to blame.

import type { Add } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Parameter } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { FailureIn, IdsIn, Mentions } from '../../terms/mentions.js'
import type { WithRulesDecided } from '../../terms/operators/rule.js'
import type { Run, Spread } from '../../terms/runs/run.js'
import type { Same } from '../../terms/same.js'
import type { SizeOfValue } from '../../terms/sizes.js'
import type { Computed, Instance, Refined, Tuple } from '../../terms/term.js'
import type { Variable, Variadic } from '../../terms/variable.js'
import type { CallFail, Pair } from '../call/arguments.js'
import type { Rejected, RelatePairs, SolvePairs } from '../call/pairs.js'
import type { ImpossibleSize } from '../call/result.js'
import type { Blamed, Miscount, OutOfBounds } from '../failure.js'
import type { State } from '../state.js'
import type { Finish } from '../variables/deferred.js'
import type { Resolve } from '../variables/solution.js'
import type { Culprit } from './culprit.js'
import type { ByProperty, HasRecords } from './properties.js'
import type { CodeOf, Detail } from './reasons.js'
import type { Sentence } from './sentences.js'

/** `From` is the state that the call started from. */
export type Explain<Failure, Pairs, From extends State> =
  HasRecords<Pairs> extends true
    ? ByProperty<Pairs, From> extends infer Parts extends Pair[]
      ? SolvePairs<Parts, From> extends infer Finer extends Rejected | Blamed
        ? ExplainPairs<Finer, Parts, From>
        : ExplainPairs<Failure, Pairs, From>
      : never
    : ExplainPairs<Failure, Pairs, From>

type ExplainPairs<Failure, Pairs, From> = Failure extends Rejected
  ? Culprit<Failure, From> extends Rejected<infer Guilty extends Pair, infer Cause, infer Before>
    ? Blame<Guilty, Cause, Sentence<Cause, Guilty, Pairs, From, Before>>
    : never
  : Failure extends Blamed
    ? FirstUnmet<Pairs, Failure['target'], From, []> extends infer Guilty extends Pair
      ? Blame<Guilty, Failure, Sentence<Failure['cause'], Guilty, Pairs, From, From>>
      : CallFail<CodeOf<Failure, 'argument'>, `the arguments do not fit${Detail<Failure, Absent, Absent, 'brief'>}`, -1>
    : Failure

type Blame<Guilty extends Pair, Cause, Text> = Text extends string
  ? Cause extends Miscount
    ? WrongLength<Text, Guilty['index']>
    : CallFail<
        CodeOf<Cause, 'argument'>,
        Text,
        Cause extends OutOfBounds<Variadic> ? NoSizeAt<[Guilty], Guilty['index']> : Guilty['index']
      >
  : never

/** An argument has the wrong rank or length, so its overload is unlikely to be the one that was meant. */
export interface WrongLength<Message extends string = string, Index = any>
  extends CallFail<'argument', Message, Index> {
  miscounted: true
}

/** Several parameters may spell one target. The guilty pair is the first that fails without those after it. */
type FirstUnmet<Pairs, Target, From, Before extends unknown[]> = Pairs extends [infer Next, ...infer Rest]
  ? Spells<Next, Target> extends true
    ? Finish<RelatePairs<[...Before, Next, ...Without<Rest, Target, []>], From>> extends Blamed
      ? Next
      : FirstUnmet<Rest, Target, From, [...Before, Next]>
    : FirstUnmet<Rest, Target, From, [...Before, Next]>
  : Holder<Before, IdsIn<Target>>

type Spells<Paired, Target> = Paired extends Pair
  ? true extends IsSame<
      Extract<Within<Paired['parameter']>, Computed | Refined>,
      Target extends Tuple<[Spread<infer Shape>]> ? Shape : Target
    >
    ? true
    : false
  : false

type IsSame<Part, Target> = Part extends unknown ? Same<Part, Target> : never

type Without<Pairs, Target, Kept extends unknown[]> = Pairs extends [infer Next, ...infer Rest]
  ? Without<Rest, Target, Spells<Next, Target> extends true ? Kept : [...Kept, Next]>
  : Kept

/** The last pair whose parameter has all these variables. */
type Holder<Pairs, Ids> = Pairs extends [...infer Earlier, infer Last extends Pair]
  ? [Ids] extends [IdsIn<Last['parameter']>]
    ? Last
    : Holder<Earlier, Ids>
  : Absent

/** A result that cannot be computed is the fault of the last argument that went into it. */
export type ExplainResult<Failure extends Fail, Returns, Pairs, Bindings> = CallFail<
  Failure['code'],
  Failure['message'],
  Extract<Within<Returns>, Computed> extends never
    ? NoSizeAt<PairsWith<Pairs, IdsIn<Extract<Within<Returns>, Instance>>, []>, LastMentioning<Pairs, IdsIn<Returns>>>
    : LastMentioning<
        Pairs,
        IdsIn<
          OrAll<FirstToFail<Extract<Within<Returns>, Computed>, Failure, Bindings>, Extract<Within<Returns>, Computed>>
        >
      >
>

type PairsWith<Pairs, Ids, Kept extends unknown[]> = Pairs extends [infer Next extends Pair, ...infer Rest]
  ? PairsWith<Rest, Ids, Mentions<Next['parameter'], Ids> extends true ? [...Kept, Next] : Kept>
  : Kept

/** The index of the first value that was given for a size and is none. */
type NoSizeAt<Pairs, Otherwise> = Pairs extends [infer Next extends Pair, ...infer Rest]
  ? NoSizeAmong<ValuesOf<Next>, Next['index']> extends infer Index extends number
    ? Index
    : NoSizeAt<Rest, Otherwise>
  : Otherwise

type ValuesOf<Paired extends Pair> =
  Paired['parameter'] extends Parameter<'rest', any, Tuple<[Variadic]>>
    ? Paired['source']['items']
    : Paired['parameter']['type'] extends Variable
      ? [Paired['source']]
      : []

type NoSizeAmong<Values, Index> = Values extends [infer Value, ...infer Rest]
  ? IsSize<SizeOfValue<Value>> extends true
    ? NoSizeAmong<Rest, Add<Index & number, 1>>
    : Index
  : Absent

type IsSize<Term> = Term extends number
  ? `${Term}` extends ImpossibleSize
    ? false
    : true
  : Term extends Run | Variable
    ? true
    : false

/** A default has no index, and is passed over. */
type LastMentioning<Pairs, Ids> = Pairs extends [...infer Earlier, infer Last extends Pair]
  ? Last['index'] extends -1
    ? LastMentioning<Earlier, Ids>
    : Mentions<Last['parameter'], Ids> extends true
      ? Last['index']
      : LastMentioning<Earlier, Ids>
  : -1

/** The computations that give this failure although their own operands are sound. */
type FirstToFail<Part, Failure, Bindings> = Part extends Computed
  ? WithRulesDecided<Resolve<Part, Bindings>> extends Failure
    ? FailureIn<WithRulesDecided<Resolve<Tuple<Part['args']>, Bindings>>> extends never
      ? Part
      : never
    : never
  : never

type OrAll<Some, All> = [Some] extends [never] ? All : Some
