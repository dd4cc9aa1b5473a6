// From the syntax of a signature to a `Callable`.

import type { Absent } from '../support/absent.js'
import type { Eager, One } from '../support/eager.js'
import type { IdOf } from '../support/id.js'
import type { ParameterNode, SignatureNode } from '../syntax/tree/signature.js'
import type { Unparse } from '../syntax/unparse.js'
import type { Parameter } from '../terms/callable.js'
import type { HasRuns, Unbounded } from '../terms/runs/run.js'
import type { Tuple, UnknownTerm } from '../terms/term.js'
import type { Component, Defaulting, NameOf, Variable, WholeVariadic } from '../terms/variable.js'
import type { Only, ProblemsIn } from './annotation.js'
import type { WithoutIncidental } from './arrays/jaxtyping.js'
import type { BodyResult, BodyTypes, DecidedWithin } from './body.js'
import type { JoinComponents } from './forms/components.js'
import type { Generalise, Generalised } from './generics/generalise.js'
import type { Declare, Declared } from './generics/type-parameters.js'
import type { VariableEntity } from './names/environment.js'
import type { Read } from './read.js'
import type {
  BoundCheck,
  KindsOf,
  Marked,
  MentionedIds,
  OnLine,
  Plain,
  Reading,
  Readings,
  Show,
  Sized,
  Splice,
  Warning,
} from './reading.js'
import type { OperandNotes } from './shapes/rule.js'
import type { Site, SiteAt, TopSite, WithLocals } from './site.js'

interface SignatureFields<Generic extends Generalised, Written, Returns, Notes extends unknown[], Locals, Tag> {
  callable: Generic['callable']
  /** All that it binds, with those that went to a returned `Callable`. */
  variables: Generic['variables']
  /** Those that only its result mentions, outside a `Callable`. */
  unbound: Generic['unbound']
  /** The type of each parameter within the body. */
  types: BodyTypes<Written, Generic, Tag>
  /** What the body must return, or `Absent`. */
  returns: DecidedWithin<BodyResult<Returns, Written, Generic, Tag>, Generic>
  /** The union of the ids of the variables that it uses as sizes, with those of enclosing scopes. */
  sizes: Marked<Notes[number], 'sized'>
  /** From the name of each listed type parameter to its entity. */
  locals: Locals
  problems: ProblemsIn<Notes>
  checks: Only<Notes, BoundCheck>
}
type Signature<
  Generic extends Generalised = any,
  Written = any,
  Returns = any,
  Notes extends unknown[] = any,
  Locals = any,
  Tag = any,
> = Eager<SignatureFields<Generic, Written, Returns, Notes, Locals, Tag>>

export type AnnotateSignature<Node, Environment, Tag> = Node extends SignatureNode
  ? Node['typeParameters'] extends Absent
    ? ReadSignature<Node, Declare<Absent, TopSite<Environment, Tag>>, TopSite<Environment, Tag>>
    : Declare<Node['typeParameters'], TopSite<Environment, Tag>> extends infer Listed extends Declared
      ? ReadSignature<Node, Listed, WithLocals<TopSite<Environment, Tag>, Listed['locals'], false>>
      : never
  : Node extends { signature: infer Inner }
    ? AnnotateSignature<Inner, Environment, Tag>
    : never

// Which names need no star shows only when all has been read. If there are any, it is read again.
type ReadSignature<Node extends SignatureNode, Listed extends Declared, Here extends Site, Again = string> =
  ReadParameters<Node['parameters'], Here> extends Readings<infer Written, infer Notes>
    ? (Node['returns'] extends Absent ? Plain<Absent> : Read<Node['returns'], Here, 'type'>) extends Reading<
        infer Returns,
        infer More
      >
      ? Starless<Notes[number] | More[number], Here> extends infer Ids extends string
        ? Ids & Again extends never
          ? KindsOf<Notes[number] | More[number]> & Unsettled extends never
            ? Assemble<Written, Notes, Returns, More, Listed, Here>
            : [GroupsAsSizes<Notes[number] | More[number], Here['tag']>] extends [infer Sizes extends string]
              ? [Sizes] extends [never]
                ? SettleNames<
                    Written,
                    Notes,
                    WithoutIncidental<Reading<Returns, More>, Notes, Here['tag']>,
                    Listed,
                    Here
                  >
                : ReadSignature<Node, Listed, WithLocals<Here, PlainVariables<Sizes>, Here['implicit']>, Again>
              : never
          : ReadSignature<Node, Listed, WithShapes<Here, Ids>, never>
        : never
      : never
    : never

/** The kinds of notes on names whose meaning depends on the rest of the signature. */
type Unsettled = 'operand' | 'incidental' | 'group'

/** A group's name, such as `character`, is a size throughout a signature that has it anywhere as a variable. */
type GroupsAsSizes<Note, Tag extends string> = IdOf<Marked<Note, 'group'> & string, Tag> &
  MentionedIds<Note, 'variable'>

type PlainVariables<Ids extends string> = {
  [Id in Ids as NameOf<Id>]: VariableEntity<Variable<Id, Absent, [], Absent>, false>
}

type SettleNames<
  Written extends unknown[],
  Notes extends unknown[],
  Result,
  Listed extends Declared,
  Here extends Site,
> =
  Result extends Reading<infer Returns, infer More>
    ? Assemble<
        Written,
        OperandNotes<Notes, Notes[number] | More[number]>,
        Returns,
        OperandNotes<More, Notes[number] | More[number]>,
        Listed,
        Here
      >
    : never

/** The ids of the variadics that are edited and, where a bare variadic is a tuple, of those that nothing declares. */
type Starless<Note, Here extends Site> = true extends Here['implicit'] & Here['rules']['packedVariadics']
  ? MentionedIds<Note, 'variadic'>
  : 'edited' extends KindsOf<Note>
    ? Exclude<Marked<Note, 'edited'>, Marked<Note, 'kept'>>
    : never

type WithShapes<Here extends Site, Ids extends string> = SiteAt<
  Here['environment'],
  Here['tag'],
  Omit<Here['locals'], NameOf<Ids>> & Variadics<Ids, Here['rules']['shapes']>,
  Here['implicit'],
  never,
  ''
>

type Variadics<Ids extends string, IsShape> = { [Id in Ids as NameOf<Id>]: VariableEntity<WholeVariadic<Id>, IsShape> }

type ReadParameters<
  Nodes,
  Here extends Site,
  Done extends unknown[] = [],
  Notes extends unknown[] = [],
> = Nodes extends [infer Node extends ParameterNode, ...infer Rest]
  ? ReadParameterType<Node['annotation'], Node['kind'], Here> extends Reading<infer Type, infer More>
    ? ReadParameters<
        Rest,
        Here,
        [...Done, Parameter<KindOf<Node, Done>, Node['name'], Type, DefaultText<Node['default']>>],
        [...Notes, ...OnLine<More, Node['line']>]
      >
    : never
  : Reading<Done, Notes>

/** A leading `__name` is passed by position only, as it was before Python had `/`. */
type KindOf<Node extends ParameterNode, Earlier> = Node['name'] extends `__${string}`
  ? [Node['kind'], Node['name'] extends `__${string}__` ? false : true, Earlier] extends [
      'standard',
      true,
      [] | [Parameter<'standard'> | Parameter<any, `__${string}`>, ...Parameter<'positional', `__${string}`>[]],
    ]
    ? 'positional'
    : Node['kind']
  : Node['kind']

type DefaultText<Node> = Node extends Absent ? '' : Unparse<Node>

type ReadParameterType<Node, Kind, Here extends Site> = Node extends Absent
  ? Plain<Kind extends 'rest' ? Unbounded<UnknownTerm> : UnknownTerm>
  : Kind extends 'rest'
    ? AsRest<Read<Node, Here, 'args'>, Here>
    : Read<Node, Here, Kind extends 'keywords' ? 'kwargs' : 'type'>

type AsRest<Found, Here extends Site> =
  Found extends Reading<infer Term, infer Notes>
    ? Term extends Splice
      ? Reading<Tuple<Term['items']>, [...Notes, ...WarnOfFixedArgs<Term['items'], Here>]>
      : Term extends Component
        ? Found
        : Reading<Unbounded<Term>, Notes>
    : never

type WarnOfFixedArgs<Items extends unknown[], Here extends Site> = Here['rules']['discouragesFixedArgs'] extends true
  ? HasRuns<Items> extends false
    ? One<Warning<'discouraged', `*args is always ${Show<Tuple<Items>>}: separate parameters would be clearer`>>
    : []
  : []

type Assemble<
  Written extends unknown[],
  Notes extends unknown[],
  Returns,
  ResultNotes extends unknown[],
  Listed extends Declared,
  Here extends Site,
> =
  JoinComponents<Written, [...Listed['variables'], ...Notes], Here> extends Reading<infer Parameters, infer More>
    ? Generalise<
        Parameters,
        Returns,
        Defaulting<Listed['variables'], Listed['defaults']>,
        [...Notes, ...More, ...Only<Listed['notes'], Sized>],
        ResultNotes,
        Here['tag']
      > extends infer Generic extends Generalised
      ? Signature<
          Generic,
          Written,
          Returns,
          [...Listed['notes'], ...Notes, ...More, ...ResultNotes],
          Listed['locals'],
          Here['tag']
        >
      : never
    : never
