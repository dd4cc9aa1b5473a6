// What a parameter wants, given the other arguments. A lambda gets its parameter types from it.

import type { Add } from '../../arithmetic/size.js'
import type { Absent } from '../../support/absent.js'
import type { Callable, Overloaded, Parameter, ParameterList } from '../../terms/callable.js'
import type { ListId } from '../../terms/class.js'
import type { Holds } from '../../terms/mentions.js'
import type { Repeat, Run, Spread } from '../../terms/runs/run.js'
import type { Instance, Tuple } from '../../terms/term.js'
import type { Context } from '../context.js'
import type { Start, State, WithGoal } from '../state.js'
import type { Renamed } from '../variables/rename.js'
import type { Complete, Resolve } from '../variables/solution.js'
import type { Leftover, Pair, PairsFor, PairUp } from './arguments.js'
import type { SolvePairs } from './pairs.js'

/** The type for the argument at `Index`, or `Absent`. Those whose own types still wait are `Postponed`. */
export type ExpectedArgument<Callee, Arguments, Index, Within> = Callee extends Overloaded
  ? FirstExpected<Callee['signatures'], Arguments, Index, Within>
  : ExpectedBy<Callee, Arguments, Index, Within, true>

type FirstExpected<Signatures, Arguments, Index, Within> = Signatures extends [infer Head, ...infer Rest]
  ? ExpectedBy<Head, Arguments, Index, Within, Rest extends [] ? true : false> extends infer Type
    ? Type extends Absent
      ? FirstExpected<Rest, Arguments, Index, Within>
      : Type
    : never
  : Absent

/** With `Lenient`, other arguments that are wrong still leave the declared type, with its variables unknown. */
type ExpectedBy<Callee, Arguments, Index, Within, Lenient> = [Callee, Within] extends [
  infer Given extends Callable,
  Context<any, any, any, infer Live>,
]
  ? Renamed<Given, Live> extends Callable<infer Parameters, any, infer Variables extends unknown[], infer Sizes>
    ? PairsFor<Parameters, Arguments> extends infer Pairs extends Pair[]
      ? SolvePairs<Pairs, Start<Variables, Sizes, Within>> extends infer Now extends State
        ? TypeAt<Pairs, Index, Complete<WithoutSizes<Now>>>
        : Lenient extends true
          ? TypeAt<Pairs, Index, Complete<Start<Variables, never, Within>>>
          : Absent
      : Absent
    : Absent
  : Absent

/** A size that is still open is `Unknown` in a hint, like any other variable: `:` would say that any size will do. */
type WithoutSizes<Now extends State> = WithGoal<
  Now,
  Start<Now['goal']['variables'], never, Now['goal']['context']>['goal']
>

type TypeAt<Pairs, Index, Bindings> = Pairs extends [infer Next extends Pair, ...infer Rest]
  ? TypeIn<Next, Index, Bindings> extends infer Type
    ? Type extends Absent
      ? TypeAt<Rest, Index, Bindings>
      : Type
    : never
  : Absent

type TypeIn<Paired extends Pair, Index, Bindings> =
  Paired['parameter'] extends Parameter<'rest'>
    ? Resolve<Paired['parameter']['type'], Bindings> extends Tuple<infer Wanted>
      ? ItemFor<Paired['source']['items'], Wanted, Paired['index'], Index>
      : Absent
    : Paired['source'] extends Leftover<
          infer Arguments,
          infer Passed extends unknown[],
          infer Keywords extends unknown[]
        >
      ? Bindings extends Record<Paired['parameter']['type']['id'], ParameterList<infer Parameters>>
        ? TypeAt<PairUp<Parameters, Arguments, Passed, Keywords>, Index, Bindings>
        : Absent
      : Paired['index'] extends Index
        ? HasComputedShapes<Paired['parameter']['type']> extends true
          ? Absent
          : Resolve<Paired['parameter']['type'], Bindings>
        : Absent

/** Walks the arguments of `*args` beside the items that it wants. */
type ItemFor<Given, Wanted, At extends number, Index> = [Given, Wanted] extends [
  [unknown, ...infer Later],
  [infer Item, ...infer Others],
]
  ? At extends Index
    ? Item extends Repeat
      ? Item['of']
      : Item extends Run
        ? Absent
        : Item
    : ItemFor<Later, Item extends Run ? Wanted : Others, Add<At, 1> & number, Index>
  : Absent

/** Such a shape is any shape while its variables are unknown. A display that took it as its own would hide its items. */
type HasComputedShapes<Type> = Type extends Instance<{ id: ListId }> ? Holds<Type, Spread> : false
