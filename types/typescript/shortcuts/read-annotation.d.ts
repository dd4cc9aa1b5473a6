// A shortcut, for speed, in reading one annotation of a plain signature: a tensor, or a single word.
//
// Most of their pieces are free names, or have been read before. Any other piece goes to the full reader on its own.

import type { DataTypeName } from '../../annotations/arrays/data-type.js'
import type { TensorEntity, TermEntity } from '../../annotations/names/environment.js'
import type { TopSite } from '../../annotations/site.js'
import type { ToNumber } from '../../arithmetic/range.js'
import type { IsPlainName } from '../../arithmetic/tokens.js'
import type { Settings } from '../../options.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Except } from '../../support/list.js'
import type { Holding, Pieces } from '../../support/text.js'
import type { Apply } from '../../support/type-fn.js'
import type { Lex } from '../../syntax/tokens/lex.js'
import type { NameNode } from '../../syntax/tree/expression.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { DataType } from '../../terms/data-type.js'
import type { IdsIn, VariablesIn } from '../../terms/mentions.js'
import type { FreeTag } from '../../terms/native/rigid.js'
import type { SizeOperator } from '../../terms/operators/operators.js'
import type { Computed, Gradual, Instance, Native, Tuple } from '../../terms/term.js'
import type { IdOf, Variable, WholeVariadic } from '../../terms/variable.js'
import type { TypeScriptName } from '../habits.js'
import type { ReadLoosely } from '../read.js'
import type { NativeEnvironment } from '../scope.js'
import type { Scalar } from './plain.js'

interface PieceFields<Term, Variables, Sizes> {
  term: Term
  /** In the order of their mention, perhaps with repeats. */
  variables: Variables
  /** The ids of those that are used as sizes. */
  sizes: Sizes
}
export type Piece<Term = any, Variables extends any[] = any, Sizes = any> = Eager<PieceFields<Term, Variables, Sizes>>

/** Longer lists are left to the full reader, which knows the limits. */
export type Many = Record<'32', unknown>

/** A `Piece`, or `Absent`. */
export type ReadPiece<Text, Given extends Settings> = Text extends `Tensor[${infer Axes}]`
  ? ReadTensor<Axes, Given>
  : ReadWord<Text, Given>

export type IsName<Text> = IsPlainName<Text> extends true ? (Lex<Text> extends [NameNode] ? true : false) : false

type IsFree<Text, Given extends Settings> = Text extends TakenNames<Given> ? false : IsName<Text>

type TakenNames<Given extends Settings> =
  TopSite<NativeEnvironment<Given, true, false>, FreeTag>['taken'] | TypeScriptName

type MeaningOf<Name, Given extends Settings> = Apply<NativeEnvironment<Given, true, false>['lookup'], [Name]>

type FreeVariable<Name extends string> = Variable<IdOf<Name, FreeTag>, Absent, [], Absent>

/** What may make a piece more than one word or calculation. */
type Intricate = Holding<'[' | ']' | '(' | ')' | '{' | '}'> | Holding<'"' | "'" | '#' | '=' | ',' | '\n' | '\\'>

export type ReadWord<Text, Given extends Settings> =
  IsFree<Text, Given> extends true
    ? Piece<FreeVariable<Text & string>, One<FreeVariable<Text & string>>, never>
    : MeaningOf<Text, Given> extends TermEntity<infer Term extends Scalar>
      ? Piece<Term, [], never>
      : Text extends Intricate
        ? Absent
        : ReadProduct<Text, Given> extends infer Product extends Computed
          ? Piece<Product, Except<Product['args'], number>, Exclude<Product['args'][number], number>['id']>
          : ReadAlone<Text & string, Given>

/** `H*K` and `4*D`, the commonest arithmetic. Otherwise `Absent`. */
type ReadProduct<Text, Given extends Settings> = Text extends `${infer Left}*${infer Right}`
  ? Two<ReadFactor<Left, Given>, ReadFactor<Right, Given>> extends infer Factors extends [number | Variable, Variable]
    ? Computed<SizeOperator<'*'>, Factors>
    : Absent
  : Absent

type ReadFactor<Text extends string, Given extends Settings> =
  IsFree<Text, Given> extends true ? FreeVariable<Text> : IsSmallSize<Text> extends true ? ToNumber<Text> : Absent

type ReadAlone<Annotation extends string, Given extends Settings> =
  ReadLoosely<`(x: ${Annotation}) -> None`, Given> extends {
    callable: Callable<[Parameter<'standard', 'x', infer Term>], any, infer Variables extends unknown[], infer Sizes>
  }
    ? Piece<Term, Variables, Sizes>
    : Absent

export type TensorClassIn<Given extends Settings, Gap = ''> = [
  Gap,
  Given['rules']['shapes'],
  MeaningOf<'Tensor', Given>,
] extends ['', true, TensorEntity<infer Class>]
  ? Class
  : Absent

export type ReadTensor<Text, Given extends Settings> =
  Pieces<Text, ', '> extends infer Words extends string[]
    ? Words[0] extends TakenNames<Given>
      ? Two<DataTypeIn<Words[0], Given>, Words> extends [
          infer Elements extends Native,
          [unknown, ...infer Axes extends [unknown, ...unknown[]]],
        ]
        ? TensorWith<Elements, ReadAxes<Axes, Given>, Given>
        : TensorWith<Gradual<''>, ReadAxes<Words, Given>, Given>
      : TensorWith<Gradual<''>, ReadAxes<Words, Given>, Given>
    : never

type DataTypeIn<Text extends string, Given extends Settings> = Text extends DataTypeName
  ? DataType<Text>
  : ReadAlone<`Tensor[${Text}, :]`, Given> extends Piece<Instance<any, [infer Found, unknown]>, []>
    ? Found
    : Absent

type ReadAxes<Words, Given extends Settings> = {
  [Index in keyof Words]: Words[Index] extends '...'
    ? Index extends '0'
      ? ReadAxis<'...', Given>
      : Absent
    : ReadAxis<Words[Index], Given>
}

type TensorWith<Elements, Axes, Given extends Settings> = Axes extends Many
  ? Absent
  : Axes extends (Variable | WholeVariadic)[]
    ? Piece<Instance<TensorClassIn<Given>, Two<Elements, Tuple<Axes>>>, Axes, Axes[number]['id']>
    : Axes extends (number | Variable | WholeVariadic | Computed)[]
      ? Piece<Instance<TensorClassIn<Given>, Two<Elements, Tuple<Axes>>>, MentionsIn<Axes, []>, IdsIn<Axes[number]>>
      : Absent

type MentionsIn<Axes, Found extends unknown[]> = Axes extends [infer First, ...infer Rest]
  ? MentionsIn<Rest, [...Found, ...VariablesIn<First>]>
  : Found

/** A whole number in decimal, well below the largest size. */
type IsSmallSize<Text> = Text extends `${infer Size extends number}`
  ? Text extends Holding<'-' | '.' | 'e'> | `${any}${any}${any}${any}${any}${any}${any}${any}${any}${string}`
    ? false
    : number extends Size
      ? false
      : true
  : false

type FreeRun<Text, Given extends Settings> = Text extends '...'
  ? WholeVariadic<IdOf<Text, FreeTag>>
  : Text extends `*${infer Name}`
    ? IsFree<Name, Given> extends true
      ? WholeVariadic<IdOf<Name, FreeTag>>
      : Absent
    : Absent

type ReadAxis<Text, Given extends Settings> = Text extends `*${string}` | '...'
  ? OrAlone<FreeRun<Text, Given>, Text, Given>
  : Text extends Holding<'*'>
    ? OrAlone<ReadProduct<Text, Given>, Text, Given>
    : OrAlone<ReadFactor<Text & string, Given>, Text, Given>

type OrAlone<Axis, Text, Given extends Settings> = Axis extends Absent ? ReadAxisAlone<Text & string, Given> : Axis

type ReadAxisAlone<Text extends string, Given extends Settings> = Text extends Intricate
  ? Absent
  : ReadAlone<`Tensor[${Text}]`, Given> extends Piece<Instance<any, [Gradual, Tuple<[infer Axis]>]>, infer Variables>
    ? Variables extends VariablesIn<Axis>
      ? Axis
      : Absent
    : Absent
