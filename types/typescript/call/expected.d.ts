// What a parameter wants, given the other arguments.

import type { Argument, ExpectedArgument } from '../../solver/call/call.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { Accepted } from '../../terms/native/to.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { Gradual, Native, Postponed } from '../../terms/term.js'
import type { ParamSpec } from '../../terms/variable.js'
import type { ArgumentsOf } from './arguments.js'
import type { Closed, ClosedArguments, Reopen } from './generics.js'
import type { Hint } from './hints.js'
import type { AnyPlan } from './plan.js'

/** The term that is wanted for a waiting argument, or for one of the options in it if `Name` is given. */
export type WantedAt<Position, Args, Of extends AnyPlan, Name = ''> =
  ClosedArguments<Args, Of> extends Closed<infer Named, infer Opens>
    ? Reopen<
        ExpectedArgument<Of['callee'], Asking<ArgumentsOf<Named, Of>, Name>, IndexOf<Position>, Of['context']>,
        Opens
      >
    : never

type Asking<Arguments, Name> = Name extends ''
  ? Arguments
  : Arguments extends [...infer Front, infer Others]
    ? [...Front, Argument<Name, Postponed>, Others]
    : never

type IndexOf<Position> = Position extends `${infer Index extends number}` ? Index : never

/** The type that gives a waiting lambda its parameters, or those in a waiting object of options theirs. */
export type ContextAt<Position, Args, Of extends AnyPlan> =
  ArgumentsOf<Args, Of> extends Record<Position & string, Argument<'**'>>
    ? {
        [Name in KeywordNames<Of['layout']['keywords']>]: OptionContext<
          WantedAt<Position, Args, Of, Name>,
          Of['callee']
        >
      }
    : Context<WantedAt<Position, Args, Of>, Of['callee']>

/** Whether a lambda could take its parameters' types from what is wanted at a position. */
export type WantsFunction<Position, Args, Of extends AnyPlan> =
  ArgumentsOf<Args, Of> extends Record<Position & string, Argument<'**'>>
    ? OptionWantsFunction<KeywordNames<Of['layout']['keywords']>, Position, Args, Of>
    : HoldsFunction<WantedAt<Position, Args, Of>>

type OptionWantsFunction<Name, Position, Args, Of extends AnyPlan> = Name extends unknown
  ? HoldsFunction<WantedAt<Position, Args, Of, Name>>
  : never

type HoldsFunction<Term> =
  Extract<Within<Term>, Callable | Native<object | null | undefined>> extends never ? false : true

// An option without a hint gets the type that it takes, for an editor to show.
type OptionContext<Wanted, Callee> = Context<Wanted, Callee> extends never ? Accepted<Wanted> : Context<Wanted, Callee>

type KeywordNames<Keyword> = Keyword extends Parameter<'keyword', infer Name extends string> ? Name : never

// A lambda that is to supply a ParamSpec gets no parameter types: they would all be `any`.
type Context<Wanted, Callee> = [Wanted, Callee] extends [
  Callable<[Parameter<'rest', any, Unbounded<Gradual>>, ...unknown[]]>,
  { variables: (infer Each)[] },
]
  ? [Extract<Each, ParamSpec>] extends [never]
    ? Hint<Wanted, never>
    : // biome-ignore lint/complexity/noBannedTypes: it has no signature to give them
      Function
  : Hint<Wanted, never>
