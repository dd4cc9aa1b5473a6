// Where annotations meet type functions, type maps and refinements.

import type { BuiltinOperators } from '../../functions/builtin.js'
import type { Counted, ExactAmong } from '../../functions/exact.js'
import type { InnerCall, TypeFunction } from '../../functions/recursion.js'
import type { TypeMap } from '../../functions/type-map.js'
import type { PredicateOperator, ThisOperator } from '../../refinements/operator.js'
import type { Refine } from '../../refinements/refine.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Field } from '../../support/field.js'
import type { Except } from '../../support/list.js'
import type { HasName, Subscripts } from '../../syntax/tree/names.js'
import type { Exact } from '../../terms/callable.js'
import type { Computed } from '../../terms/term.js'
import type { Bool } from '../../terms/values.js'
import type { DefaultArguments, Specialise } from '../generics/specialise.js'
import type { Declare, Declared } from '../generics/type-parameters.js'
import type { InnerMap, MapOperator } from '../maps/run.js'
import type { Applied, AsApplied } from '../names/chain.js'
import type { AliasSite, DefinitionOf } from '../names/definition.js'
import type { AliasEntity, OperatorEntity } from '../names/environment.js'
import type { Problem } from '../problem.js'
import type { Listing, Read, ReadList } from '../read.js'
import type { Computing, Marked, Outcome, Plain, Reading, Readings, Sized, Wrong } from '../reading.js'
import type { AnyRuleEntity } from '../shapes/rule.js'
import type { OneSizePlace, Site, SizePlace } from '../site.js'
import type { Lacking } from './form.js'
import type { ReadOperands } from './operands.js'

/** The entity of a built-in type function or predicate, or `Absent`. */
export type ProgrammableEntity<Name> = Name extends keyof BuiltinOperators
  ? OperatorEntity<BuiltinOperators[Name]>
  : Absent

/** The entity of a `TypeMap` or a `Predicate` from `scope`, or `Absent` for any other entry. */
export type ProgrammedEntity<Name, Entry> = 'args' | 'claim' | 'holds' extends keyof Entry
  ? OperatorEntity<PredicateOperator<Name & string, Entry>>
  : keyof TypeMap extends keyof Entry
    ? OperatorEntity<UnplacedMap<Name & string, Entry>>
    : Absent

interface UnplacedMapFields<Name, Of> {
  name: Name
  map: Of
}
/** A type map becomes an operator where it is used. */
type UnplacedMap<Name extends string = any, Of = any> = Eager<UnplacedMapFields<Name, Of>>

export type ReadOperator<Operator, Nodes, Here extends Site> = Here['rules']['programmable'] extends true
  ? Operator extends UnplacedMap
    ? ReadList<Listing<Nodes>, Here, 'item'> extends Readings<infer Args, infer Notes>
      ? InFunction extends Here['trail']
        ? Outcome<InnerMap<Operator['name'], Operator['map'], Args, Outermost<Here['environment']>>, Notes>
        : Computing<MapOperator<Operator['name'], Operator['map'], Here['environment']>, Args, Notes>
      : never
    : (
          Operator extends { predicate: unknown }
            ? ReadOperands<Nodes, Operator, Here, [], []>
            : ReadList<Nodes, Here, 'size'>
        ) extends Readings<infer Args, infer Notes>
      ? Computing<
          Operator,
          Args,
          [...NotesOfTaken<Operator, Args, Nodes, Here, Notes>, Sized<ExactAmong<Operator, Args>>]
        >
      : never
  : Wrong<'dialect', Lacking<Field<Operator, 'name'> & string, Here>>

type Outermost<Environment> = 'outer' extends keyof Environment ? Environment['outer'] : Environment

/** What fails to compute in the branch that `If` drops is no mistake. */
type NotesOfTaken<Operator, Args, Nodes, Here extends Site, Notes extends unknown[]> = [Operator, Args, Nodes] extends [
  { name: 'If' },
  [Bool<infer Truth>, unknown, unknown],
  [unknown, infer Then, infer Else],
]
  ? Except<
      Notes,
      Exclude<
        FailuresOfBranch<Truth extends true ? Else : Then, Here>,
        FailuresOfBranch<Truth extends true ? Then : Else, Here>
      >,
      []
    >
  : Notes

type FailuresOfBranch<Node, Here extends Site> =
  Read<Node, Here, 'size'> extends Reading<any, infer Notes>
    ? Extract<Notes[number], Problem<'type-function' | 'type-map' | 'overflow' | 'division-by-zero' | 'limit'>>
    : never

/** On the trail, it says that the body of a type function is being read. */
export type InFunction = ' function'

/** A generic alias that computes is a function: its uses call it, and do not expand it. So it may call itself. */
export type IsTypeFunction<Alias extends AliasEntity, Here extends Site> = [
  Alias['typeParameters'],
  Here['rules']['programmable'],
] extends [[unknown, ...unknown[]], true]
  ? AsApplied<Alias['value'], Here> extends Applied<infer Entity extends { kind: 'operator' }, unknown[]>
    ? Entity extends AnyRuleEntity
      ? false
      : true
    : Subscripts<Alias['value'], 'If'>
  : false

interface FunctionOf<Alias extends AliasEntity> {
  id: Alias['id']
  name: Alias['name']
  parameters: ParametersOf<Alias>['variables']
  body: Field<DefinitionOf<Alias>, 'term'>
}

type ParametersOf<Alias extends AliasEntity> =
  Declare<Alias['typeParameters'], AliasSite<Alias, never, ''>> extends infer Listed extends Declared ? Listed : never

/** The use of a type function. `Nodes` is `Absent` if it has no brackets. */
export type ReadCall<Alias extends AliasEntity, Nodes, Here extends Site> =
  ArgumentsFor<Alias['name'], ParametersOf<Alias>, Nodes, Here> extends Readings<infer Args, infer Notes>
    ? InFunction extends Here['trail']
      ? Reading<InnerCall<Eager<FunctionOf<Alias>>, Args>, [...Notes, Sized<Exact<Counted<Args[number]>>>]>
      : Computing<
          TypeFunction<Eager<FunctionOf<Alias>>>,
          Args,
          [...Notes, Sized<ExactArguments<ParametersOf<Alias>['variables'], Args, Field<DefinitionOf<Alias>, 'notes'>>>]
        >
    : never

type ArgumentsFor<Name extends string, Listed extends Declared, Nodes, Here extends Site> = Nodes extends Absent
  ? Plain<DefaultArguments<Listed['variables'], Listed['defaults']>>
  : Specialise<
      Name,
      Listed['variables'],
      Listed['defaults'],
      ReadList<Listing<Nodes>, Here, ArgumentPlace<Listed['variables']>>,
      Here
    >

type ArgumentPlace<Parameters extends unknown[]> = Parameters[number] extends { kind: 'variable' } ? 'size' : 'argument'

/** What is given for a parameter whose literal the body needs keeps its literal too. */
type ExactArguments<Parameters, Args, Notes> = [Parameters, Args, Notes] extends [
  [{ id: infer Id }, ...infer Others],
  [infer Arg, ...infer Rest],
  (infer Note)[],
]
  ?
      | ([(Id | Exact<Id>) & Marked<Note, 'sized'>] extends [never] ? never : Exact<Counted<Arg>>)
      | ExactArguments<Others, Rest, Notes>
  : never

export type ReadAnnotated<Nodes, Here extends Site, Place> = Nodes extends [infer Base, infer First, ...infer Rest]
  ? Read<Base, Here, Place extends SizePlace ? 'size' : 'type'> extends Reading<infer Term, infer Notes>
    ? Here['rules']['programmable'] extends true
      ? ReadMetadata<[First, ...Rest], Here, Term, [], Notes>
      : Reading<Term, Notes>
    : never
  : Wrong<'type-arguments', 'Annotated takes a type and at least one more argument'>

type ReadMetadata<Nodes, Here extends Site, Base, Terms extends unknown[], Notes extends unknown[]> = Nodes extends [
  infer Node,
  ...infer Rest,
]
  ? ReadPredicate<Node, AsApplied<Node, Here>, Here> extends Reading<infer Term, infer More>
    ? ReadMetadata<Rest, Here, Base, [...Terms, Term], [...Notes, ...More]>
    : ReadMetadata<Rest, Here, Base, Terms, Notes>
  : Outcome<Refine<Base, Terms>, Notes>

/** `Absent` for metadata that cannot be a predicate. One that is misspelt is known by the `This` in it. */
type ReadPredicate<Node, Use, Here extends Site> =
  Use extends Applied<OperatorEntity<{ predicate: unknown }>, Absent>
    ? Computing<Use['entity']['operator'], [], []>
    : Use extends Applied<{ kind: 'operator' | 'alias' }>
      ? Read<Node, Here, 'size'>
      : [Use, HasName<Node, 'This'>] extends [Applied<{ kind: 'undefined' }, unknown[]>, true]
        ? Wrong<'undefined-name', `The predicate "${Field<Field<Use, 'entity'>, 'name'> & string}" is not defined`>
        : Absent

export type ReadThis<Place> = Place extends OneSizePlace
  ? Plain<Computed<ThisOperator, []>>
  : Wrong<'invalid-annotation', 'This has a meaning only in a predicate'>
