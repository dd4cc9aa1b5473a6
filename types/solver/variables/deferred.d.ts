// The work that waits for all arguments: splits of lists with several runs, then equations.

import type { Eager, One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { FirstMatch } from '../../support/list.js'
import type { IdsIn, IdsInAll } from '../../terms/mentions.js'
import type { PrintItems } from '../../terms/print/print.js'
import type { Same } from '../../terms/same.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Tuple } from '../../terms/term.js'
import type { Blamed, NoSplit } from '../failure.js'
import type { Plan, Search, Split } from '../sequence/search.js'
import type { State, WithDeferred, WithPolicy } from '../state.js'
import type { SolveEquations } from './equations.js'
import type { Known } from './solution.js'

interface EquationFields<Source, Target, Mode> {
  kind: 'equation'
  source: Source
  target: Target
  mode: Mode
}
/** A relation whose target can be computed only once its variables are known, as `H*D` or `Ds[0]`. */
export type Equation<Source = any, Target = any, Mode = any> = Eager<EquationFields<Source, Target, Mode>>

export type IdsInWork<Work> = Work extends (infer Task)[] ? IdsInTask<Task> : never

type IdsInTask<Task> = Task extends Split
  ? IdsInAll<Task['pattern']>
  : Task extends Equation
    ? IdsIn<Task['target']>
    : never

export type Finish<Now> = Now extends State
  ? Now['deferred'] extends []
    ? Now
    : FirstMatch<Now['deferred'], Split, false> extends infer First extends Split
      ? FinishSplits<First, Now, Now['goal']['context']['ambiguity']>
      : SolveEquations<Now['deferred'], WithDeferred<Now, []>>
  : Now

/** A split that needs no unions comes before any that does: `swap(x, B, D)` then finds `B` and `D`. */
type FinishSplits<First extends Split, Now extends State, Ambiguity> =
  Attempt<First, WithPolicy<Now, Strict<Now['goal']['policy']>>, Ambiguity> extends infer Strictly
    ? Strictly extends State | Blamed<Fail>
      ? WithPolicy<Strictly, Now['goal']['policy']>
      : Now['goal']['policy'] extends 'call'
        ? Attempt<First, Now, Ambiguity>
        : Strictly
    : never

type Strict<Policy> = Policy extends 'call' ? 'strict' : Policy

type Attempt<First extends Split, Now, Ambiguity> = Now extends State
  ? Continue<[], Ambiguity extends 'lazy' ? 'lazy' : 'eager', Now> extends infer Next
    ? Next extends State
      ? [Ambiguity, Now['goal']['policy']] extends ['error', 'call' | 'strict']
        ? Unambiguous<First, Next, Continue<[], 'lazy', Now>>
        : Next
      : Blamed<NoSplit<Tuple<First['pattern']>, Known<Now>>, Tuple<First['pattern']>>
    : never
  : Now

/** If the two extremes agree, there is nothing between them. */
type Unambiguous<First extends Split, Eagerly extends State, Lazily> = Lazily extends State
  ? Same<Values<Eagerly>, Values<Lazily>> extends true
    ? Eagerly
    : Blamed<
        Fail<
          'ambiguous',
          `[${PrintItems<First['subject']>}] can be split as [${PrintItems<First['pattern']>}] in more than one way`
        >,
        Tuple<First['pattern']>
      >
  : Eagerly

type Values<Now extends State> = Substitute<Tuple<EachInTuple<Now['goal']['variables']>>, Known<Now>>

type EachInTuple<Variables> = { [Index in keyof Variables]: Tuple<One<Variables[Index]>> }

/** Does the work that is left, and any that the last step added. Each split is searched with the rest in view. */
export type Continue<Work, Strategy, Now> = Now extends State
  ? Work extends unknown[]
    ? NextSplit<[...Work, ...Now['deferred']], [], Strategy, WithDeferred<Now, []>>
    : never
  : Now

type NextSplit<Work, Equations extends unknown[], Strategy, Now> = Work extends [infer Task, ...infer Rest]
  ? Task extends Split
    ? AndAdded<
        Search<Task['subject'], Task['pattern'], Plan<Task['mode'], Strategy, [...Rest, ...Equations]>, Now>,
        Strategy
      >
    : NextSplit<Rest, [...Equations, Task], Strategy, Now>
  : SolveEquations<Equations, Now>

/** What is bound last may defer work of its own. */
type AndAdded<Now, Strategy> =
  Now extends State<any, any, any, [unknown, ...unknown[]]> ? Continue<[], Strategy, Now> : Now
