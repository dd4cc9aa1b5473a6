// What `Define` asks of a body.

import type { Settings } from '../../options.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { ListOfUnion } from '../../support/list.js'
import type { Strict } from '../../support/strict.js'
import type { InUsersWords } from '../../support/users-words.js'
import type { AnyParameters, Callable, Parameter, PlainCallable } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { ParameterTuple } from '../../terms/native/parameters.js'
import type { ToNative } from '../../terms/native.js'
import type { Print } from '../../terms/print/print.js'
import type { Computed, Instance, Native, NoneTerm, Refined, Tuple } from '../../terms/term.js'
import type { UnionOf } from '../../terms/union.js'
import type { Waiting } from '../call/arguments.js'
import type { Blamed, VerdictOn } from '../call/blame.js'
import type { CloseAll, Closed, Nesting, OpensIn, Reopen } from '../call/generics.js'
import type { Anything, Hint } from '../call/hints.js'
import type { Passed } from '../call/parameter.js'
import type { Plan } from '../call/plan.js'
import type { CalleeOf } from '../callee.js'
import type { OpensOf, SettingsOf } from '../open-scope.js'
import type { ReadSignature } from '../read.js'
import type { Contract, PlainContract } from '../shortcuts/define.js'
import type { FirstLoss, ResultFor } from '../strict/proof.js'
import type { Fingerprint } from './fingerprint.js'
import type { Rigidly } from './rigid.js'

/** `Passed`, or the type that the body must have. While the body waits, that type gives it its parameters. */
export type BodyDemand<Text, Body, Options> = unknown extends Text
  ? Passed
  : Text extends string
    ? OrInFull<ByShortcut<Body, ContractOf<Text, Options>, Options>, Text, Body, Options>
    : FullDemand<Text, Body, Options>

type OrInFull<Demanded, Text, Body, Options> = Demanded extends Absent ? FullDemand<Text, Body, Options> : Demanded

type ContractOf<Text, Options> =
  OpensOf<Options> extends [] ? PlainContract<CalleeOf<Text, Options>, Fingerprint<Text>> : Absent

// It only ever says yes, and leaves the words to the full rules. Its hint is that of `OtherResults`.
type ByShortcut<Body, Terms, Options> = Terms extends Contract
  ? unknown extends Body
    ? Absent
    : [Body] extends [Waiting]
      ? (...args: Terms['args']) => Terms['result'] | (Terms['result'] extends unknown[] ? never : Anything)
      : Holds<Boxed<Body, Terms>, (...args: Terms['args']) => Terms['result']> extends true
        ? Options extends Strict
          ? Proof<ResultFor<Body, Terms['args']>, Terms['result'], []>
          : Passed
        : Absent
  : Absent

type FullDemand<Text, Body, Options> =
  SettingsOf<Options> extends infer Given extends Settings
    ? Text extends readonly unknown[]
      ? SharedDemand<Body, Inside<Text[number], Given, Fingerprint<Text[0]>>, Options>
      : Demand<Body, Inside<Text, Given, Fingerprint<Text>>, Options>
    : AnyBody

/** A signature as its body sees it, or `Absent`. */
type Inside<Text, Given extends Settings, Tag extends string> = Text extends unknown
  ? ReadSignature<Text, Given> extends { callable: infer Free extends Callable; variables: infer Variables }
    ? Rigidly<Free, Variables, Tag>
    : Absent
  : never

// The signature has been reported, and the body should add no errors to that.
type AnyBody = (...args: any[]) => unknown

type Demand<Body, Signature, Options> = Signature extends Callable
  ? DemandWith<Body, ArgumentsOfEach<Reopen<Signature, OpensOf<Options>>>, Signature, Options>
  : AnyBody

type DemandWith<Body, Args extends unknown[], Signature extends Callable, Options> = 0 extends 1 & Body
  ? Passed
  : [Body] extends [Waiting]
    ? (...args: Args) => ResultHint<Reopen<Signature['returns'], OpensOf<Options>>> | OtherResults<Signature['returns']>
    : Judge<Boxed<Body, Args>, Args, Signature, Options> extends infer Verdict
      ? [Verdict, Options] extends [Passed, Strict]
        ? Proof<ClosedResult<ResultFor<Body, Args>, OpensOf<Options>>, Promised<Signature['returns']>, OpensOf<Options>>
        : Verdict
      : never

// A result of `any` would pass for the sentence, so then the body itself is refused.
type Proof<Result, Wanted, Opens> =
  FirstLoss<Result, Wanted> extends infer Loss extends string
    ? 0 extends 1 & Result
      ? Loss
      : (...args: any) => InUsersWords<Loss, Opens>
    : Passed

type ClosedResult<Result, Opens extends unknown[]> = Opens extends []
  ? Result
  : CloseAll<Boxed<[Result], Opens>, Opens, Nesting<string, string, ''>> extends Closed<[infer Type], unknown>
    ? Type
    : never

/** One body serves all overloads, as in TypeScript: it takes the arguments of each, and gives the result of any. */
type SharedDemand<Body, Signatures, Options> = [Signatures] extends [Callable]
  ? Shared<ArgumentsOfEach<Reopen<Signatures, OpensOf<Options>>>> extends infer Args extends unknown[]
    ? DemandWith<Body, Args, PlainCallable<AnyParameters, UnionOf<ListOfUnion<Signatures['returns']>>>, Options>
    : never
  : AnyBody

type ArgumentsOfEach<Signature> = Signature extends Callable
  ? ParameterTuple<Signature['parameters'], 'received', Absent> extends infer Args extends unknown[]
    ? Args
    : never
  : never

type AnyTensor = Instance<{ form: 'tensor' }>

type PartsLike<Term, Pattern> = Extract<Within<Term>, Pattern>

/** A union of argument lists as one list, since a function with fewer parameters does not fit such a union. */
type Shared<Lists extends unknown[], Done extends unknown[] = []> = [Lists] extends [[]]
  ? Done
  : [HasFirst<Lists>] extends [false]
    ? [...Done, ...Lists[number][]]
    : Shared<Tail<Lists>, [...Done, ...([Lists] extends [[unknown, ...unknown[]]] ? [Lists[0]] : [Lists[0]?])]>

type HasFirst<List> = List extends unknown ? ('0' extends keyof List ? true : false) : never

type Tail<List> = List extends [] ? [] : List extends [unknown?, ...infer Rest] ? Rest : List

// TypeScript 5.9 drops a hint that does not wholly fit the constraint of a call such as `tidy(() => [a, b])`.
type OtherResults<Returns> = Returns extends AnyTensor ? Anything : Returns extends Tuple | Instance ? never : Anything

type ResultHint<Returns> = [PartsLike<Returns, Refined>] extends [never] ? Promised<Returns> : Hint<Returns, string>

/** The result as the body must give it. A function in it receives its arguments as the body does. */
type Promised<Returns> = ToNative<Returns, 'offered'>

// TypeScript's own check comes first: only it can instantiate a generic function that is passed as the body.
type Judge<Body extends Native, Args extends unknown[], Signature extends Callable, Options> =
  HoldsNatively<Body, Args, Signature['returns'], OpensOf<Options>> extends true
    ? Passed
    : '~signature' extends keyof Body['type']
      ? Sentence<Check<'the body', Body['type'], ByPosition<Signature>, Options>, OpensOf<Options>>
      : Holds<Body, (...args: Args) => unknown> extends false
        ? (...args: Args) => unknown
        : Body extends Native<(...args: infer Own) => infer Result> | object
          ? Holds<Boxed<(...args: Own) => Result, Body>, Body['type']> extends true
            ? Returning<
                CheckResult<Result, Signature['returns'], Options>,
                OpensIn<One<Result>, CheckPlan<'the result', Signature['returns'], Options>>
              >
            : (...args: Args) => Promised<Reopen<Signature['returns'], OpensOf<Options>>>
          : never

/** Only the options go by name, so a body may call the other parameters what it likes. */
type ByPosition<Signature extends Callable> = PlainCallable<Positional<Signature['parameters']>, Signature['returns']>

type Positional<Parameters> = {
  [Index in keyof Parameters]: Parameters[Index] extends Parameter<'standard', any, infer Type, infer Default>
    ? Parameter<'positional', '', Type, Default>
    : Parameters[Index]
}

// Arithmetic on a type parameter has no TypeScript type, so only the solver can check a tensor that holds one.
type HoldsNatively<Body, Args extends unknown[], Returns, Opens> = [PartsLike<Returns, Refined | Computed>] extends [
  never,
]
  ? Opens extends []
    ? Holds<Body, (...args: Args) => Promised<Returns>>
    : Returns extends Callable
      ? Holds<Body, (...args: Args) => Promised<Reopen<Returns, Opens>>>
      : false
  : false

/** A value is held against a term as the one argument of a call, so that it gets the same words. */
type Check<Name, Type, Term, Options> = Term extends unknown
  ? VerdictOn<One<Type>, CheckPlan<Name, Term, Options>>
  : never

type CheckPlan<Name, Term, Options> = Plan<
  PlainCallable<One<Parameter<'positional', Name, Term, ''>>, NoneTerm>,
  Options
>

type CheckResult<Result, Returns, Options> =
  Check<'the result', Result, Returns, Options> extends infer Verdict
    ? Verdict extends Passed
      ? IsStrayNull<Boxed<null, Returns>, Result, Promised<Returns>> extends true
        ? Blamed<'0', `the result must be ${Print<Returns>}, where None is undefined, not null`>
        : Passed
      : Verdict
    : never

// A parameter takes `null` for `None`, but callers are promised `undefined`. The first test lets `any` pass.
type IsStrayNull<Null, Result, Wanted> =
  Holds<Boxed<symbol, Null>, Result> extends true
    ? false
    : Holds<Null, Wanted> extends true
      ? false
      : Holds<Null, Result>

type Sentence<Verdict, Opens> =
  Verdict extends Blamed<unknown, infer Text> ? InUsersWords<Clarified<Text>, Opens> : Passed

// The compiler then reports the expression that an arrow function returns.
type Returning<Verdict, Opens> = Verdict extends Passed ? Passed : (...args: any) => Sentence<Verdict, Opens>

// Two different things may print alike.
type Clarified<Text> = Text extends `${infer Start}: ${infer Found} is not ${infer Wanted}`
  ? Wanted extends `...${string}`
    ? `${Start}: its ... must be those of all parameters, broadcast together`
    : Found extends Wanted
      ? `${Start}: that ${Found} is not the ${Wanted} of this signature`
      : Text
  : Text
