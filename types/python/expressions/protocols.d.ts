// What the syntax asks of a value through its special methods: iteration, `await` and `with`.

import type { Upcast } from '../../solver/relate/upcast.js'
import type { Absent, OrElse } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { HasRuns, Repeat } from '../../terms/runs/run.js'
import type { Settle } from '../../terms/settle.js'
import type { Gradual, Instance, Literal, NeverTerm, NoneTerm, Tuple, Union, UnknownTerm } from '../../terms/term.js'
import type { ElementType, UnionOf } from '../../terms/union.js'
import type { Component } from '../../terms/variable.js'
import type { Plain } from '../builtins/builtin.js'
import type { Operation } from '../members/member.js'
import type { AnyScope, AnyTable } from '../scopes/fields.js'
import type { Beside } from '../statements/unpacking.js'
import type { Narrow, Partly } from '../walk/flow.js'
import type { Step } from '../walk/machine.js'
import type { Answer, Complain, HostOf, WithFlow } from '../walk/state.js'
import type { Get } from '../walk/table.js'
import type { Shown } from '../walk/words.js'
import type { Positional } from './arguments.js'
import type { Invoke } from './call.js'

/** The result of a special method for a list of operands, a `Fail`, or `Absent` if there is no such method. */
export type Special<Type, Name extends string, Operands, Scope extends AnyScope> = Type extends
  | Gradual
  | NeverTerm
  | Absent
  | Fail
  ? Type
  : Operation<Settle<Type, HostOf<Scope>>, Name, Scope> extends infer Method
    ? Method extends Absent
      ? Absent
      : Invoke<Method, Positional<Operands>, Scope>
    : never

/** The union of several results, or the first `Fail` among them. */
export type Combined<Results, Rest = Results> = Rest extends [infer First, ...infer Later]
  ? First extends Fail
    ? First
    : Combined<Results, Later>
  : UnionOf<Results>

/** The items of a tuple or of a class derived from one, or `Absent`. */
export type TupleItems<Type, Scope extends AnyScope> = Type extends Tuple
  ? Type['items']
  : Type extends Gradual | Union
    ? Absent
    : Upcast<Type, 'tuple', HostOf<Scope>> extends Tuple<infer Items>
      ? Items
      : Absent

/** What `*value` stands for: a list of items, or a `Fail`. */
export type ItemsOf<Type, Scope extends AnyScope> = Type extends Component
  ? One<Repeat<Type>>
  : (
        Type extends Union
          ? SharedItems<Type['members'], Absent, Scope>
          : TupleItems<Type, Scope>
      ) extends infer Items extends unknown[]
    ? Items
    : Iterated<Type, Scope> extends infer Element
      ? Element extends Fail
        ? Element
        : One<Repeat<Element>>
      : never

/** The items of tuples of one length, united place by place, or `Absent`. */
type SharedItems<Types, Found, Scope extends AnyScope> = Types extends [infer Type, ...infer Rest]
  ? TupleItems<Type, Scope> extends infer Items extends unknown[]
    ? [HasRuns<Items>, Found] extends [false, Absent | { length: Items['length'] }]
      ? SharedItems<Rest, Found extends Absent ? Items : Beside<Found, Items>, Scope>
      : Absent
    : Absent
  : Found

/** The type that `for` takes from a value, or a `Fail`. */
export type Iterated<Type, Scope extends AnyScope> = Type extends Tuple
  ? ElementType<Type['items']>
  : Type extends Union
    ? Combined<EachIterated<Type['members'], Scope>>
    : Type extends Component
      ? Plain<Type['part'] extends 'args' ? 'object' : 'str'>
      : Upcast<Settle<Type, HostOf<Scope>>, 'Iterable', HostOf<Scope>> extends Instance<any, [infer Element]>
        ? Element
        : Special<Special<Type, '__iter__', [], Scope>, '__next__', [], Scope> extends infer Element
          ? Element extends Absent
            ? OrElse<Special<Type, '__getitem__', One<Plain<'int'>>, Scope>, Lacks<Type, 'iterated over', Scope>>
            : Element
          : never

type EachIterated<Types, Scope extends AnyScope> = { [Place in keyof Types]: Iterated<Types[Place], Scope> }

type Lacks<Type, What extends string, Scope extends AnyScope> = Fail<
  'protocol',
  `A value of type ${Shown<Type, Scope>} cannot be ${What}`
>

/** Gives the element type of the value. */
export interface Iterate<IsAsync> extends Step {
  next: Answer<
    IsAsync extends true
      ? OrElse<
          Awaited<
            Special<Special<this['value'], '__aiter__', [], this['scope']>, '__anext__', [], this['scope']>,
            this['scope']
          >,
          Lacks<this['value'], 'iterated over with "async for"', this['scope']>
        >
      : Iterated<this['value'], this['scope']>,
    this['state']
  >
}

type Awaited<Type, Scope extends AnyScope> = Type extends Gradual | NeverTerm | Absent | Fail
  ? Type
  : Type extends Union
    ? Combined<EachAwaited<Type['members'], Scope>>
    : Upcast<Type, 'Awaitable', HostOf<Scope>> extends Instance<any, [infer Result]>
      ? Result
      : Special<Type, '__await__', [], Scope> extends infer Waiter
        ? Waiter extends Absent
          ? Lacks<Type, 'awaited', Scope>
          : GeneratorResult<Waiter, Scope>
        : never

type EachAwaited<Types, Scope extends AnyScope> = { [Place in keyof Types]: Awaited<Types[Place], Scope> }

/** What a generator returns at its end. */
export type GeneratorResult<Type, Scope extends AnyScope> = Type extends Fail
  ? Type
  : Upcast<Type, 'Generator', HostOf<Scope>> extends Instance<any, [unknown, unknown, infer Result]>
    ? Result
    : UnknownTerm

export interface Await extends Step {
  next: Answer<
    Awaited<this['value'], this['scope']>,
    InGenerator extends this['flow']['keys']
      ? WithFlow<this['state'], Narrow<this['flow'], InGenerator, NoneTerm>>
      : Complain<this['state'], InAsync<'await', this['scope']>>
  >
}

/** The flow has this key within a generator expression. It gets a value at an `await`, which makes that async. */
export type InGenerator = 'await'

export type HasAwaited<Flow extends AnyTable> = Get<Flow, InGenerator> extends NoneTerm | Partly ? true : false

export type InAsync<Keyword extends string, Scope extends AnyScope> = Scope['node'] extends { isAsync: true }
  ? true
  : Fail<'misplaced', `"${Keyword}" can stand only in an async function`>

/** Gives what `with` binds. */
export interface Enter<IsAsync> extends Step {
  next: Answer<
    IsAsync extends true
      ? Awaited<Entered<this['value'], '__aenter__', '__aexit__', this['scope']>, this['scope']>
      : Entered<this['value'], '__enter__', '__exit__', this['scope']>,
    this['state']
  >
}

type Entered<Type, First extends string, Last extends string, Scope extends AnyScope> =
  Operation<Type, Last, Scope> extends Absent
    ? Lacks<Type, `used in "with", as it has no ${Last}`, Scope>
    : OrElse<Special<Type, First, [], Scope>, Lacks<Type, `used in "with", as it has no ${First}`, Scope>>

/** A manager says that it may swallow exceptions by declaring that its exit returns `bool`. */
export type Swallows<Type, IsAsync, Scope extends AnyScope> = (
  IsAsync extends true
    ? Awaited<Special<Type, '__aexit__', Exiting, Scope>, Scope>
    : Special<Type, '__exit__', Exiting, Scope>
) extends Instance<{ id: 'bool' }> | Literal<'bool', true>
  ? true
  : false

type Exiting = [UnknownTerm, UnknownTerm, UnknownTerm]
