// The first place in the brackets of a tensor, which may hold its data type.

import type { GroupName } from '../../shapes/data-types/groups.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One } from '../../support/eager.js'
import type { AtNode, AttributeNode, BinaryNode, ChainNode, LinkNode, NameNode } from '../../syntax/tree/expression.js'
import type { Unparse } from '../../syntax/unparse.js'
import type { AnyDataType, AsDataType, DataType, KnownDataType, Scalar } from '../../terms/data-type.js'
import type { Literal, Native, Union } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { Applied, AsApplied } from '../names/chain.js'
import type { ClassEntity, UnknownEntity } from '../names/environment.js'
import type { Lookup, Undefined } from '../names/name.js'
import type { Read } from '../read.js'
import type { DataTyped, MentionedIds, Plain, Reading, TakenForGroup } from '../reading.js'
import type { Site } from '../site.js'

/** These are data types wherever they stand first, whatever else has their name. */
export type DataTypeName =
  | `float${16 | 32 | 64}`
  | `${'int' | 'uint'}${8 | 16 | 32 | 64}`
  | `complex${64 | 128}`
  | ('bfloat16' | 'bool' | 'string')

/** A reading of the data type, or `false` if the node is an axis. `Rest` are the nodes after it. */
export type ReadDataType<Node, Rest, Here extends Site> = Node extends NameNode
  ? Node['name'] extends DataTypeName
    ? Plain<DataType<Node['name']>>
    : ReadNamed<Lookup<Node['name'], Here>, Node, Rest, Here>
  : Node extends ChainNode
    ? Node['trailers'] extends [...unknown[], AttributeNode<infer Name extends DataTypeName>]
      ? Plain<DataType<Name>>
      : ReadApplied<AsApplied<Node, Here>, Node, Rest, Here>
    : Node extends AtNode
      ? ReadDataType<Node['value'], Rest, Here>
      : Node extends BinaryNode<infer First, infer Links extends LinkNode<'|'>[]>
        ? ReadChoice<ReadDataType<First | Links[number]['value'], [], Here>, Node>
        : false

type ReadChoice<Members, Node> = [Members] extends [Reading<Native<string>>]
  ? Plain<Native<Members['term']['type'], Unparse<Node>>>
  : false

type ReadNamed<Entity, Node, Rest, Here extends Site> =
  Entity extends Undefined<infer Name extends GroupName>
    ? Reading<DataType<Name>, One<TakenForGroup<Name>>>
    : IsDataType<Entity, Rest, Here> extends true
      ? ReadAsDataType<Node, Here>
      : Entity extends { kind: 'alias' }
        ? Read<Node, Here, 'type'> extends Reading<DataTypeLike>
          ? ReadAsDataType<Node, Here>
          : false
        : false

/** `np.floating[Any]` is its class. A rule stands for the data type only if it says that it gives one. */
type ReadApplied<Use, Node, Rest, Here extends Site> =
  Use extends Applied<ClassEntity<{ dataType: infer Name extends string }>>
    ? Plain<DataType<Name>>
    : Use extends Applied<{ operator: { form: { gives: 'data type' } } } | { constructor: { gives: 'data type' } }>
      ? Read<Node, Here, 'operand'>
      : Use extends Applied<infer Entity extends { kind: string }, Absent>
        ? Entity extends Absent
          ? false
          : Entity extends UnknownEntity
            ? Plain<AnyDataType>
            : ReadNamed<Entity, Node, Rest, Here>
        : false

/** Any type in a place that only a data type can take. Its variables are marked, for the uses of an alias. */
export type ReadAsDataType<Node, Here extends Site> =
  AsApplied<Node, Here> extends Applied<ClassEntity<{ dataType: infer Name extends string }>>
    ? Plain<DataType<Name>>
    : Read<WithDataType<Node, Here>, Here, 'type'> extends Reading<infer Term, infer Notes>
      ? Reading<AsDataType<Term>, [...Notes, DataTyped<MentionedIds<Notes[number]>>]>
      : never

type DataTypeLike = Scalar | Native<string> | Literal<'str'> | Union<(Literal<'str'> | Scalar | KnownDataType)[]>

/** A name is the data type if it stands for data types, or if `Shape` or `Ndim` gives the whole shape after it. */
type IsDataType<Entity, Rest, Here extends Site> = Entity extends { kind: 'term' | 'variable'; term: infer Term }
  ? [Extract<Term extends Variable ? Term['bound'] | Term['constraints'][number] : Term, DataTypeLike>] extends [never]
    ? IsLongForm<Rest, Here>
    : true
  : Entity extends ClassEntity<{ dataType: string }>
    ? true
    : IsLongForm<Rest, Here>

type IsLongForm<Nodes, Here extends Site> = Nodes extends [{ kind: 'chain' }]
  ? AsApplied<Nodes[0], Here> extends Applied<{ kind: 'form'; name: 'Shape' | 'Ndim' }>
    ? true
    : false
  : false

interface DataTypeNodeFields<Name> {
  kind: 'data type'
  name: Name
}

/** Syntax for a name that is known to stand where a data type may: in a bound, or as the argument of an alias. */
export type DataTypeNode<Name = any> = Eager<DataTypeNodeFields<Name>>

/** The node, with a name of a data type or group that nothing defines as that data type. */
export type WithDataType<Node, Here extends Site> =
  Node extends NameNode<DataTypeName | GroupName>
    ? Lookup<Node['name'], Here> extends Undefined
      ? DataTypeNode<Node['name']>
      : Node
    : Node extends AtNode
      ? AtNode<Node['line'], WithDataType<Node['value'], Here>>
      : Node

export type WithDataTypes<Nodes, Here extends Site> = { [Index in keyof Nodes]: WithDataType<Nodes[Index], Here> }
