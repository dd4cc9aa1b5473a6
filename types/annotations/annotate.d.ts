// The entry points for one annotation. Each gives an `Annotation`, and none fails as a whole.
//
// `Tag` names the scope that binds new variables, and is `''` where none can.

import type { Absent } from '../support/absent.js'
import type { Eager } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type { StringNode } from '../syntax/tree/expression.js'
import type { Parameter, ParameterList } from '../terms/callable.js'
import type { IdsIn, IdsInAll } from '../terms/mentions.js'
import type { Repeat } from '../terms/runs/run.js'
import type { Tuple, UnknownTerm } from '../terms/term.js'
import type { Variable, WholeVariadic } from '../terms/variable.js'
import type { Finish } from './annotation.js'
import type { Qualifier } from './forms/form.js'
import type { AsTuple } from './forms/tuple.js'
import type { Applied, AsApplied, Resolve } from './names/chain.js'
import type { Undefined } from './names/name.js'
import type { Listing, Read, ReadList } from './read.js'
import type { Mistake, Plain, Reading, Readings, Show, Wrong } from './reading.js'
import type { Site, TopSite } from './site.js'

export type Annotate<Node, Environment, Tag = ''> = Finish<Read<Node, TopSite<Environment, Tag>, 'type'>, Tag>

/** The items of a list, as a `Tuple`. `Shapes` allows shape syntax where the dialect has it. */
export type AnnotateItems<Nodes, Environment, Tag, Shapes = false> = Finish<
  AsTuple<ReadList<Listing<Nodes>, TopSite<Environment, Tag>, ItemPlace<Shapes, TopSite<Environment, Tag>>>>,
  Tag
>

type ItemPlace<Shapes, Here extends Site> = [Shapes, Here['rules']['shapes']] extends [true, true] ? 'shape' : 'item'

/** The entity of a name or a dotted name, or `Absent`. */
export type EntityOf<Node, Environment> =
  Resolve<Node, TopSite<Environment, ''>> extends infer Entity ? (Entity extends Undefined ? Absent : Entity) : never

/** The annotation of a variable, without `ClassVar`, `Final` and the like. The term is `Absent` if that is all. */
export type AnnotateDeclared<Node, Environment, Tag = ''> = Finish<ReadDeclared<Node, TopSite<Environment, Tag>>, Tag>

type ReadDeclared<Node, Here extends Site> =
  Outermost<Node, Here> extends Applied<{ kind: 'form'; name: infer Name extends Qualifier }, infer Nodes>
    ? Nodes extends Absent
      ? Plain<Absent>
      : [Nodes, Name] extends [[infer Inner], Exclude<Qualifier, 'TypeAlias'>]
        ? ReadDeclared<Inner, Here>
        : Wrong<'type-arguments', `${Name} takes ${Name extends 'TypeAlias' ? 'no arguments' : 'at most one argument'}`>
    : Read<Node, Here, 'type'>

/** The union of the qualifiers around the annotation of a variable, or `never`. */
export type QualifiersOf<Node, Environment> =
  Outermost<Node, TopSite<Environment, ''>> extends Applied<
    { kind: 'form'; name: infer Name extends Qualifier },
    infer Nodes
  >
    ? Name | (Nodes extends [infer Inner] ? QualifiersOf<Inner, Environment> : never)
    : never

// A qualifier may be quoted, or stand within `Annotated`.
type Outermost<Node, Here extends Site> = Node extends StringNode
  ? ParseExpression<Node['value']> extends infer Parsed
    ? Parsed extends Fail
      ? Absent
      : Outermost<Parsed, Here>
    : never
  : AsApplied<Node, Here> extends Applied<{ kind: 'form'; name: 'Annotated' }, [infer Inner, unknown, ...unknown[]]>
    ? Outermost<Inner, Here>
    : AsApplied<Node, Here>

interface ListedFields<Form, Parameters> {
  kind: 'listed'
  form: Form
  parameters: Parameters
}
/** The base `Generic[...]` or `Protocol[...]`, with the parameters that it gives its class. */
type ParameterListing<Form = any, Parameters = any> = Eager<ListedFields<Form, Parameters>>

/** A base of a class: a `ParameterListing`, or a term. */
export type AnnotateBase<Node, Environment, Tag> = Finish<ReadBase<Node, TopSite<Environment, Tag>>, Tag>

type ReadBase<Node, Here extends Site> =
  AsApplied<Node, Here> extends Applied<{ kind: 'form'; name: infer Form extends 'Generic' | 'Protocol' }, infer Nodes>
    ? Nodes extends Absent
      ? Form extends 'Protocol'
        ? Plain<ParameterListing<Form, []>>
        : Reading<
            ParameterListing<Form, []>,
            [...[], Mistake<'type-arguments', 'Generic needs type variables, as in Generic[T]'>]
          >
      : ReadList<Nodes, Here, 'argument'> extends Readings<infer Items, infer Notes>
        ? List<Form, Items, [], Notes>
        : never
    : Read<Node, Here, 'type'>

type List<Form extends string, Items, Parameters extends unknown[], Notes extends unknown[]> = Items extends [
  infer Item,
  ...infer Rest,
]
  ? Item extends UnknownTerm | Repeat<UnknownTerm>
    ? List<Form, [], MentionedVariables<Notes, []>, Notes>
    : AsParameter<Item> extends infer Found
      ? Found extends Absent
        ? List<
            Form,
            Rest,
            Parameters,
            [...Notes, Mistake<'type-variable', `${Form} takes type variables only, not ${Show<Item>}`>]
          >
        : IdsIn<Found> extends IdsInAll<Parameters>
          ? List<Form, Rest, Parameters, [...Notes, Mistake<'type-variable', `${Form} lists ${Show<Item>} twice`>]>
          : List<Form, Rest, [...Parameters, Found], Notes>
      : never
  : Reading<ParameterListing<Form, Parameters>, Notes>

type AsParameter<Item> = Item extends Variable | WholeVariadic | Tuple<[WholeVariadic]>
  ? Item
  : Item extends ParameterList<[Parameter<'spec', any, infer Spec>]>
    ? Spec
    : Absent

/** After a mistake, the class is generic in what the list mentions, so that its members make no more of it. */
type MentionedVariables<Notes, Found extends unknown[]> = Notes extends [infer Note, ...infer Rest]
  ? MentionedVariables<
      Rest,
      Note extends { id: infer Id } ? (Id extends IdsInAll<Found> ? Found : [...Found, Note]) : Found
    >
  : Found
