// `return`, `yield`, and the end of a function body.

import type { Assign } from '../../solver/relate/assign.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { AnyTerm, Instance, NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { GeneratorOf, Plain } from '../builtins/builtin.js'
import type { Begin, Evaluate } from '../expressions/evaluate.js'
import type { GeneratorResult, Iterated } from '../expressions/protocols.js'
import type { KeysOf } from '../scopes/definitions.js'
import type { AnyScope, AnyState, Fields } from '../scopes/fields.js'
import type { Unreachable } from '../walk/flow.js'
import type { Give, Step, Then } from '../walk/machine.js'
import type { Answer, Complain, Remember, RememberAlso, WithFlow } from '../walk/state.js'
import type { Get } from '../walk/table.js'
import type { Because, Shown } from '../walk/words.js'
import type { Relaxed } from './shape-names.js'

interface Promised<Yielded, Sent, Returned> {
  yields: Yielded
  sent: Sent
  returns: Returned
}

/** What the annotation of a generator says that it yields, is sent and returns. */
type GeneratorParts<Declared> =
  Declared extends Instance<{ id: Iterators }, [infer Yielded, ...infer More]>
    ? Promised<
        Yielded,
        More extends [infer Sent, ...unknown[]] ? Sent : UnknownTerm,
        More extends [unknown, infer Returned] ? Returned : Absent
      >
    : Promised<Absent, UnknownTerm, Absent>

type Iterators = `${'Async' | ''}${'Generator' | 'Iterator' | 'Iterable'}`

/** The type that `return` must give, or `Absent`. */
type Wanted<State extends AnyState, Scope extends AnyScope = State['scope']> =
  Scope['returns'] extends Instance<{ id: Iterators }>
    ? IsGenerator<State> extends true
      ? GeneratorParts<Scope['returns']>['returns']
      : Scope['returns']
    : Scope['returns'] extends Instance<{ id: 'TypeGuard' | 'TypeIs' }>
      ? Plain<'bool'>
      : Scope['returns']

/** The scope lists a `yield` that is a whole statement or value, and the memo any other that has been walked. */
type IsGenerator<State extends AnyState> =
  'yield' extends KeysOf<State['scope']['frame']> ? true : Get<State['memo'], YieldKey<State['scope']>, false>

type YieldKey<Scope extends AnyScope> = `yield ${Scope['id']}`

type Outside<Keyword extends string> = Fail<'misplaced', `"${Keyword}" can stand only in a function`>

export type Return<Value extends Fields, State extends AnyState> = State['scope']['kind'] extends 'function'
  ? [State['scope']['node']['isAsync'], Value['kind'] extends 'absent' ? false : IsGenerator<State>] extends [
      true,
      true,
    ]
    ? ReturnAs<Value, Absent, Complain<State, Fail<'misplaced', 'An async generator cannot return a value'>>>
    : ReturnAs<Value, Wanted<State>, State>
  : Then<[], Complain<State, Outside<'return'>>>

type ReturnAs<Value extends Fields, Declared, State extends AnyState> = Begin<
  Value,
  Declared,
  One<Returned<Declared>>,
  State
>

interface Returned<Declared> extends Step {
  next: Then<[], WithFlow<Hand<'return', this['value'], Declared, this['state']>, Unreachable>>
}

/** Checks a value that leaves the function. Where only the function's type is wanted, it is collected instead. */
type Hand<Keyword extends string, Value, Declared, State extends AnyState> = State['reports'] extends Absent
  ? RememberAlso<State, Keyword, Value>
  : Declared extends Absent
    ? State
    : Assign<Value, Relaxed<Declared, State>, State['scope']['context']> extends infer Verdict extends Fail
      ? Complain<
          State,
          Because<'return', `"${State['scope']['node']['signature']['name']}" cannot ${Keyword} this value`, Verdict>
        >
      : State

export type Yield<Value extends Fields, IsFrom, State extends AnyState> = State['scope']['kind'] extends 'function'
  ? YieldAs<
      Value,
      IsFrom,
      GeneratorParts<State['scope']['returns']>,
      Complain<Remember<State, YieldKey<State['scope']>, true>, MayDelegate<IsFrom, State['scope']>>
    >
  : Answer<Outside<'yield'>, State>

type MayDelegate<IsFrom, Scope extends AnyScope> = [IsFrom, Scope['node']['isAsync']] extends [true, true]
  ? Fail<'misplaced', '"yield from" cannot stand in an async function'>
  : true

type YieldAs<Value extends Fields, IsFrom, Parts extends Fields, State> = Then<
  IsFrom extends true ? [Evaluate<Value>, YieldedFrom<Parts>] : [Evaluate<Value, Parts['yields']>, Yielded<Parts>],
  State
>

interface Yielded<Parts extends Fields> extends Step {
  next: Give<
    Parts['sent'],
    Hand<'yield', this['value'], Parts['yields'], Complain<this['state'], MayYield<this['scope']>>>
  >
}

interface YieldedFrom<Parts extends Fields> extends Step {
  next: Iterated<this['value'], this['scope']> extends infer Element
    ? Element extends Fail
      ? Answer<Element, this['state']>
      : Give<GeneratorResult<this['value'], this['scope']>, Hand<'yield', Element, Parts['yields'], this['state']>>
    : never
}

type MayYield<Scope extends AnyScope> = Scope['returns'] extends Absent | Instance<{ id: Iterators }>
  ? true
  : Assign<OwnGenerator<AnyTerm, AnyTerm, Scope>, Scope['returns'], Scope['context']> extends Fail
    ? Fail<
        'return',
        `A function that yields is a generator, and cannot be declared to return ${Shown<Scope['returns'], Scope>}`
      >
    : true

export type OwnGenerator<Yielded, Returned, Scope extends AnyScope> = GeneratorOf<
  Yielded,
  AnyTerm,
  Returned,
  Scope['node']['isAsync']
>

/** The flow has this key if every path has left a block by a call of something unknown. */
export type MayHalt = 'raise'

/** To reach the end of a body is to return `None`. */
export type MayEnd<State extends AnyState, Scope extends AnyScope = State['scope']> =
  Wanted<State> extends Absent | NoneTerm
    ? true
    : Assign<NoneTerm, Wanted<State>, Scope['context']> extends true
      ? true
      : true extends IsAbstract<Scope['node']> | IsGenerator<State>
        ? true
        : Get<State['flow'], MayHalt> extends Absent
          ? Fail<
              'return',
              `"${Scope['node']['signature']['name']}" must return ${Shown<Wanted<State>, Scope>}, but can reach its end without a return`
            >
          : Fail<
              'unsupported',
              `"${Scope['node']['signature']['name']}" lacks a return, unless a call of something unknown never returns`
            >

type IsAbstract<Node extends Fields> = NameEnd<Node['decorators'][number]['value']> &
  ('abstractmethod' | 'overload') extends never
  ? false
  : true

type NameEnd<Node> = Node extends { name: infer Name } | { trailers: [...unknown[], { name: infer Name }] }
  ? Name
  : never
