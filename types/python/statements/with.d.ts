// `with`.

import type { Absent } from '../../support/absent.js'
import type { AsNode } from '../../syntax/tree/expression.js'
import type { Begin, Unwrapped } from '../expressions/evaluate.js'
import type { Enter, InAsync, Swallows } from '../expressions/protocols.js'
import type { AnyState, Fields } from '../scopes/fields.js'
import type { Next, Step, Then } from '../walk/machine.js'
import type { Complain, WithFlow } from '../walk/state.js'
import type { Execute } from './execute.js'
import type { StoreIn } from './targets.js'
import type { Interrupted } from './try.js'

/** Each item holds those after it, and the last holds the body. */
export interface With<Items, Statement extends Fields> extends Step {
  next: Items extends [infer Item extends Fields, ...infer Rest]
    ? Unwrapped<Item> extends AsNode<infer Manager extends Fields, infer Target extends Fields>
      ? Begin<Manager, Absent, [Manage<[StoreIn<Target>], Rest, Statement>], this['state']>
      : Begin<Item, Absent, [Manage<[], Rest, Statement>], this['state']>
    : Then<[Execute<Statement['body']>], this['state']>
}

// After a manager that may swallow an exception, the program may go on from any point of the body.
interface Manage<Store extends unknown[], Items, Statement extends Fields> extends Step {
  next: Next<
    [
      Enter<Statement['isAsync']>,
      ...Store,
      Swallows<this['value'], Statement['isAsync'], this['scope']> extends true
        ? Guarded<Items, Statement>
        : With<Items, Statement>,
    ],
    this['value'],
    Statement['isAsync'] extends true ? Complain<this['state'], InAsync<'async with', this['scope']>> : this['state']
  >
}

interface Guarded<Items, Statement extends Fields> extends Step {
  next: Then<[With<Items, Statement>, Swallow<this['state']>], this['state']>
}

interface Swallow<Before extends AnyState> extends Step {
  next: Then<[], WithFlow<this['state'], Interrupted<Before, this['state']>>>
}
