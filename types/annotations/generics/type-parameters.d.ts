// Lists of type parameters: `[T: int, *Ts, **P = ...]`.

import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { IdOf } from '../../support/id.js'
import type { AtNode, TupleNode } from '../../syntax/tree/expression.js'
import type { TypeParameterNode } from '../../syntax/tree/signature.js'
import type { ParameterList } from '../../terms/callable.js'
import type { Tuple, UnknownTerm } from '../../terms/term.js'
import type { ParamSpec, Variable, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { Only } from '../annotation.js'
import type { WithDataType, WithDataTypes } from '../arrays/data-type.js'
import type { NoParameters } from '../forms/callable.js'
import type { VariableEntity } from '../names/environment.js'
import type { Problem } from '../problem.js'
import type { Read, ReadList, SeveralRuns } from '../read.js'
import type { BoundCheck, Mention, Mistake, OnLine, Plain, Quote, Reading, Splice } from '../reading.js'
import type { Site, TopSite, WithLocals } from '../site.js'

interface DeclaredFields<Variables extends unknown[], Locals, Defaults, Notes extends unknown[]> {
  variables: Variables
  /** From each name to its entity. */
  locals: Locals
  /** From the id of a TypeVarTuple or a ParamSpec to its default. */
  defaults: Defaults
  notes: Notes
  problems: Only<Notes, Problem>
  checks: Only<Notes, BoundCheck>
}
export type Declared<
  Variables extends unknown[] = any,
  Locals = any,
  Defaults = any,
  Notes extends unknown[] = any,
> = Eager<DeclaredFields<Variables, Locals, Defaults, Notes>>

export type DeclareParameters<Nodes, Environment, Tag> = Declare<Nodes, TopSite<Environment, Tag>>

export type Declare<Nodes, Here extends Site> = Nodes extends [unknown, ...unknown[]]
  ? Here['rules']['typeParameterLists'] extends true
    ? DeclareEach<Nodes, Here, [], unknown, unknown, []>
    : DeclareEach<Nodes, Here, [], unknown, unknown, One<NoLists<Here['rules']['name']>>>
  : Declared<[], unknown, unknown, []>

type NoLists<Dialect extends string> = Mistake<
  'dialect',
  `Type parameters cannot be listed in brackets in the ${Dialect} dialect`
>

type DeclareEach<
  Nodes,
  Here extends Site,
  Variables extends unknown[],
  Locals,
  Defaults,
  Notes extends unknown[],
> = Nodes extends [infer Node extends TypeParameterNode, ...infer Rest]
  ? Node['name'] extends keyof Locals
    ? DeclareEach<Rest, Here, Variables, Locals, Defaults, [...Notes, ...OnLine<Twice<Node['name']>, Node['line']>]>
    : DeclareOne<Node, IdOf<Node['name'], Here['tag']>, WithLocals<Here, Locals, false>> extends Reading<
          [infer Term extends Mention, infer Default],
          infer More
        >
      ? DeclareEach<
          Rest,
          Here,
          [...Variables, Term],
          Locals & Record<Node['name'], VariableEntity<Term, false>>,
          Default extends Absent ? Defaults : Defaults & Record<Term['id'], Default>,
          [...Notes, ...OnLine<[...More, ...OutOfOrder<Node, Default, Variables, Defaults>], Node['line']>]
        >
      : never
  : Declared<Variables, Locals, Defaults, Notes>

type Twice<Name> = One<Mistake<'type-variable', `The type parameter "${Name & string}" is listed twice`>>

type OutOfOrder<Node extends TypeParameterNode, Default, Variables, Defaults> = Default extends Absent
  ? [keyof Defaults] extends [never]
    ? []
    : One<Mistake<'type-variable', `"${Node['name']}" needs a default, since it follows a type parameter that has one`>>
  : [Node['kind'], Variables] extends ['variable', [...unknown[], Variadic]]
    ? One<Mistake<'type-variable', `"${Node['name']}" cannot have a default, since it follows a TypeVarTuple`>>
    : []

/** A reading of the variable and its default. */
type DeclareOne<Node extends TypeParameterNode, Id, Here extends Site> = [
  ReadBound<Node, Here>,
  ReadDefault<Node['kind'], Node['default'], Here>,
] extends [Reading<infer Bound, infer Notes>, Reading<infer Default, infer More>]
  ? Node['kind'] extends 'variable'
    ? Bound extends unknown[]
      ? WithDefault<Variable<Id, Absent, Bound, Default>, [...Notes, ...More]>
      : WithDefault<Variable<Id, Bound, [], Default>, [...Notes, ...More]>
    : Reading<[Node['kind'] extends 'variadic' ? WholeVariadic<Id> : ParamSpec<Id>, Default], [...Notes, ...More]>
  : never

type WithDefault<Term extends Variable, Notes extends unknown[]> = Reading<
  [Term, Term['default']],
  Term extends Variable<any, Absent, []> | Variable<any, any, any, Absent>
    ? Notes
    : [...Notes, BoundCheck<Term['default'], Term, Absent>]
>

/** A bound, a list of constraints, or `Absent`. */
type ReadBound<Node extends TypeParameterNode, Here extends Site> = Node['bound'] extends Absent
  ? Plain<Absent>
  : Node['kind'] extends 'variable'
    ? Node['bound'] extends TupleNode<infer Nodes> | AtNode<any, TupleNode<infer Nodes>>
      ? Nodes extends [unknown, unknown, ...unknown[]]
        ? ReadList<WithDataTypes<Nodes, Here>, Here, 'type'>
        : Reading<Absent, One<Mistake<'type-variable', `"${Node['name']}" needs two constraints or more`>>>
      : Read<WithDataType<Node['bound'], Here>, Here, 'type'>
    : Reading<
        Absent,
        One<Mistake<'type-variable', `"${Node['name']}" cannot have a bound: only a plain type variable can`>>
      >

/** The default of a variable of this kind: a type, a `Tuple` or a `ParameterList`. */
export type ReadDefault<Kind, Node, Here extends Site> = Node extends Absent
  ? Plain<Absent>
  : Kind extends 'variable'
    ? Read<WithDataType<Node, Here>, Here, 'type'>
    : Read<Node, Here, Kind extends 'variadic' ? 'item' : 'parameters'> extends Reading<infer Term, infer Notes>
      ? Term extends Splice
        ? Reading<Tuple<Term['items']>, Notes>
        : Term extends ParameterList | UnknownTerm
          ? Reading<Term extends UnknownTerm ? Absent : Term, Notes>
          : Reading<Absent, [...Notes, Kind extends 'variadic' ? NoRun<Node> : NoParameters<Quote<Node>>]>
      : never

type NoRun<Node> = Mistake<'unpack', `The default of a TypeVarTuple must be unpacked, and ${Quote<Node>} is not`>

/** The problem, if any, with a class or an alias whose parameters hold more than one TypeVarTuple. */
export type SeveralVariadics<Variables, Rules, Line> = Rules extends {
  severalVariadics: false
  name: infer Name extends string
}
  ? Variables extends unknown[]
    ? Only<Variables, Variadic> extends [unknown, unknown, ...unknown[]]
      ? OnLine<SeveralRuns<Name>, Line>
      : []
    : never
  : []
