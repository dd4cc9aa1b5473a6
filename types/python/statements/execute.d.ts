// Blocks of statements: one rule for each kind of statement.

import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Gradual, NeverTerm, UnknownTerm } from '../../terms/term.js'
import type { IntrinsicName } from '../builtins/names.js'
import type { NoteChanges, Spelt } from '../evidence/changes.js'
import type { IsGathering } from '../evidence/evidence.js'
import type { Begin, BeginAll, Evaluate } from '../expressions/evaluate.js'
import type { Test } from '../expressions/narrowing/conditions.js'
import type { AnyScope, AnyState, Fields } from '../scopes/fields.js'
import type { Find, PathOf } from '../scopes/origin.js'
import type { CalleeOf } from '../scopes/syntax.js'
import type { Narrow, Unreachable } from '../walk/flow.js'
import type { Followed, Step, Then } from '../walk/machine.js'
import type { Complain, InFlow, WithFlow, WithLine } from '../walk/state.js'
import type { EmptyTable } from '../walk/table.js'
import type { AnnotatedAssignment, Assignment, AugmentedAssignment } from './assignment.js'
import type { Branches } from './branches.js'
import type { ClassBody, Declare, Definition } from './definitions.js'
import type { Delete } from './delete.js'
import type { For, Jump, While } from './loops.js'
import type { Cases } from './match.js'
import type { Raise } from './raise.js'
import type { MayHalt, Return } from './returns.js'
import type { IsReconsidered, Reconsider } from './shape-names.js'
import type { Try } from './try.js'
import type { With } from './with.js'

/** Checks a block. Of a statement that cannot be reached, only a syntax error is reported. */
export interface Execute<Block extends Fields> extends Step {
  next: Block['kind'] extends 'end'
    ? Then<[], this['state']>
    : this['flow']['height'] extends 'unreachable'
      ? Skip<Block, this['state']>
      : Followed<
          Perform<Block['statement'], Block['rest'], WithLine<this['state'], Block['line']>>,
          IsReconsidered<Block['statement']['kind'], this['scope']> extends true
            ? [Reconsider<Block, this['state']>, ...Executing<Block['rest']>]
            : Executing<Block['rest']>
        >
}

/** Checks only the first statement of a block. */
export interface ExecuteFirst<Block extends Fields> extends Step {
  next: Perform<Block['statement'], Block['rest'], WithLine<this['state'], Block['line']>>
}

/** The steps for a block that may well be empty. */
export type Executing<Block extends Fields> = Block['kind'] extends 'end' ? [] : One<Execute<Block>>

type Skip<Block extends Fields, State extends AnyState> = Block['statement']['kind'] extends 'invalid'
  ? Then<
      [Execute<Block['rest']>],
      WithFlow<Invalid<Block['statement'], WithLine<WithFlow<State, EmptyTable>, Block['line']>>, Unreachable>
    >
  : Then<[Execute<Block['rest']>], State>

type Invalid<Node extends Fields, State extends AnyState> = Complain<State, Fail<Node['code'], Node['message']>>

type Perform<Node extends Fields, Rest extends Fields, State extends AnyState> = Node['kind'] extends 'expression'
  ? Begin<Node['value'], Absent, One<Discard<Node['value'], Rest>>, State>
  : (Node['kind'] extends Changing ? IsGathering<State> : false) extends true
    ? Spelt<Node, State> extends infer Plain extends Fields
      ? Followed<Rules<Plain, State>[Plain['kind']], [NoteChanges<Plain, State>]>
      : never
    : Node['kind'] extends 'assign'
      ? Assignment<Node, State>
      : Rules<Node, State>[Node['kind']]

type Changing = 'assign' | 'annotated-assign' | 'augmented-assign' | 'delete'

interface Rules<Node extends Fields, State extends AnyState> {
  assign: Assignment<Node, State>
  'annotated-assign': AnnotatedAssignment<Node, Declare<Node, State>>
  'augmented-assign': AugmentedAssignment<Node, State>
  delete: Delete<Node['targets'], State>
  return: Return<Node['value'], State>
  raise: BeginAll<[Node['value'], Node['cause']], Absent, [Raise<Node['value']>], State>
  assert: Then<[Test<Node['test']>, Assert<Node['message']>], State>
  if: Branches<Node['branches'], Node['otherwise'], State['flow'], [], State>
  while: While<Node, State>
  for: For<Node, State>
  break: Jump<'break', State>
  continue: Jump<'continue', State>
  with: Then<[With<Node['items'], Node>], State>
  try: Try<Node, State>
  match: Then<[Evaluate<Node['subject']>, Cases<Node['subject'], Node['cases'], State['flow'], []>], State>
  function: Definition<Node, Declare<Node, State>>
  class: ClassBody<Node, Declare<Node, State>>
  'type-alias': Then<[], Declare<Node, State>>
  import: Then<[], Declare<Node, State>>
  'import-from': Then<[], Declare<Node, State>>
  pass: Then<[], State>
  global: Then<[], State>
  nonlocal: Then<[], Complain<State, Enclosed<Node['names'], State['scope']>>>
  invalid: Then<[], Invalid<Node, State>>
}

/** A call that never returns ends the flow. */
interface Discard<Node, Rest extends Fields> extends Step {
  next: Then<
    [],
    this['value'] extends NeverTerm | Gradual
      ? WithFlow<this['state'], FlowAfter<Node, this['value'], Rest, this['state']>>
      : this['state']
  >
}

type FlowAfter<
  Node,
  Type,
  Rest extends Fields,
  State extends AnyState,
  Path = PathOf<CalleeOf<Node>, State['scope']['frame']>,
> = Node extends { kind: 'chain' | 'await' }
  ? Path extends IntrinsicName
    ? State['flow']
    : [Type, Path] extends [NeverTerm, unknown] | [unknown, Exits]
      ? Unreachable
      : [Type, Rest['kind']] extends [UnknownTerm, 'end']
        ? Narrow<State['flow'], MayHalt, Type>
        : State['flow']
  : State['flow']

/** These are `Any`, as all of another module is, but much ordinary code is right only because they do not return. */
type Exits = 'sys.exit' | 'os._exit' | 'os.abort' | 'flask.abort' | `pytest.${'exit' | 'fail' | 'skip' | 'xfail'}`

type Enclosed<Names, Scope extends AnyScope> = Names extends [infer Name extends string, ...infer Rest]
  ? Scope['kind'] extends 'module'
    ? Fail<'misplaced', '"nonlocal" can stand only in a function'>
    : Find<Scope['frame'], Name> extends { frame: { kind: 'module' } }
      ? Fail<'undefined-name', `"${Name}" belongs to the module, not to an enclosing function`>
      : Enclosed<Rest, Scope>
  : true

interface Assert<Message extends Fields> extends Step {
  next: Then<
    [Evaluate<Message>, InFlow<this['value']['whenTrue']>],
    WithFlow<this['state'], this['value']['whenFalse']>
  >
}
