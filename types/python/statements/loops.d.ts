// `while` and `for`. If a turn changes what is known at the top of the loop, the body is checked again from there.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Same } from '../../terms/same.js'
import type { NoneTerm, UnknownTerm } from '../../terms/term.js'
import type { Begin } from '../expressions/evaluate.js'
import type { Test } from '../expressions/narrowing/conditions.js'
import type { InAsync, Iterate } from '../expressions/protocols.js'
import type { AnyState, AnyTable, Fields } from '../scopes/fields.js'
import type { Changed, Ended, Join, Narrow, Partly, Unreachable } from '../walk/flow.js'
import type { Just, Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow, WithLoop } from '../walk/state.js'
import type { Append, EmptyTable, Get, ListAt, Put } from '../walk/table.js'
import type { Meet } from './branches.js'
import type { Execute, Executing } from './execute.js'
import type { StoreIn } from './targets.js'

export type While<Node extends Fields, State extends AnyState> = Turn<
  [Test<Node['test']>, EnterIfTrue],
  Node,
  State,
  TriesIn<State>
>

export type For<Node extends Fields, State extends AnyState> = Begin<
  Node['iterable'],
  Absent,
  Two<Iterate<Node['isAsync']>, Elements<Node>>,
  Node['isAsync'] extends true ? Complain<State, InAsync<'async for', State['scope']>> : State
>

interface Elements<Node extends Fields> extends Step {
  next: Turn<[EnterOrExit, Just<this['value']>, StoreIn<Node['target']>], Node, this['state'], TriesIn<this['state']>>
}

/** `Header` lists the steps before the body. `Tries` has a dot for each further check that is allowed. */
type Turn<Header extends unknown[], Node extends Fields, Top extends AnyState, Tries> = Then<
  [...Header, Execute<Node['body']>, Turned<Header, Node, Top, Tries>],
  WithLoop<Top, Put<EmptyTable, 'tries', TriesIn<Top> extends `.${infer Fewer}` ? Fewer : ''>>
>

/** A loop within a loop is allowed one check fewer, since their numbers multiply. */
type TriesIn<State extends AnyState> = State['loop'] extends Absent ? '....' : Get<State['loop'], 'tries'>

interface EnterIfTrue extends Step {
  next: Then<[], WithFlow<Jumped<'exit', this['value']['whenFalse'], this['state']>, this['value']['whenTrue']>>
}

interface EnterOrExit extends Step {
  next: Then<[], Jumped<'exit', this['flow'], this['state']>>
}

type Jumped<Kind, Flow, State extends AnyState> = WithLoop<State, Append<State['loop'], Kind, Flow>>

export type Jump<Kind extends string, State extends AnyState> = Then<
  [],
  State['loop'] extends Absent
    ? Complain<State, Fail<'misplaced', `"${Kind}" can stand only in a loop`>>
    : WithFlow<Jumped<Kind, State['flow'], State>, Unreachable>
>

/** Ends a turn. `Again` is the flow at the top of the next one. */
interface Turned<Header extends unknown[], Node extends Fields, Top extends AnyState, Tries> extends Step {
  next: Join<
    Top['flow'],
    [Top['flow'], ...ListAt<this['state']['loop'], 'continue'>, this['flow']]
  > extends infer Again extends Fields
    ? [IsSettled<Top['flow'], Again>, Tries] extends [false, `.${infer Fewer}`]
      ? Turn<
          Header,
          Node,
          WithFlow<Top, Fewer extends '' ? Blurred<Changed<Top['flow'], [Again], []>, Top['flow'], Again> : Again>,
          Fewer
        >
      : Leave<Node, Top, Again, this['state']>
    : never
}

/** The `else` block follows the ordinary exits, and then meets the paths that left by `break`. */
type Leave<Node extends Fields, Top extends Fields, Again extends AnyTable, State extends AnyState> = Then<
  [...Executing<Node['otherwise']>, Meet<Top['flow'], ListAt<State['loop'], 'break'>>],
  WithFlow<
    WithLoop<State, Top['loop']>,
    Carried<Changed<Top['flow'], [Again], []>, Top['flow'], Again, Join<Top['flow'], ListAt<State['loop'], 'exit'>>>
  >
>

/** Before the last turn, what still changes becomes unknown. So does a `None`, whose value may be on its way. */
type Blurred<Keys, Before extends AnyTable, After extends AnyTable> = Keys extends [infer Key, ...infer Rest]
  ? Blurred<
      Rest,
      Before,
      [AllSame<[Key], Before, After>, Get<After, Key>] extends [false, unknown] | [true, NoneTerm]
        ? Narrow<After, Key, UnknownTerm>
        : After
    >
  : After

/** The flow after a loop also has the variables that only its body binds. One that has not settled is unknown. */
type Carried<Keys, Before extends AnyTable, After extends AnyTable, Exit extends AnyTable> = Keys extends [
  infer Key,
  ...infer Rest,
]
  ? Carried<
      Rest,
      Before,
      After,
      AllSame<[Key], Before, After> extends false
        ? Narrow<Exit, Key, UnknownTerm>
        : [Get<After, Key>, Get<Exit, Key>] extends [Partly, Absent]
          ? Narrow<Exit, Key, Get<After, Key>>
          : Exit
    >
  : Exit

type IsSettled<Before extends AnyTable, After extends AnyTable> = AllSame<Changed<Before, [After], []>, Before, After>

type AllSame<Keys, Before extends AnyTable, After extends AnyTable> = Keys extends [infer Key, ...infer Rest]
  ? Get<Before, Key> extends Absent
    ? Get<After, Key> extends Ended
      ? false
      : AllSame<Rest, Before, After>
    : Same<Get<Before, Key>, Get<After, Key>> extends true
      ? AllSame<Rest, Before, After>
      : false
  : true
