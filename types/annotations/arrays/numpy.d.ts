// NumPy's own annotations: `np.ndarray[tuple[N, M], np.dtype[np.float64]]` and `npt.NDArray[np.float32]`.

import type { Eager, One } from '../../support/eager.js'
import type {
  AtNode,
  AttributeNode,
  BinaryNode,
  ChainNode,
  IndexNode,
  LinkNode,
  ListNode,
  NameNode,
  TupleNode,
} from '../../syntax/tree/expression.js'
import type { AnyDataType, AsDataType } from '../../terms/data-type.js'
import type { Gradual, Instance, Tuple, Union } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'
import type { AsTuple, Dots } from '../forms/tuple.js'
import type { Applied, AsApplied } from '../names/chain.js'
import type { ClassEntity, FormEntity, VariableEntity } from '../names/environment.js'
import type { Listing, Read, ReadList } from '../read.js'
import type { AsIndirect, Mistake, Plain, Reading, Show } from '../reading.js'
import type { UnknownRank } from '../shapes/shape.js'
import type { AsTensor, BareTensor, ReadTensor } from '../shapes/tensor.js'
import type { Site } from '../site.js'
import type { ReadAsDataType, ReadDataType } from './data-type.js'

/** The entity of `numpy.typing.NDArray`, whose one argument is a data type. */
export type TypedArrayEntity<Class> = Eager<TypedArrayFields<Class>>

interface TypedArrayFields<Class> {
  kind: 'tensor'
  class: Class
  takesDataType: true
}

/** The brackets of a built-in array class, in whichever form they are written. `Node` is the whole subscript. */
export type ReadArray<Entity, Class, Nodes, Node, Here extends Site> = [Entity, Nodes] extends [
  { takesDataType: true },
  [infer Only extends NameNode | ChainNode | BinaryNode<any, LinkNode<'|'>[]> | AtNode],
]
  ? AsApplied<Only, Here> extends Applied<{ kind: 'form'; name: 'Shape' | 'Ndim' }>
    ? ReadTensor<Class, Nodes, Here>
    : AsTensor<Class, ReadElementType<Only, Here>, Plain<UnknownRank>>
  : IsSloppy<Nodes, Node> extends true
    ? Plain<BareTensor<Class>>
    : IsNumpyForm<Nodes, Node, Here> extends true
      ? Nodes extends [infer Shape, ...infer Rest]
        ? AsTensor<
            Class,
            Rest extends [infer Type] ? ReadDescriptor<Type, Here> : Plain<AnyDataType>,
            ReadShapeType<Shape, Here>
          >
        : never
      : ReadTensor<Class, Nodes, Here>

type ReadElementType<Node, Here extends Site> =
  ReadDataType<Node, [], Here> extends infer Found extends Reading ? Found : ReadAsDataType<Node, Here>

/** Two axes may be `Any` in our own form too, so there only the name `ndarray` tells. */
type IsNumpyForm<Nodes, Node, Here extends Site> = Nodes extends [infer Shape] | [infer Shape, unknown]
  ? AsApplied<Shape, Here> extends Applied<TupleEntity>
    ? true
    : Nodes extends [unknown, infer Type]
      ? AsApplied<Type, Here> extends Applied<ClassEntity<Descriptor>>
        ? true
        : [Node, AsApplied<Shape | Type, Here>] extends [
              CalledNdarray,
              Applied<
                | { kind: 'alias' | 'unknown' }
                | FormEntity<'Any'>
                | VariableEntity<Variable<any, Tuple | Instance<Descriptor>>>
              >,
            ]
          ? true
          : false
      : false
  : false

/** `np.ndarray[float]` and `np.ndarray[(2, 3), float]` run and are common, but mean nothing. */
type IsSloppy<Nodes, Node> = Node extends CalledNdarray
  ? [
      Extract<
        Nodes[number & keyof Nodes],
        NameNode<'float' | 'int' | 'complex' | 'str' | 'object'> | TupleNode<[unknown, ...unknown[]]> | ListNode
      >,
    ] extends [never]
    ? false
    : true
  : false

type TupleEntity = FormEntity<'tuple'> | ClassEntity<{ id: 'tuple' }>

interface Descriptor {
  id: 'numpy.dtype'
}

type CalledNdarray =
  ChainNode<NameNode<'ndarray'>, [IndexNode]> | ChainNode<any, [...unknown[], AttributeNode<'ndarray'>, IndexNode]>

/** `np.dtype[T]` is the data type `T`. Anything else in its place says nothing. */
type ReadDescriptor<Node, Here extends Site> =
  AsApplied<Node, Here> extends Applied<ClassEntity<Descriptor>, [infer Inner]>
    ? ReadElementType<Inner, Here>
    : Read<Node, Here, 'type'> extends Reading<infer Term, infer Notes>
      ? Reading<Term extends Instance<Descriptor, [infer Type]> ? AsDataType<Type> : AnyDataType, Notes>
      : never

/** The axes that a tuple type lists. A variable for the whole tuple is bound to one, as a run is. */
type ReadShapeType<Node, Here extends Site> =
  (
    AsApplied<Node, Here> extends Applied<TupleEntity, infer Items extends unknown[]>
      ? Items extends [unknown, Dots]
        ? Read<Node, Here, 'type'>
        : AsTuple<ReadList<Listing<Items>, Here, 'shape'>>
      : Read<Node, Here, 'type'>
  ) extends Reading<infer Term, infer Notes>
    ? Term extends Tuple
      ? Reading<Term['items'], Notes>
      : Term extends Variable
        ? Reading<One<WholeVariadic<Term['id']>>, AsIndirect<Notes>>
        : Term extends Gradual | Union<Tuple[]>
          ? Reading<UnknownRank, AsIndirect<Notes>>
          : Reading<
              UnknownRank,
              [...Notes, Mistake<'shape', `The shape of an ndarray is a tuple type, not ${Show<Term>}`>]
            >
    : never
