// Shape syntax: sizes, named axes, colons, the ellipsis, arithmetic, `Shape` and `Ndim`.

import type { Dim } from '../../arithmetic/dim.js'
import type { Absent } from '../../support/absent.js'
import type { One, Two } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { DotsId } from '../../support/id.js'
import type { ParseExpression } from '../../syntax/parse-expression.js'
import type { BinaryNode, LinkNode, NameNode, SliceNode, UnaryNode } from '../../syntax/tree/expression.js'
import type { Compute } from '../../terms/operators/compute.js'
import type { NdimOperator, Sign, SizeOperator } from '../../terms/operators/operators.js'
import type { Repeat } from '../../terms/runs/run.js'
import type { ItemsOf } from '../../terms/substitute.js'
import type { Computed, Gradual, Instance, Native, UnknownTerm } from '../../terms/term.js'
import type { Variable, WholeVariadic } from '../../terms/variable.js'
import type { ReadWhole, WholeNode } from '../forms/literal.js'
import type { BracketedForm } from '../names/builtin.js'
import type { FormEntity, NeedsBrackets } from '../names/environment.js'
import type { Lookup } from '../names/name.js'
import type { Listing, NoType, Read, ReadList, ReadQuoted } from '../read.js'
import type {
  AllSized,
  Computing,
  DeclaredSize,
  Deferred,
  Loose,
  MentionedIds,
  Mistake,
  Outcome,
  Plain,
  Quote,
  Reading,
  Readings,
  Splice,
  Wrong,
  WrongRun,
} from '../reading.js'
import type { ShapePlace, Site, SizePlace } from '../site.js'

export type UnknownRank = One<Repeat<number>>

/** What is a size and no type: a number, a colon, or a negated size. */
export type ReadSize<Node, Here extends Site, Place> = Node extends WholeNode
  ? [Node, Place] extends [UnaryNode<'-'>, 'shape']
    ? Wrong<'shape', `A size cannot be negative, as ${Quote<Node>} is`>
    : ReadWhole<Node>
  : Node extends SliceNode<Absent, Absent, Absent>
    ? Plain<number>
    : Node extends UnaryNode<'-', infer Value>
      ? CheckCalculation<Operate<'-', Plain<0>, Read<Value, Here['inner'], 'factor'>>, Node, Place>
      : Wrong<'shape', `${Quote<Node>} is not a size`>

/** All the `...` of one signature are one variable. Where nothing binds it, it is any run of axes. */
export type ReadEllipsis<Here extends Site> = Here['tag'] extends ''
  ? Plain<Splice<UnknownRank>>
  : AsBroadcastRun<WholeVariadic<DotsId<Here['tag']>>>

type AsBroadcastRun<Run extends WholeVariadic> = Reading<Splice<One<Run>>, Two<Run, DeclaredSize<Run['id']>>>

/** Two in one shape would be one variable, and so be equal, which nobody means. */
export type SecondEllipsis<Earlier> = [Extract<Earlier, WholeVariadic<DotsId<string>>>] extends [never]
  ? []
  : One<Mistake<'shape', 'A shape may hold "..." only once: give the other run a name, as in *Rest'>>

/** A string names an axis. In the brackets of a class that is no tensor, it may be a quoted type instead. */
export type ReadAxisName<Text extends string, Here extends Site, Place> = Place extends 'axis'
  ? Outcome<Dim<Text>, []>
  : NamesAnAxis<ParseExpression<Text>, Here> extends true
    ? Outcome<Dim<Text>, []>
    : ReadQuoted<Text, Here, Place>

type NamesAnAxis<Node, Here extends Site> = Node extends NameNode
  ? Lookup<Node['name'], Here> extends
      | { kind: 'undefined' | 'value' | 'operator' }
      | FormEntity<BracketedForm>
      | NeedsBrackets
    ? true
    : false
  : Node extends BinaryNode<any, [LinkNode<Sign>, ...unknown[]]>
    ? true
    : false

/** Outside a shape, arithmetic needs a variable: `A*B` is a type, and `1 + 2` a mistake. */
export type ReadArithmetic<Node extends BinaryNode, Here extends Site, Place> = Here['rules']['shapes'] extends true
  ? Node['links'][number]['operator'] extends Sign
    ? CheckCalculation<Fold<Read<Node['first'], Here, 'factor'>, Node['links'], Here>, Node, Place>
    : Wrong<'shape', `${Quote<Node>} is not a size: the operators are +, -, *, // and %`>
  : Wrong<'dialect', `${Quote<Node>} is not a type: the ${Here['rules']['name']} dialect has no arithmetic`>

/** Among axes, `Mul[2, N]` is `2*N`. */
export type ReadOperation<Of extends Sign, Left, Right, Node, Here extends Site, Place> = CheckCalculation<
  Operate<Of, Read<Left, Here, 'factor'>, Read<Right, Here, 'factor'>>,
  Node,
  Place
>

type CheckCalculation<Found, Node, Place> =
  Found extends Reading<infer Term, infer Notes>
    ? [Place extends SizePlace ? true : MentionedIds<Notes[number]>] extends [never]
      ? NoType<Node>
      : Place extends ShapePlace
        ? NotNegative<Term, Node, AllSized<Notes>>
        : Reading<Term, AllSized<Notes>>
    : never

type NotNegative<Term, Node, Notes extends unknown[]> = Term extends number
  ? `${Term}` extends `-${string}`
    ? Wrong<'shape', `A size cannot be negative, and ${Quote<Node>} is ${Term}`, Notes>
    : Reading<Term, Notes>
  : Reading<Term, Notes>

type Fold<Left, Links, Here extends Site> = Links extends [LinkNode<infer Of extends Sign, infer Node>, ...infer Rest]
  ? Fold<Operate<Of, Left, Read<Node, Here, 'factor'>>, Rest, Here>
  : Left

export type Operate<Of extends Sign, Left, Right> =
  Left extends Reading<infer First, infer Notes>
    ? Right extends Reading<infer Second, infer More>
      ? UnknownTerm extends First | Second
        ? Reading<UnknownTerm, [...Notes, ...More]>
        : [First | Second] extends [Variable] // nothing to compute yet
          ? Reading<Computed<Deferred<SizeOperator<Of>, Of>, Two<First, Second>>, [...Notes, ...More]>
          : Computing<Deferred<SizeOperator<Of>, Of>, Two<AsOperand<First>, AsOperand<Second>>, [...Notes, ...More]>
      : never
    : never

/** A type that is some number, such as `int` or a size from `scope`, as a size. */
export type AsOperand<Term> = Term extends Native
  ? [Term['type']] extends [number]
    ? Term['type']
    : Term
  : Term extends Gradual
    ? number
    : Term extends Instance
      ? Term['class']['id'] extends 'int'
        ? number
        : Term
      : Term

export type ReadShape<Nodes, Here extends Site, Place> =
  ReadList<Listing<Nodes>, Here, Place extends 'axis' ? 'axis' : 'shape'> extends Readings<infer Items, infer Notes>
    ? Reading<Loose<Items, Place>, AllSized<Notes>>
    : never

export type ReadNdim<Node, Here extends Site, Place> =
  Read<Node, Here, 'factor'> extends Reading<infer Rank, infer Notes>
    ? Axes<Compute<Deferred<NdimOperator, Rank>, One<AsOperand<Rank>>>, AllSized<Notes>, Place>
    : never

/** The axes that an operator gave. */
export type Axes<Result, Notes extends unknown[], Place> = Result extends Fail
  ? WrongRun<Result['code'], Result['message'], Place, Notes>
  : Reading<Loose<ItemsOf<Result>, Place>, Notes>
