// Blocks of statements: one rule for each kind of statement.

import type { Assign } from '../../solver/assign.js'
import type { Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Absent, ClassObject, NeverTerm, Union } from '../../terms/term.js'
import type { Plain } from '../builtins/builtin.js'
import type { Test } from '../expressions/conditions.js'
import type { Evaluate } from '../expressions/evaluate.js'
import type { Fields } from '../scopes/fields.js'
import type { Unreachable } from '../walk/flow.js'
import type { Step, Then } from '../walk/machine.js'
import type { Complain, InFlow, WithFlow, WithLine } from '../walk/state.js'
import type { EmptyTable } from '../walk/table.js'
import type { Shown } from '../walk/words.js'
import type { AnnotatedAssignment, Assignment, AugmentedAssignment, Delete } from './assignment.js'
import type { Branches } from './branches.js'
import type { ClassBody, Declare, Definition } from './definitions.js'
import type { For, Jump, While } from './loops.js'
import type { Cases } from './match.js'
import type { Return } from './returns.js'
import type { Try, WithItems } from './try.js'

/** Checks a block. Of a statement that cannot be reached, only a syntax error is reported. */
export interface Execute<Block extends Fields> extends Step {
  next: Block['kind'] extends 'end'
    ? Then<[], this['state']>
    : this['flow']['height'] extends 'unreachable'
      ? Skip<Block, this['state']>
      : Perform<Block['statement'], WithLine<this['state'], Block['line']>> extends infer Now extends Fields
        ? Then<[...Now['steps'], Execute<Block['rest']>], Now['state']>
        : never
}

type Skip<Block extends Fields, State extends Fields> = Block['statement']['kind'] extends 'invalid'
  ? Then<
      [Execute<Block['rest']>],
      WithFlow<Invalid<Block['statement'], WithLine<WithFlow<State, EmptyTable>, Block['line']>>, Unreachable>
    >
  : Then<[Execute<Block['rest']>], State>

type Invalid<Node extends Fields, State extends Fields> = Complain<State, Fail<Node['code'], Node['message']>>

type Perform<Node extends Fields, State extends Fields> = Node['kind'] extends 'expression'
  ? Then<[Evaluate<Node['value']>, Discard], State>
  : Node['kind'] extends 'assign'
    ? Assignment<Node, State>
    : Rules<Node, State>[Node['kind']]

interface Rules<Node extends Fields, State extends Fields> {
  'annotated-assign': AnnotatedAssignment<Node, Declare<Node, State>>
  'augmented-assign': AugmentedAssignment<Node, State>
  delete: Then<[Delete<Node['targets']>], State>
  return: Return<Node['value'], State>
  raise: Then<[Evaluate<Node['cause']>, Evaluate<Node['value']>, Raise<Node['value']>, InFlow<Unreachable>], State>
  assert: Then<[Test<Node['test']>, Assert<Node['message']>], State>
  if: Then<[Branches<Node['branches'], Node['otherwise'], State['flow'], []>], State>
  while: While<Node, State>
  for: For<Node, State>
  break: Jump<'break', State>
  continue: Jump<'continue', State>
  with: Then<[WithItems<Node['items'], Node['isAsync']>, Execute<Node['body']>], State>
  try: Try<Node, State>
  match: Then<[Evaluate<Node['subject']>, Cases<Node['subject'], Node['cases'], State['flow'], []>], State>
  function: Definition<Node, Declare<Node, State>>
  class: ClassBody<Node, Declare<Node, State>>
  'type-alias': Then<[], Declare<Node, State>>
  import: Then<[], Declare<Node, State>>
  'import-from': Then<[], Declare<Node, State>>
  pass: Then<[], State>
  global: Then<[], State>
  nonlocal: Then<[], State>
  invalid: Then<[], Invalid<Node, State>>
}

/** A call that never returns ends the flow. */
interface Discard extends Step {
  next: Then<[], this['value'] extends NeverTerm ? WithFlow<this['state'], Unreachable> : this['state']>
}

interface Raise<Node> extends Step {
  next: Then<[], Node extends Absent ? this['state'] : Complain<this['state'], Raisable<this['value'], this['scope']>>>
}

type Raisable<Type, Scope extends Fields> =
  Assign<Type, Union<Two<Plain<'BaseException'>, ClassObject<Plain<'BaseException'>>>>, Scope['context']> extends Fail
    ? Fail<'exception', `Only an exception can be raised, and ${Shown<Type, Scope>} is not one`>
    : true

interface Assert<Message extends Fields> extends Step {
  next: Then<
    [Evaluate<Message>, InFlow<this['value']['whenTrue']>],
    WithFlow<this['state'], this['value']['whenFalse']>
  >
}
