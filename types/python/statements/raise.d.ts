// `raise`, and what counts as an exception.

import type { IsAssignable } from '../../solver/relate/assign.js'
import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { ClassObject, Instance, NoneTerm, Union } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { Question, Where } from '../expressions/narrowing/narrowing.js'
import type { AnyScope, AnyState } from '../scopes/fields.js'
import type { Unreachable } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { Complain, Remember, WithFlow } from '../walk/state.js'
import type { Shown } from '../walk/words.js'

/** The value lists the types of the exception and of its cause. */
export interface Raise<Node> extends Step {
  next: Then<
    [],
    WithFlow<
      Complain<
        Node extends Absent ? this['state'] : Thrown<this['value'][0], this['state']>,
        Raisable<Where<this['value'][1], Question<'same', NoneTerm>, false, this['scope']>, 'a cause', this['scope']>
      >,
      Unreachable
    >
  >
}

type Thrown<Type, State extends AnyState> = Type extends
  | Instance<{ id: 'NotImplementedError' }>
  | ClassObject<Instance<{ id: 'NotImplementedError' }>>
  ? Remember<State, 'placeholder', true>
  : Complain<State, Raisable<Type, 'raised', State['scope']>>

type Exception = Plain<'BaseException'>

export type Raisable<Type, Role extends string, Scope extends AnyScope> =
  IsAssignable<Type, Union<Two<Exception, ClassObject<Exception>>>, Scope['context']> extends true
    ? true
    : Fail<'exception', `Only an exception can be ${Role}, and ${Shown<Type, Scope>} is not one`>
