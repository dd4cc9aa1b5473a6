// A function of a stub whose result is a rule, as a term.
//
// To the solver it takes anything and gives `Any`, so it may be passed, bound and overridden like any other function.
// Only a call looks closer, and finds the rule in that `Any`.

import type { Absent } from '../../../support/absent.js'
import type { Eager, One, Two } from '../../../support/eager.js'
import type { Callable, Parameter, PlainCallable } from '../../../terms/callable.js'
import type { Unbounded } from '../../../terms/runs/run.js'
import type { AnyTerm, Computed } from '../../../terms/term.js'
import type { Fields } from '../../scopes/fields.js'
import type { ApplyRule } from './apply.js'

interface RuleFields<Module, Name, Text, Receiver> {
  kind: 'any'
  name: 'Any'
  module: Module
  /** The name by which it was found. */
  rule: Name
  text: Text
  /** The term that a method is bound to, or `Absent`. */
  receiver: Receiver
}
export type StubRule<Module = any, Name = any, Text = any, Receiver = any> = Eager<
  RuleFields<Module, Name, Text, Receiver>
>

// No other function has these names, so one that merely inherited the result, as a decorator's does, runs no rule.
type Anything = Two<
  Parameter<'rest', 'operands', Unbounded<AnyTerm>, ''>,
  Parameter<'keywords', 'options', AnyTerm, ''>
>

/** Matches a function, or a bound method, that has a rule. */
export type RuledFunction = Callable<Anything, StubRule>

/** Matches a method that was read from its class. */
export type UnboundRule = Callable<[unknown, ...Anything], StubRule>

export type FunctionOfRule<Module, Name, Text> = PlainCallable<Anything, StubRule<Module, Name, Text, Absent>>

/** Binding substitutes `Self`, and so hands the receiver to the rule. */
export type MethodOfRule<Module, Name, Text, Self, Receiver> = PlainCallable<
  [Parameter<'positional', 'self', Receiver, ''>, ...Anything],
  Computed<Eager<Binder<Module, Name, Text>>, One<Self>>
>

/** What binding makes of such a method, at less cost, or `Absent` for any other function. */
export type BoundRule<Method, Self> = Method extends { returns: { operator: infer Found extends { unbound: Fields } } }
  ? PlainCallable<
      Anything,
      StubRule<Found['unbound']['module'], Found['unbound']['rule'], Found['unbound']['text'], Self>
    >
  : Absent

/** An `Operator`. If it declared `args` as a list, each use would intersect two lists, which is dear. */
interface RuleOperator {
  name: 'Any'
  [args: `arg${string}`]: never
}

interface Binder<Module, Name, Text> extends RuleOperator {
  unbound: StubRule<Module, Name, Text, Absent>
  result: StubRule<Module, Name, Text, this['args'][0]>
}

/** `name = …` in a class: a rule of `self` alone. */
export type PropertyOfRule<Module, Name, Expression extends string, Self> = Computed<
  Eager<Getter<Module, Name, Expression>>,
  One<Self>
>

interface Getter<Module, Name, Expression extends string> extends RuleOperator {
  result: ApplyRule<StubRule<Module, Name, `(self): return ${Expression}`, this['args'][0]>, []>
}
