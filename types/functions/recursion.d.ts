// Running type functions, such as `type Factorial[N] = If[…]`, and type maps.
//
// Substitution evaluates a body, all but the calls in it. Those wait, so the branch that `If` drops is never run.
// A loop then answers the calls that are left, one at a time, with a stack of its own in place of the compiler's.

import type { Absent } from '../support/absent.js'
import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { OwnArgs } from '../support/type-fn.js'
import type { ChildOf, Children } from '../terms/children.js'
import type { FailureIn, IdsIn } from '../terms/mentions.js'
import type { FirstFailure, IsOpen } from '../terms/operators/arguments.js'
import type { Operator, Pending } from '../terms/operators/compute.js'
import type { PrintItems } from '../terms/print/print.js'
import type { SameLists } from '../terms/same.js'
import type { BindingsOf, Substitute } from '../terms/substitute.js'
import type { Computed, Tuple } from '../terms/term.js'
import type { Variable, Variadic } from '../terms/variable.js'

/** Implement it as a generic interface, so that `body` is read only when the function is run. */
interface Definition {
  id: string
  name: string
  parameters: unknown
  body: unknown
}

/** The first argument of a waiting call. An `Answer` is substituted for it. */
export type CallSlot = Variable<'_@call', Absent, [], Absent>

/** A call within the body of a type function. */
export type InnerCall<Of, Args extends unknown[]> = Computed<Waiting<Of>, [CallSlot, ...Args]>

interface Waiting<in out Of> extends Operator {
  name: Field<Of, 'name'> & string
  definition: Of
  result: Receive<Of, OwnArgs<this['args']>>
}

type Field<Of, Name extends keyof Definition> = Of[Name & keyof Of]

interface AnswerFields<Id, Args, Value> {
  kind: 'answer'
  function: Id
  args: Args
  value: Value
}
type Answer<Id = any, Args = any, Value = any> = Eager<AnswerFields<Id, Args, Value>>

type Receive<Of, Args> = Args extends [infer Given extends Answer, ...infer Own]
  ? [Given['function'], SameLists<Given['args'], Own>] extends [Field<Of, 'id'>, true]
    ? Given['value']
    : InnerCall<Of, Own>
  : Pending

/** A call from outside. It stays as written while a condition depends on a variable. */
export interface TypeFunction<in out Of> extends Operator {
  name: Field<Of, 'name'> & string
  definition: Of
  result: Start<Of, OwnArgs<this['args']>>
}

export type Start<Of, Args extends unknown[]> =
  FirstFailure<Args, Absent> extends infer Failure extends Fail
    ? Failure
    : Run<Enter<Of, Args, Absent, never>, unknown, []> extends infer Result
      ? Result extends Limit
        ? Endless<`${Field<Of, 'name'> & string}[${PrintItems<Written<Field<Of, 'parameters'>, Args>, 'full'>}]`>[Result]
        : Result
      : never

/** The arguments as they are written: those of a TypeVarTuple stand among the others. */
type Written<Parameters, Args, Done extends unknown[] = []> = [Parameters, Args] extends [
  [infer Parameter, ...infer Others],
  [infer Arg, ...infer Rest],
]
  ? Written<
      Others,
      Rest,
      [Parameter, Arg] extends [Variadic, Tuple<infer Items extends unknown[]>] ? [...Done, ...Items] : [...Done, Arg]
    >
  : Done

type Limit = keyof Endless<string>

interface Endless<Call extends string> {
  calls: Fail<'limit', `${Call} does not end within 250 calls`>
  size: Fail<'limit', `${Call} builds a type of more than 256 items or 16 levels`>
}

interface FrameFields<Id, Args, Term, Caller, Running> {
  kind: 'frame'
  function: Id
  args: Args
  term: Term
  caller: Caller
  /** The ids of the functions that are being run, this one too. */
  running: Running
}
/**
 * A call that is being run: `Term` is its body so far, and `Caller` the frame that waits for it, or `Absent`.
 * Frames are only read by field, since the compiler would walk the whole chain before each test of one.
 */
type Frame<Id = any, Args = any, Term = any, Caller = any, Running = any> = Eager<
  FrameFields<Id, Args, Term, Caller, Running>
>

type Enter<Of, Args, Caller, Running> = Frame<
  Field<Of, 'id'>,
  Args,
  Substitute<Field<Of, 'body'>, BindingsOf<Field<Of, 'parameters'>, Args>>,
  Caller,
  Running | Field<Of, 'id'>
>

/**
 * `Known` holds the results of calls on numbers, so that Fibonacci's recursion runs each once.
 * It is one type because each named step would count against the 1,000 that the compiler allows a loop.
 */
type Run<Top extends Frame, Known, Calls extends 0[]> =
  NextCall<[Top['term']]> extends infer Next
    ? Next extends Computed<{ definition: infer Of }, [unknown, ...infer Args]>
      ? Key<Field<Of, 'id'>, Args> extends infer Seen extends keyof Known
        ? Run<Resume<Top, Field<Of, 'id'>, Args, Known[Seen]>, Known, Calls>
        : Refusal<Field<Of, 'id'>, Args, Top['running'], Calls> extends infer Refused extends Limit | Pending
          ? Refused
          : Run<Enter<Of, Args, Top, Top['running']>, Known, [...Calls, 0]>
      : Next extends Pending
        ? Next
        : Return<Top['term']> extends infer Stopped extends Limit | Pending | Fail
          ? Stopped
          : Top['caller']['kind'] extends 'frame'
            ? Run<Resume<Top['caller'], Top['function'], Top['args'], Top['term']>, Remember<Known, Top>, Calls>
            : Top['term']
    : never

type Resume<Caller extends Frame, Id, Args, Value> = Frame<
  Caller['function'],
  Caller['args'],
  Substitute<Caller['term'], Record<CallSlot['id'], Answer<Id, Args, Value>>>,
  Caller['caller'],
  Caller['running']
>

type Key<Id, Args> = Args extends number[] ? `${Id & string}[${PrintItems<Args>}]` : Absent

type Remember<Known, Done extends Frame> =
  Key<Done['function'], Done['args']> extends infer Seen extends string ? Known & Record<Seen, Done['term']> : Known

/** The innermost call that is needed: `Absent` if there is none, `Pending` if that depends on a variable. */
type NextCall<Terms, Around = Absent> = Terms extends [infer First, ...infer Rest]
  ? First extends CallSlot
    ? NextCall<Rest, Around>
    : CallSlot['id'] extends IdsIn<First>
      ? First extends Computed<{ name: 'If' }>
        ? NextCall<[First['args'][0]], Pending>
        : NextCall<
            Children<First>,
            First extends Computed<{ definition: unknown }, [CallSlot, ...unknown[]]> ? First : Around
          >
      : NextCall<Rest, Around>
  : Around

/** Why a call is not made. Recursion on a variable would go on for ever, so it waits. */
type Refusal<Id, Args extends unknown[], Running, Calls extends 0[]> = Calls['length'] extends 250
  ? 'calls'
  : IsHuge<Args[number]> extends true
    ? 'size'
    : [true, Id] extends [IsOpen<Args[number]>, Running]
      ? Pending
      : Absent

/** Why a finished body is no result. */
type Return<Term> = Term extends number
  ? Absent
  : Term extends Computed<{ name: 'If' } | { rewrites: true }>
    ? Pending
    : IsHuge<Term> extends true
      ? 'size'
      : FailureIn<Term> extends never
        ? Absent
        : FailureIn<Term>

/** Looks at all the terms of one level at once. Others walk terms recursively, and have only so much depth. */
type IsHuge<Terms, Levels extends 0[] = []> = [Terms] extends [never]
  ? false
  : Levels['length'] extends 16
    ? true
    : [Extract<Children<Terms>, { 256: unknown }>] extends [never]
      ? IsHuge<ChildOf<Terms>, [...Levels, 0]>
      : true
