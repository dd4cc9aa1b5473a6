// A test that is kept in a variable: after `ok = x is not None`, `if ok:` narrows `x`.

import type { Absent } from '../../../support/absent.js'
import type { Two } from '../../../support/eager.js'
import type { Before } from '../../../support/text.js'
import type { Definition, DefinitionsOf } from '../../scopes/definitions.js'
import type { AnyScope, AnyState, AnyTable, Fields } from '../../scopes/fields.js'
import type { IsUnreachable, Narrow } from '../../walk/flow.js'
import type { Give, Step, Then } from '../../walk/machine.js'
import type { WithReports } from '../../walk/state.js'
import type { Get, KeysSince } from '../../walk/table.js'
import type { IsParameter } from '../names.js'
import type { Outcome, Test } from './conditions.js'

/** `Plain` is the outcome for the variable itself. */
export type ThroughAlias<Name extends string, Plain extends Fields, State extends AnyState> = [
  State['reports'],
  DefinitionsOf<State['scope']['frame'], Name>,
] extends [{ keys: unknown }, [Definition<'assign', any, infer Node extends Fields>]]
  ? IsSteady<Name, State['scope']> extends true
    ? Then<Two<Test<Node>, Apply<Plain, State>>, WithReports<State, Absent>>
    : Give<Plain, State>
  : Give<Plain, State>

interface Apply<Plain extends Fields, Earlier extends Fields> extends Step {
  next: Give<
    Outcome<
      Plain['type'],
      Adopt<Plain['whenTrue'], this['value']['whenTrue'], Earlier>,
      Adopt<Plain['whenFalse'], this['value']['whenFalse'], Earlier>
    >,
    Earlier
  >
}

type Adopt<Into extends AnyTable, From extends AnyTable, Earlier extends Fields> =
  IsUnreachable<From> extends true ? Into : Copy<KeysSince<From, Earlier['flow'], []>, Into, From, Earlier['scope']>

type Copy<Keys, Into extends AnyTable, From extends AnyTable, Scope extends AnyScope> = Keys extends [
  infer Key extends string,
  ...infer Rest,
]
  ? Copy<
      Rest,
      IsSteady<Key, Scope> | IsSteady<Before<Key, '.'>, Scope> extends true ? Narrow<Into, Key, Get<From, Key>> : Into,
      From,
      Scope
    >
  : Into

/** The test still speaks for a reference that gets only one value. */
type IsSteady<Key extends string, Scope extends AnyScope> =
  DefinitionsOf<Scope['frame'], Key> extends (IsParameter<Key, Scope> extends true ? [] : [] | [unknown]) ? true : false
