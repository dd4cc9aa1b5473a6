// Shape rules in annotations: `Tensor[*Reshape[S, T]]`, `Tensor[B, Size[S]]`.

import type { Rule, RuleName } from '../../shapes/rules.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Several } from '../../support/text.js'
import type {
  AtNode,
  BoolNode,
  EllipsisNode,
  ListNode,
  NameNode,
  StarredNode,
  StringNode,
  TupleNode,
} from '../../syntax/tree/expression.js'
import type { Exact } from '../../terms/callable.js'
import type { RuleOperator } from '../../terms/operators/rule.js'
import type { HasRuns } from '../../terms/runs/run.js'
import type { Literal, Native } from '../../terms/term.js'
import type { Variable, Variadic } from '../../terms/variable.js'
import type { DataTypeName } from '../arrays/data-type.js'
import type { Lacking } from '../forms/form.js'
import type { AsTuple } from '../forms/tuple.js'
import type { OperatorEntity, VariableEntity } from '../names/environment.js'
import type { IsFree, Lookup, ReadName } from '../names/name.js'
import type { PastLimit, Read, ReadList } from '../read.js'
import type {
  AsIndirect,
  Computing,
  Deferred,
  MentionedIds,
  Plain,
  Reading,
  Readings,
  Sized,
  Splice,
  Wrong,
} from '../reading.js'
import type { ShapePlace, Site, TooDeep } from '../site.js'
import type { ReadEllipsis } from './shape.js'

/** What each operation takes and gives. A `value` is an axis, a flag, a pattern or a record of sizes. */
interface Operations {
  Broadcast: Operation<['shape', 'shape']>
  Concat: Operation<['shape', 'value'?]>
  Einsum: Operation<['value', 'shape', ...'shape'[]]>
  ExpandDims: Operation<['shape', 'value']>
  MatMul: Operation<['shape', 'shape']>
  MoveAxis: Operation<['shape', 'value', 'value']>
  Rearrange: Operation<['value', 'shape', 'value'?]>
  Reduce: Operation<['shape', 'value'?, 'value'?]>
  ReplaceAxis: Operation<['shape', 'value', 'size']>
  Reshape: Operation<['shape', 'shape']>
  Size: Operation<['shape'], 'size'>
  SizeAt: Operation<['shape', 'value'], 'size'>
  Slice: Operation<['shape', 'value']>
  Split: Operation<['shape', 'value', 'value'?], 'shapes'>
  Squeeze: Operation<['shape', 'value'?]>
  Stack: Operation<['shape', 'value'?]>
  SwapAxes: Operation<['shape', 'value', 'value']>
  Tile: Operation<['shape', 'shape']>
  Transpose: Operation<['shape', 'value'?]>
}

interface Operation<Takes extends unknown[] = any, Result = 'shape'> {
  takes: Takes
  gives: Result
}

interface NamedRule<Name extends string = any, Of = any, Form = any> {
  name: Name
  rule: Of
  form: Form
}

/** The pattern that finds the entity of a rule. */
export type AnyRuleEntity = OperatorEntity<NamedRule>

/** A rule of a library's own. It takes any operands, and its place says what it must give, unless `Result` does. */
export type RuleEntity<Name extends string, Of, Result = GivenBy<Of>> = OperatorEntity<
  Eager<NamedRule<Name, Of, Operation<'value'[], Result>>>
>

type GivenBy<Of> = 'gives' extends keyof Of ? Of['gives'] : 'anything'

/** The entity of a rule from the table. */
export type OperationEntity<Name extends RuleName> = OperatorEntity<
  Eager<NamedRule<Name, Rule<Name>, Name extends keyof Operations ? Operations[Name] : never>>
>

/** The places where a `TypeFn` from `scope` is a rule. In all others it builds a type. */
export type RulePlace = 'axis' | 'unpacked' | 'factor' | 'operand'

export type ReadRule<Named extends NamedRule, Nodes, Here extends Site, Place> = Here['rules']['shapes'] extends true
  ? ReadRuleOperands<Nodes, Named['form']['takes'], Here, [], []> extends Readings<infer Operands, infer Notes>
    ? TakesCount<Named['form']['takes'], Operands> extends true
      ? PlaceRule<Named, Named['form']['gives'], Operands, Notes, Place>
      : Wrong<
          'type-arguments',
          `${Named['name']} takes ${Counts<Named['form']['takes']>}, not ${Operands['length']}`,
          Notes
        >
    : never
  : Wrong<'dialect', Lacking<Named['name'], Here>>

type TakesCount<Takes extends unknown[], Operands extends unknown[]> =
  HasRuns<Operands> extends true ? true : { [Index in keyof Operands]: never } extends Takes ? true : false

type Counts<Takes extends unknown[]> = number extends Takes['length']
  ? 'at least 2 arguments'
  : Required<Takes>['length'] extends infer Most extends number
    ? Takes['length'] extends Most
      ? Several<Most, 'argument'>
      : `${1 extends Takes['length'] ? 1 : 2} to ${Most} arguments`
    : never

type PlaceRule<Named extends NamedRule, Result, Operands, Notes extends unknown[], Place> = [Result, Place] extends [
  'shape' | 'shapes',
  ShapePlace | 'factor',
]
  ? Wrong<'unpack', `${Named['name']} gives more than one size, and must be unpacked with a star`, Notes>
  : [Result, Place] extends ['size', 'unpacked']
    ? Wrong<'unpack', `${Named['name']} gives one size, which cannot be unpacked`, Notes>
    : Computing<
        Deferred<
          RuleOperator<Named['name'], Named['rule'], Result extends 'anything' ? WantedAt<Place> : Result>,
          Place
        >,
        Operands,
        Notes
      >

type WantedAt<Place> = Place extends ShapePlace | 'factor' ? 'size' : Place extends 'unpacked' ? 'shape' : 'anything'

type ReadRuleOperands<
  Nodes,
  Takes,
  Here extends Site,
  Terms extends unknown[],
  Notes extends unknown[],
> = Nodes extends [infer Node, ...infer Rest]
  ? ReadOperand<Node, Takes[Terms['length'] & keyof Takes], Here> extends Reading<infer Term, infer More>
    ? ReadRuleOperands<
        Rest,
        Takes,
        Here,
        [...Terms, ...(Term extends Splice ? Term['items'] : One<Term>)],
        [...Notes, ...More]
      >
    : never
  : Reading<Terms, Notes>

/** Operands are values: `-1`, `None`, `True`, `"ij->ji"`, `(0, 1)`. Within a shape, a string names an axis. */
type ReadOperand<Node, Role, Here extends Site> = Node extends NameNode
  ? ReadOperandName<Lookup<Node['name'], Here>, Node, Role, Here>
  : Node extends AtNode
    ? ReadOperand<Node['value'], Role, Here>
    : Node extends TupleNode | ListNode
      ? Here['depth'] extends TooDeep
        ? PastLimit
        : AsTuple<ReadRuleOperands<Node['items'], (Role extends 'shape' ? 'item' : 'inner')[], Here['inner'], [], []>>
      : Node extends StringNode
        ? Role extends 'item' | 'size' | 'inner'
          ? Read<Node, Here, 'axis'>
          : Plain<Literal<'str', Node['value']>>
        : Node extends BoolNode
          ? Plain<Literal<'bool', Node['value']>>
          : Node extends EllipsisNode
            ? Role extends 'item' | 'inner'
              ? ReadEllipsis<Here>
              : AsTuple<ReadList<One<Node>, Here, 'axis'>>
            : Node extends StarredNode
              ? WithMarks<Read<Node, Here, 'item'>, Role extends 'item' ? 'shape' : 'value'>
              : WithMarks<Read<Node, Here, 'operand'>, 'value'>

/** The bare name of a run is that whole shape. A free name may turn out to be one, so it is no mention yet. */
type ReadOperandName<Entity, Node extends NameNode, Role, Here extends Site> =
  Entity extends VariableEntity<Variadic>
    ? WithMarks<
        AsTuple<ReadList<One<StarredNode<Node>>, Here, 'item'>>,
        Role extends 'shape' | 'item' ? 'shape' : 'value'
      >
    : Node['name'] extends DataTypeName
      ? Plain<Native<Node['name'], Node['name']>>
      : IsFree<Entity, Here> extends true
        ? ReadName<Entity, Node, Here, 'operand'> extends Reading<infer Free extends Variable>
          ? Reading<Free, Two<Operand<Free, Role>, Sized<Role extends 'size' ? Free['id'] : Exact<Free['id']>>>>
          : ReadName<Entity, Node, Here, 'operand'>
        : WithMarks<ReadName<Entity, Node, Here, 'operand'>, Role>

/** The variables of an operand keep their literals, and those of a shape or a size are sizes. */
type WithMarks<Found, Role> =
  Found extends Reading<infer Term, infer Notes>
    ? Reading<
        Term,
        [
          ...AsIndirect<Notes>,
          Sized<Exact<MentionedIds<Notes[number]>> | MentionedIds<Notes[number], SizedKinds<Role>>>,
        ]
      >
    : never

type SizedKinds<Role> = Role extends 'shape' ? 'variadic' : Role extends 'size' ? 'variable' : 'neither'

interface OperandFields<Free, Role> {
  kind: 'operand'
  variable: Free
  role: Role
}

/** A free name in the brackets of a rule. The rest of the signature says whether it is a run. */
type Operand<Free = any, Role = any> = Eager<OperandFields<Free, Role>>

/** What the operands among some notes add, given `All` notes: mentions of those that are no runs, and sizes. */
export type OperandNotes<Notes extends unknown[], All> = [Extract<Notes[number], Operand>] extends [never]
  ? Notes
  : ResolveOperands<Notes, MentionedIds<All, 'variadic'>, []>

type ResolveOperands<Notes, Runs, Done extends unknown[]> = Notes extends [infer Note, ...infer Rest]
  ? ResolveOperands<
      Rest,
      Runs,
      [
        ...Done,
        Note extends Operand
          ? Note['variable']['id'] extends Runs
            ? Sized<Note['role'] extends 'shape' | 'item' ? Note['variable']['id'] : never>
            : Note['variable']
          : Note,
      ]
    >
  : Done
