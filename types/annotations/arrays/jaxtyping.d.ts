// jaxtyping's annotations: `Float[Tensor, "*batch d"]`.

import type { Absent } from '../../support/absent.js'
import type { Eager, One, Three, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { Except, IsUnion } from '../../support/list.js'
import type { AxisNode, ParseShapeString } from '../../syntax/shape-string.js'
import type {
  AtNode,
  BinaryNode,
  ChainNode,
  FormattedNode,
  IntNode,
  LinkNode,
  NameNode,
  StringNode,
} from '../../syntax/tree/expression.js'
import type { AnyDataType, DataType, DataTypeGroup, KnownDataType } from '../../terms/data-type.js'
import type { Sign } from '../../terms/operators/operators.js'
import type { OrOne } from '../../terms/operators/rule.js'
import type { Repeat, Unbounded } from '../../terms/runs/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Gradual, Instance, Tuple } from '../../terms/term.js'
import type { MembersOf, UnionOf } from '../../terms/union.js'
import type { IdOf, Variable, WholeVariadic } from '../../terms/variable.js'
import type { IdHere } from '../names/variable.js'
import type { Read } from '../read.js'
import type {
  DeclaredSize,
  Incidental,
  Marked,
  MentionedIds,
  Outcome,
  Plain,
  Quote,
  Reading,
  Readings,
  Wrong,
} from '../reading.js'
import type { Operate } from '../shapes/shape.js'
import type { Site, TooDeep } from '../site.js'

/** The data type or group of each of its classes. `string` stands for any, and for those that are not modelled. */
interface DataTypes extends Record<`${'Int' | 'UInt'}${2 | 4}` | `Float${4 | 8}e${string}` | 'Shaped' | 'Key', string> {
  Bool: 'bool'
  Num: 'number'
  Real: 'real'
  Inexact: 'inexact'
  Float: 'floating'
  Complex: 'complexfloating'
  Integer: 'integer'
  Int: 'signedinteger'
  UInt: 'unsignedinteger'
}

type SizedName = `${'Int' | 'UInt'}${8 | 16 | 32 | 64}` | `Float${16 | 32 | 64}` | 'BFloat16' | `Complex${64 | 128}`

export type JaxtypingName = keyof DataTypes | SizedName

interface JaxtypingFields<Name> {
  kind: 'jaxtyping'
  name: Name
}

export type JaxtypingEntity<Name = any> = Eager<JaxtypingFields<Name>>

type DataTypeOf<Name> = Name extends SizedName
  ? DataType<Lowercase<Name>>
  : string extends DataTypes[Name & keyof DataTypes]
    ? AnyDataType
    : DataType<DataTypes[Name & keyof DataTypes]>

export type ReadJaxtyping<Name extends string, Nodes, Here extends Site> = Nodes extends [infer Base, infer Shape]
  ? (Shape extends AtNode ? Shape['value'] : Shape) extends infer Text
    ? Text extends StringNode
      ? WithShape<Read<Base, Here, 'type'>, ParseShapeString<Text['value']>, DataTypeOf<Name>, Here>
      : Text extends NameNode | FormattedNode | ChainNode | BinaryNode // a string that the program works out
        ? WithShape<Read<Base, Here, 'type'>, One<AxisNode<Absent, true, false>>, DataTypeOf<Name>, Here>
        : Wrong<'type-arguments', `The shape of ${Name} is a string, such as "rows columns", not ${Quote<Text>}`>
    : never
  : Wrong<'type-arguments', `${Name} takes an array class and a shape, as in ${Name}[Tensor, "rows columns"]`>

type WithShape<Base, Axes, Type, Here extends Site> = Axes extends Fail
  ? Outcome<Axes, []>
  : Base extends Reading<infer Term, infer Notes>
    ? [Extract<MembersOf<Term>[number], BuiltinArray>] extends [never]
      ? Base
      : ReadAxes<Axes, Here, [], Notes> extends Readings<infer Items, infer More>
        ? Reading<UnionOf<GiveShapes<MembersOf<Term>, Type, Items>>, More>
        : never
    : never

type BuiltinArray = Instance<{ id: 'Tensor' | 'NDArray' }, [unknown, Tuple]>

type GiveShapes<Members, Type, Axes extends unknown[]> = {
  [Index in keyof Members]: GiveShape<Members[Index], Type, Axes>
}

/** Around another such annotation, the axes go in front of those that it has. */
type GiveShape<Term, Type, Axes extends unknown[]> = Term extends BuiltinArray
  ? Instance<
      Term['class'],
      Two<
        Type extends Gradual
          ? Term['args'][0]
          : [Term['args'][0], Type] extends [KnownDataType, DataTypeGroup]
            ? Term['args'][0]
            : Type,
        Tuple<Term['args'][1]['items'] extends [Repeat<number>] ? Axes : [...Axes, ...Term['args'][1]['items']]>
      >
    >
  : Term

type ReadAxes<Nodes, Here extends Site, Items extends unknown[], Notes extends unknown[]> = Nodes extends [
  infer Node extends AxisNode,
  ...infer Rest,
]
  ? ReadAxis<Node, Here> extends Reading<infer Item, infer More>
    ? ReadAxes<Rest, Here, [...Items, Item], [...Notes, ...More]>
    : never
  : Reading<Items, Notes>

/** Runs that broadcast are named as `...` is, and so have its rule. */
type ReadAxis<Node extends AxisNode, Here extends Site> = Node['isRun'] extends true
  ? Node['size'] extends NameNode<infer Name extends string>
    ? ReadAxisVariable<Node['broadcasts'] extends true ? `...${Name}` : Name, true, Here>
    : Plain<Repeat<number>>
  : ReadAxisSize<Node['size'], Here> extends Reading<infer Size, infer Notes>
    ? Reading<Node['broadcasts'] extends true ? OrOne<Size> : Size, Notes>
    : never

/** Of Python's expressions only arithmetic on whole numbers is followed. */
type ReadAxisSize<Node, Here extends Site> = Node extends NameNode
  ? ReadAxisVariable<Node['name'], false, Here>
  : Node extends IntNode
    ? Plain<Node['value']>
    : Node extends BinaryNode<infer First, infer Links extends LinkNode<Sign>[]>
      ? Here['depth'] extends TooDeep
        ? Plain<number>
        : FoldSizes<ReadAxisSize<First, Here['inner']>, Links, Here['inner']>
      : Plain<number>

type FoldSizes<Left, Links, Here extends Site> = Links extends [
  LinkNode<infer Of extends Sign, infer Node>,
  ...infer Rest,
]
  ? FoldSizes<Operate<Of, Left, ReadAxisSize<Node, Here>>, Rest, Here>
  : Left

/** Each function has its own names. Where none is being declared, they are those of the function around. */
type ReadAxisVariable<Name extends string, IsRun, Here extends Site> =
  IdHere<Here['tag'] extends '' ? Name : IdOf<Name, Here['tag']>, Here> extends infer Id extends string
    ? true extends IsUnion<Id>
      ? Plain<IsRun extends true ? Repeat<number> : number>
      : (IsRun extends true ? WholeVariadic<Id> : Variable<Id, number, [], Absent>) extends infer Term
        ? Reading<Term, Three<Term, DeclaredSize<Id>, Incidental<Name>>>
        : never
    : Plain<IsRun extends true ? Repeat<number> : number>

/** The result of a signature, with the names of shape strings that no parameter binds as unknown sizes. */
export type WithoutIncidental<Result, Notes extends unknown[], Tag extends string> =
  Result extends Reading<infer Term, infer More>
    ? Exclude<
        IdOf<Marked<More[number], 'incidental'> & string, Tag>,
        MentionedIds<Notes[number]>
      > extends infer Ids extends string
      ? [Ids] extends [never]
        ? Result
        : Reading<
            Substitute<
              Term,
              { [Id in Ids]: Id extends MentionedIds<More[number], 'variadic'> ? Unbounded<number> : number }
            >,
            Except<More, { id: Ids }>
          >
      : never
    : never
