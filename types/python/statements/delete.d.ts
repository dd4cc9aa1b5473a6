// `del`.

import type { Absent } from '../../support/absent.js'
import type { Fail } from '../../support/fail.js'
import type { Evaluate, EvaluateAll, Unwrapped } from '../expressions/evaluate.js'
import type { KeyOf, LastOf, OwnerOf } from '../expressions/narrowing/references.js'
import type { Special } from '../expressions/protocols.js'
import type { KeyType } from '../expressions/subscript.js'
import type { AnyScope, Fields } from '../scopes/fields.js'
import type { Bind, Deleted } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow } from '../walk/state.js'
import type { Because, Shown } from '../walk/words.js'

export type Delete<Targets, State> = Targets extends [infer First extends Fields, ...infer Rest]
  ? Unwrapped<First> extends infer Target extends Fields
    ? Target['kind'] extends 'tuple' | 'list'
      ? Delete<[...Target['items'], ...Rest], State>
      : Then<[...Removal<Target>, Forget<KeyOf<Target>, Rest>], State>
    : never
  : Then<[], State>

type Removal<Target extends Fields> = Target['kind'] extends 'chain'
  ? LastOf<Target> extends { kind: 'index'; items: infer Items extends unknown[] }
    ? [EvaluateAll<[OwnerOf<Target>, ...Items]>, DeleteItem<LastOf<Target>>]
    : [Evaluate<Target>]
  : [Evaluate<Target>]

interface DeleteItem<Index extends Fields> extends Step {
  next: this['value'] extends [infer Owner, ...infer Types]
    ? Then<[], Complain<this['state'], Removable<Owner, KeyType<Index, Types, this['scope']>, this['scope']>>>
    : never
}

type Removable<Owner, Key, Scope extends AnyScope> = Key extends Fail
  ? Key
  : Special<Owner, '__delitem__', [Key], Scope> extends infer Result
    ? Result extends Absent
      ? Fail<'index', `The items of ${Shown<Owner, Scope>} cannot be deleted`>
      : Because<'index', `Cannot delete an item of ${Shown<Owner, Scope>}`, Result>
    : never

interface Forget<Key, Later> extends Step {
  next: Delete<
    Later,
    Key extends '' ? this['state'] : WithFlow<this['state'], Bind<this['flow'], Key & string, Deleted>>
  >
}
