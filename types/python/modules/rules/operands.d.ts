// Reading the shape and the data type of an operand: an array, a number, or a nested list of them.

import type { ShapeFail } from '../../../shapes/errors.js'
import type { Rank } from '../../../shapes/operations/edit.js'
import type { Stack } from '../../../shapes/operations/stack.js'
import type { PrintShapes } from '../../../shapes/print.js'
import type { Absent } from '../../../support/absent.js'
import type { One } from '../../../support/eager.js'
import type { IdOf } from '../../../support/id.js'
import type { Except, FirstMatch, IsUnion, ListOfUnion } from '../../../support/list.js'
import type { HasRuns } from '../../../terms/runs/run.js'
import type { BindingsOf, Substitute } from '../../../terms/substitute.js'
import type { Fresh, Instance, Literal, Refined, Tuple, Union, UnknownTerm } from '../../../terms/term.js'
import type { ElementType } from '../../../terms/union.js'
import type { Variable } from '../../../terms/variable.js'
import type { TensorName } from '../../builtins/names.js'
import type { Fields } from '../../scopes/fields.js'
import type { ShapeOfAxes } from './axes.js'
import type { CallRule } from './evaluate.js'
import type { SizeOfInt } from './values.js'

/** The term as an instance of `NDArray` or `Tensor`, or `Absent`. */
export type AsArray<Term> = Term extends Instance
  ? AsArrayInstance<Term>
  : Term extends Variable<any, Instance>
    ? AsArrayInstance<Term['bound']>
    : Term extends Refined<Instance>
      ? AsArrayInstance<Term['base']>
      : Term extends Fresh<Instance>
        ? AsArrayInstance<Term['of']>
        : Absent

type AsArrayInstance<Term extends Fields> = Term['class']['id'] extends TensorName
  ? Term
  : Extract<Term['class']['ancestors'][number], Instance<{ id: TensorName }>> extends infer Base
    ? [Base] extends [never]
      ? Absent
      : Substitute<Base, BindingsOf<Term['class']['parameters'], Term['args']>>
    : never

/** An attribute in a rule. */
export type PartOf<Term, Name, Module> = Name extends 'shape'
  ? ShapeOfOperand<Term>
  : Name extends 'dtype'
    ? TypeOfOperand<Term, Module>
    : Name extends keyof Parts<never, never>
      ? Parts<Term, Module>[Name]
      : TypeArgument<Term extends Variable ? Term['bound'] : Term, Name>

interface Parts<Term, Module> {
  ndim: ShapeOfOperand<Term> extends infer Shape extends unknown[] ? Rank<Shape> : number
  shapes: ShapesOf<OperandsIn<Term>>
  dtypes: TypesOf<OperandsIn<Term>, Module>
}

type TypeArgument<Term, Name> =
  Term extends Instance<infer Class extends Fields, infer Args>
    ? BindingsOf<Class['parameters'], Args> extends Record<IdOf<Name & string, Class['id']>, infer Found>
      ? Found
      : UnknownTerm
    : UnknownTerm

/** The items of a sequence: a tuple, or an array if their number is not known. */
type OperandsIn<Term> =
  Term extends Tuple<infer Items extends unknown[]>
    ? HasRuns<Items> extends true
      ? AnyNumberOf<ElementType<Items>>
      : Items
    : Term extends Instance<{ id: 'list' | 'Sequence' }, [infer Item]>
      ? AnyNumberOf<Loosened<Item>>
      : Term extends Instance<{ id: 'numpy.Parts' }, [infer Items]>
        ? OperandsIn<Items>
        : UnknownTerm

type AnyNumberOf<Item> = Item[]

type Loosened<Item> = Item extends Fresh ? Loosened<Item['of']> : Item

type ShapesOf<Operands> = Operands extends unknown[]
  ? { [Place in keyof Operands]: OrUnknownRank<ShapeOfOperand<Operands[Place]>> }
  : UnknownTerm

type OrUnknownRank<Shape> = Shape extends unknown[] ? Shape : number[]

type TypesOf<Operands, Module> = Operands extends unknown[]
  ? { [Place in keyof Operands]: TypeOfOperand<Operands[Place], Module> }
  : UnknownTerm

/** A shape, a `Fail` for a ragged list, or `Unknown` for what may be no operand. */
export type ShapeOfOperand<Term> = Term extends number
  ? []
  : AsArray<Term> extends Instance<any, [unknown, Tuple<infer Axes>]>
    ? ShapeOfAxes<Axes>
    : ScalarKind<Term> extends string
      ? []
      : Term extends Instance<{ id: 'range' }>
        ? [number]
        : Term extends Union
          ? SharedShape<ShapeOfOperand<Term['members'][number]>>
          : NestedShape<ShapesOf<OperandsIn<Term>>>

type SharedShape<Shapes> = true extends IsUnion<Shapes> ? UnknownTerm : Shapes

type NestedShape<Shapes> = Shapes extends []
  ? [0]
  : Shapes extends unknown[][]
    ? true extends IsUnion<Shapes[number]>
      ? Stack<Shapes, 0> extends infer Shape extends unknown[]
        ? Shape
        : ShapeFail<`the items of a list must have one shape, but they have ${PrintShapes<FirstTwo<Shapes>>}`>
      : [Shapes['length'], ...Shapes[number]]
    : UnknownTerm

type FirstTwo<Shapes> = Shapes extends [infer First, ...infer Rest]
  ? [First, FirstMatch<Except<Rest, First>, unknown, []>]
  : []

/** The data type of a Python number or string, or `Absent`. */
type ScalarKind<Term> =
  Term extends Instance<{ id: infer Id extends 'bool' | 'int' | 'float' | 'complex' }>
    ? Id extends 'bool'
      ? Id
      : `weak ${Id}`
    : Term extends Literal<'bool'>
      ? 'bool'
      : Term extends Literal<'str'> | Instance<{ id: 'str' }>
        ? 'str_'
        : Term extends Refined
          ? ScalarKind<Term['base']>
          : SizeOfInt<Term> extends number
            ? 'weak int'
            : Absent

/** An array's own term, or the weak type of a Python number. A library's `ListType` says what a list of those holds. */
export type TypeOfOperand<Term, Module> = Term extends number
  ? 'weak int'
  : AsArray<Term> extends Instance<any, [infer Type, unknown]>
    ? Type
    : ScalarKind<Term> extends string
      ? ScalarKind<Term>
      : Term extends Instance<{ id: 'range' }>
        ? CallRule<'ListType', [['weak int']], Module>
        : OperandsIn<Term> extends infer Items extends unknown[]
          ? CallRule<'ListType', One<ListOfUnion<TypeOfOperand<Items[number], Module>>>, Module>
          : UnknownTerm
