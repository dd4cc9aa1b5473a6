// Names with something after them: `typing.List`, `list[int]`, `P.args`, `S.drop(D)`.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Field } from '../../support/field.js'
import type {
  AtNode,
  AttributeNode,
  BreakNode,
  CallNode,
  ChainNode,
  IndexNode,
  NameNode,
} from '../../syntax/tree/expression.js'
import type { Arithmetic, Sign } from '../../terms/operators/operators.js'
import type { UnknownTerm } from '../../terms/term.js'
import type { Element, ParamSpec, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { JaxtypingEntity, ReadJaxtyping } from '../arrays/jaxtyping.js'
import type { ReadArray } from '../arrays/numpy.js'
import type { ReadComponent } from '../forms/components.js'
import type { ReadConstructor } from '../forms/constructor.js'
import type { ReadForm } from '../forms/form.js'
import type { ReadOperator } from '../forms/programmable.js'
import type { ReadClass } from '../generics/specialise.js'
import type { NoType } from '../read.js'
import type { Plain, Quote, Wrong } from '../reading.js'
import type { ReadEdits } from '../shapes/edit.js'
import type { AnyRuleEntity, ReadRule, RuleEntity, RulePlace } from '../shapes/rule.js'
import type { ReadOperation } from '../shapes/shape.js'
import type { PieceOf, ReadSplit } from '../shapes/split.js'
import type { ReadTensor } from '../shapes/tensor.js'
import type { Site } from '../site.js'
import type { ReadAlias } from './alias.js'
import type { VariableEntity } from './environment.js'
import type { Ask, IsFree, Lookup, NoTypeName, ReadName } from './name.js'

export type ReadChain<Node extends ChainNode, Here extends Site, Place> = Node['head'] extends NameNode
  ? Follow<Lookup<Node['head']['name'], Here>, Node['trailers'], Node, Here, Place>
  : NoType<Node>

type Follow<Entity, Trailers, Node extends ChainNode, Here extends Site, Place> = Trailers extends [IndexNode]
  ? ReadSubscript<Entity, Trailers[0]['items'], Node, Here, Place>
  : Trailers extends []
    ? ReadName<Entity, Node, Here, Place>
    : Trailers extends [BreakNode, ...infer Rest]
      ? Follow<Entity, Rest, Node, Here, Place>
      : Trailers extends [AttributeNode<infer Name>, ...infer Rest]
        ? Entity extends { kind: 'module' | 'class' }
          ? Follow<Attribute<Entity, Name, Here>, Rest, Node, Here, Place>
          : ReadAttribute<Entity, Trailers, Node, Here, Place>
        : NoType<Node>

type Attribute<Entity, Name, Here extends Site> = Ask<Here['attribute'], Record<0, Entity> & Record<1, Name>, Name>

/** `Node` is the whole subscript, for messages. */
export type ReadSubscript<Entity, Nodes, Node, Here extends Site, Place> = Entity extends {
  kind: 'tensor'
  class: infer Class
}
  ? Class extends { origin: 'stub' }
    ? ReadArray<Entity, Class, Nodes, Node, Here>
    : ReadTensor<Class, Nodes, Here>
  : Entity extends { kind: 'form'; name: infer Name }
    ? ReadForm<Name, Nodes, Here, Place>
    : Entity extends { kind: 'class'; class: infer Class }
      ? Field<Class, 'id'> extends 'tuple' | 'type'
        ? ReadForm<Field<Class, 'id'>, Nodes, Here, Place>
        : ReadClass<Class, Nodes, Here>
      : Entity extends { kind: 'alias' }
        ? ReadAlias<Entity, Nodes, Here>
        : ReadOperatorSubscript<Entity, Nodes, Node, Here, Place>

type ReadOperatorSubscript<Entity, Nodes, Node, Here extends Site, Place> = Entity extends {
  kind: 'operator'
  operator: infer Operator
}
  ? [Operator, Nodes, Place] extends [Arithmetic<infer Of extends Sign>, [infer Left, infer Right], 'axis']
    ? ReadOperation<Of, Left, Right, Node, Here, Place>
    : Entity extends AnyRuleEntity
      ? [IsFree<Entity, Here>, PieceOf<Nodes, ''>, Node] extends [
          true,
          Variadic | Element,
          ChainNode<NameNode<infer Name>>,
        ]
        ? ReadSplit<WholeVariadic<Name>, Nodes, Node, Here, Place, Entity> // a run may be called Stack
        : ReadRule<Entity['operator'], Nodes, Here, Place>
      : ReadOperator<Operator, Nodes, Here>
  : Entity extends { kind: 'constructor'; name: infer Name; constructor: infer Constructor }
    ? [Place, Here['rules']['shapes']] extends [RulePlace, true]
      ? ReadRule<RuleEntity<Name & string, Constructor>['operator'], Nodes, Here, Place>
      : ReadConstructor<Name, Constructor, Nodes, Here>
    : Entity extends JaxtypingEntity
      ? ReadJaxtyping<Entity['name'], Nodes, Here>
      : VariableOf<Entity, 'variadic', Node, Here> extends infer Whole extends WholeVariadic
        ? ReadSplit<Whole, Nodes, Node, Here, Place, Entity>
        : Entity extends { kind: 'term' | 'variable' }
          ? Wrong<'type-arguments', `${Quote<Node>} gives type arguments to a type that takes none`>
          : NoTypeName<Entity, Node>

type ReadAttribute<Entity, Trailers, Node, Here extends Site, Place> = Entity extends { kind: 'unknown' }
  ? Plain<UnknownTerm>
  : [Trailers, VariableOf<Entity, 'paramspec', Node, Here>] extends [
        [AttributeNode<infer Part extends 'args' | 'kwargs'>],
        infer Spec extends ParamSpec,
      ]
    ? ReadComponent<Spec, Part, Here, Place>
    : [Trailers, VariableOf<Entity, 'variadic', Node, Here>] extends [
          [AttributeNode, CallNode, ...unknown[]],
          infer Variadic extends WholeVariadic,
        ]
      ? ReadEdits<Variadic, Trailers, Node, Here, Place>
      : NoTypeName<Entity, Node>

/** The variable at the head of a chain. A free name is of the kind that is asked for. */
type VariableOf<Entity, Kind, Node, Here extends Site> = Entity extends VariableEntity
  ? Entity['term']
  : [IsFree<Entity, Here>, Node] extends [true, ChainNode<NameNode<infer Name>>]
    ? Kind extends 'variadic'
      ? WholeVariadic<Name>
      : ParamSpec<Name>
    : Absent

/** The entity of a name or a dotted name, or `Absent` for any other expression. */
export type Resolve<Node, Here extends Site> = Node extends NameNode
  ? Lookup<Node['name'], Here>
  : Node extends ChainNode
    ? ResolveTrailers<Resolve<Node['head'], Here>, Node['trailers'], Here>
    : Node extends AtNode
      ? Resolve<Node['value'], Here>
      : Absent

type ResolveTrailers<Entity, Trailers, Here extends Site> = Trailers extends []
  ? Entity
  : Trailers extends [BreakNode, ...infer Rest]
    ? ResolveTrailers<Entity, Rest, Here>
    : Trailers extends [AttributeNode<infer Name>, ...infer Rest]
      ? Entity extends { kind: 'module' | 'class' }
        ? ResolveTrailers<Attribute<Entity, Name, Here>, Rest, Here>
        : Entity extends { kind: 'unknown' }
          ? Entity
          : Absent
      : Absent

interface AppliedFields<Entity, Nodes> {
  entity: Entity
  nodes: Nodes
}
export type Applied<Entity = any, Nodes = any> = Eager<AppliedFields<Entity, Nodes>>

/** `F[A, B]` as the entity of `F` and the nodes in its brackets. Without brackets these are `Absent`. */
export type AsApplied<Node, Here extends Site> = Node extends AtNode
  ? AsApplied<Node['value'], Here>
  : Node extends ChainNode<infer Head, [...infer Path, IndexNode<infer Nodes>]>
    ? Applied<ResolveTrailers<Resolve<Head, Here>, Path, Here>, Nodes>
    : Applied<Resolve<Node, Here>, Absent>
