// The brackets of a tensor: a data type, which may be left out, and then sizes only.

import type { Absent } from '../../support/absent.js'
import type { Two } from '../../support/eager.js'
import type { DotsId, IdOf } from '../../support/id.js'
import type { EllipsisNode, NameNode, StarredNode } from '../../syntax/tree/expression.js'
import type { AnyDataType, PlainAxis } from '../../terms/data-type.js'
import type { Run } from '../../terms/runs/run.js'
import type { Computed, Instance, Refined, Tuple, Union } from '../../terms/term.js'
import type { Element, Variable, Variadic, WholeVariadic } from '../../terms/variable.js'
import type { ReadDataType } from '../arrays/data-type.js'
import type { Listing, ReadList } from '../read.js'
import type { AllSized, Mistake, Plain, Reading, Show, Sized } from '../reading.js'
import type { Site } from '../site.js'
import type { AsOperand, UnknownRank } from './shape.js'

export type BareTensor<Class> = Instance<Class, Two<AnyDataType, Tuple<UnknownRank>>>

export type ReadTensor<Class, Nodes, Here extends Site> = string extends Here['taken']
  ? ReadArguments<Class, Nodes, Here>
  : FreeAxes<Nodes, Here['taken'], Here['tag']> extends infer Axes extends (Variable | Variadic)[]
    ? Reading<Instance<Class, Two<AnyDataType, Tuple<Axes>>>, [...Axes, Sized<Axes[number]['id']>]>
    : ReadArguments<Class, Nodes, Here>

// Most shapes in a signature are free names and nothing else. Those are read in one pass, for a third of the cost.
type FreeAxes<Nodes, Taken, Tag extends string> = {
  [Index in keyof Nodes]: Nodes[Index] extends EllipsisNode
    ? Index extends '0'
      ? WholeVariadic<DotsId<Tag>>
      : false
    : FreeAxis<Nodes[Index], Taken, Tag>
}

type FreeAxis<Node, Taken, Tag extends string> = Node extends NameNode
  ? Node['name'] extends Taken
    ? false
    : Variable<IdOf<Node['name'], Tag>, Absent, [], Absent>
  : Node extends StarredNode<NameNode>
    ? Node['value']['name'] extends Taken
      ? false
      : WholeVariadic<IdOf<Node['value']['name'], Tag>>
    : false

type ReadArguments<Class, Nodes, Here extends Site> = Nodes extends [infer First, ...infer Rest]
  ? ReadDataType<First, Rest, Here> extends infer DataType extends Reading
    ? Rest extends []
      ? AsTensor<Class, DataType, Plain<UnknownRank>>
      : AsTensor<Class, DataType, ReadList<Listing<Rest>, Here, 'axis'>>
    : AsTensor<Class, Plain<AnyDataType>, ReadList<Listing<Nodes>, Here, 'axis'>>
  : never

// Most shapes hold nothing but variables, and skip the loop.
export type AsTensor<Class, DataType extends Reading, Shape> =
  Shape extends Reading<(Variable | Variadic | Computed)[]>
    ? Tensor<Class, DataType, Shape>
    : Shape extends Reading
      ? Tensor<Class, DataType, CheckAxes<Shape['term'], [], Shape['notes']>>
      : never

type Tensor<Class, DataType extends Reading, Shape extends Reading> = Reading<
  Instance<Class, Two<DataType['term'], Tuple<Shape['term']>>>,
  [...DataType['notes'], ...AllSized<Shape['notes']>]
>

type CheckAxes<Items, Axes extends unknown[], Notes extends unknown[]> = Items extends [infer Item, ...infer Rest]
  ? [AxisProblem<AsOperand<Item>>] extends [never]
    ? CheckAxes<Rest, [...Axes, AsAxis<Item>], Notes>
    : CheckAxes<Rest, [...Axes, number], [...Notes, AxisProblem<AsOperand<Item>>]>
  : Reading<Axes, Notes>

/** A refined axis is any size that satisfies its predicates. */
type AsAxis<Item> = Item extends Refined
  ? Refined<AsOperand<Item['base']>, Item['predicates']>
  : PlainAxis<AsOperand<Item>>

/** A class of the program may name an axis, as in PEP 646. */
type AxisProblem<Item> = Item extends number
  ? `${Item}` extends `-${string}` | `${bigint}.${string}`
    ? Mistake<'shape', `A size is a whole number from 0 up, not ${Item}`>
    : never
  : Item extends Variable | Run | Computed | Element | Refined | Union<number[]> | Instance<any, []>
    ? never
    : Mistake<'shape', `${Show<Item>} is not a size`>
