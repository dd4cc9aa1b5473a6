// A shortcut, for speed, in reading a plain signature: tensors and single words, with no other brackets.
//
// Such a text can be cut at its commas, and most of its pieces are free names, or have been read before. Any other
// piece goes to the full reader on its own. At the least doubt the answer is `Absent`, and the whole text goes there.

import type { TensorEntity, TermEntity } from '../../annotations/names/environment.js'
import type { TopSite } from '../../annotations/site.js'
import type { ToNumber } from '../../arithmetic/range.js'
import type { IsPlainName } from '../../arithmetic/tokens.js'
import type { Settings } from '../../options.js'
import type { Absent } from '../../support/absent.js'
import type { Eager, One, Two } from '../../support/eager.js'
import type { Holding, Pieces, Whitespace } from '../../support/text.js'
import type { Apply } from '../../support/type-fn.js'
import type { Lex } from '../../syntax/tokens/lex.js'
import type { NameNode } from '../../syntax/tree/expression.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { IdsIn, VariablesIn } from '../../terms/mentions.js'
import type { FreeTag } from '../../terms/native/rigid.js'
import type { Computed, Gradual, Instance, Native, Tuple } from '../../terms/term.js'
import type { IdOf, Variable, WholeVariadic } from '../../terms/variable.js'
import type { TypeScriptName } from '../habits.js'
import type { ReadLoosely } from '../read.js'
import type { NativeEnvironment } from '../scope.js'
import type { Scalar } from './call.js'

/** The `Callable` that the full reader would give, or `Absent`. */
export type ReadPlainly<Text, Given extends Settings> = Text extends Unplain
  ? Absent
  : Text extends `(${infer Parameters})${infer Gap}-> ${infer Result}`
    ? TensorClassIn<Given, Trimmed<Gap>> extends Absent
      ? Absent
      : ReadParameters<`${Parameters},`, Result, Given, [], [], never>
    : Absent

/** The commonest signs that a text is not plain, so that no work is spent on it. */
type Unplain = Holding<'Callable[' | 'tuple[' | 'list['> | Holding<'=' | '{' | '*,'>

interface PieceFields<Term, Variables, Sizes> {
  term: Term
  /** In the order of their mention, with repeats. */
  variables: Variables
  /** The ids of those that are used as sizes. */
  sizes: Sizes
}
type Piece<Term = any, Variables extends any[] = any, Sizes = any> = Eager<PieceFields<Term, Variables, Sizes>>

/** Longer lists are left to the full reader, which knows the limits. */
type Many = Record<'32', unknown>

type ReadParameters<
  Text,
  Result,
  Given extends Settings,
  Done extends Parameter[],
  Mentions extends any[],
  Sizes,
> = Text extends `${infer Name}: ${infer After}`
  ? TakeAnnotation<After, Given> extends infer Found extends Taken
    ? ParameterName<Name> extends Done[number]['name'] | Absent
      ? Absent
      : Done extends Many
        ? Absent
        : ReadParameters<
            Found['rest'],
            Result,
            Given,
            [...Done, Parameter<'standard', ParameterName<Name>, Found['piece']['term'], ''>],
            [...Mentions, ...Found['piece']['variables']],
            Sizes | Found['piece']['sizes']
          >
    : Absent
  : Assemble<EndedBy<Trimmed<Text>, Done>, ReadResult<Result, Given>, Unique<Mentions, []>, Sizes>

interface Taken<Found = Piece, Rest = string> {
  piece: Found
  rest: Rest
}

type TakeAnnotation<Text, Given extends Settings> = Text extends `Tensor[${infer Axes}],${infer Rest}`
  ? Eager<Taken<ReadTensor<Axes, Given>, Rest>>
  : Text extends `${infer Word},${infer Rest}`
    ? Eager<Taken<ReadWord<Word, Given>, Rest>>
    : Absent

type ReadResult<Text, Given extends Settings> = Text extends `Tensor[${infer Axes}]`
  ? ReadTensor<Axes, Given>
  : ReadWord<Text, Given>

type EndedBy<Text, Parameters extends Parameter[]> = Parameters extends []
  ? Absent
  : Text extends '' | ','
    ? Parameters
    : Text extends '/,'
      ? {
          [Index in keyof Parameters]: Parameter<'positional', Parameters[Index]['name'], Parameters[Index]['type'], ''>
        }
      : Absent

/** Every variable must be a size of one kind, and a parameter must bind it. */
type Assemble<Parameters, Result, Variables extends any[], Sizes> = Parameters extends Absent
  ? Absent
  : Result extends Piece<any, Variables[number][]>
    ? Variables[number]['id'] extends Sizes | Result['sizes']
      ? Callable<Parameters, Result['term'], Variables, Sizes | Result['sizes']>
      : Absent
    : Absent

// A name that is used with and without a star is left as something that is no size.
type Unique<Mentions, Kept extends any[]> = Mentions extends [infer First extends { id: unknown }, ...infer Rest]
  ? First extends Kept[number]
    ? Unique<Rest, Kept>
    : First['id'] extends Kept[number]['id']
      ? [{ id: Absent }]
      : Unique<Rest, [...Kept, First]>
  : Kept

type Trimmed<Text> = Text extends `${'    ' | Whitespace}${string}`
  ? Text extends `    ${infer Rest}`
    ? Trimmed<Rest>
    : Text extends `${any}${infer Rest}`
      ? Trimmed<Rest>
      : never
  : Text

type ParameterName<Text> =
  Trimmed<Text> extends infer Name
    ? Name extends `__${string}`
      ? Absent
      : IsName<Name> extends true
        ? Name
        : Absent
    : never

type IsName<Text> = IsPlainName<Text> extends true ? (Lex<Text> extends [NameNode] ? true : false) : false

type IsFree<Text, Given extends Settings> = Text extends TakenNames<Given> ? false : IsName<Text>

type TakenNames<Given extends Settings> = TopSite<NativeEnvironment<Given, true>, FreeTag>['taken'] | TypeScriptName

type MeaningOf<Name, Given extends Settings> = Apply<NativeEnvironment<Given, true>['lookup'], [Name]>

type FreeVariable<Name extends string> = Variable<IdOf<Name, FreeTag>, Absent, [], Absent>

/** What may make a piece more than one word or calculation. */
type Intricate = Holding<'[' | ']' | '(' | ')' | '{' | '}'> | Holding<'"' | "'" | '#' | '=' | ',' | '\n' | '\\'>

type ReadWord<Text, Given extends Settings> =
  IsFree<Text, Given> extends true
    ? Piece<FreeVariable<Text & string>, One<FreeVariable<Text & string>>, never>
    : MeaningOf<Text, Given> extends TermEntity<infer Term extends Scalar>
      ? Piece<Term, [], never>
      : Text extends Intricate
        ? Absent
        : ReadAlone<Text & string, Given>

type ReadAlone<Annotation extends string, Given extends Settings> =
  ReadLoosely<`(x: ${Annotation}) -> None`, Given> extends {
    callable: Callable<[Parameter<'standard', 'x', infer Term>], any, infer Variables extends unknown[], infer Sizes>
  }
    ? Piece<Term, Variables, Sizes>
    : Absent

type TensorClassIn<Given extends Settings, Gap = ''> = [
  Gap,
  Given['rules']['shapes'],
  MeaningOf<'Tensor', Given>,
] extends ['', true, TensorEntity<infer Class>]
  ? Class
  : Absent

type ReadTensor<Text, Given extends Settings> =
  Pieces<Text, ', '> extends infer Words extends string[]
    ? Words[0] extends TakenNames<Given>
      ? Two<DataTypeIn<Words[0], Given>, Words> extends [
          infer DataType extends Native,
          [unknown, ...infer Axes extends [unknown, ...unknown[]]],
        ]
        ? TensorWith<DataType, ReadAxes<Axes, Given>, Given>
        : TensorWith<Gradual<''>, ReadAxes<Words, Given>, Given>
      : TensorWith<Gradual<''>, ReadAxes<Words, Given>, Given>
    : never

type DataTypeIn<Text extends string, Given extends Settings> =
  ReadAlone<`Tensor[${Text}, :]`, Given> extends Piece<Instance<any, [infer DataType, unknown]>, []> ? DataType : Absent

type ReadAxes<Words, Given extends Settings> = {
  [Index in keyof Words]: Words[Index] extends '...'
    ? Index extends '0'
      ? ReadAxis<'...', Given>
      : Absent
    : ReadAxis<Words[Index], Given>
}

type TensorWith<DataType, Axes, Given extends Settings> = Axes extends Many
  ? Absent
  : Axes extends (Variable | WholeVariadic)[]
    ? Piece<Instance<TensorClassIn<Given>, Two<DataType, Tuple<Axes>>>, Axes, Axes[number]['id']>
    : Axes extends (number | Variable | WholeVariadic | Computed)[]
      ? Piece<Instance<TensorClassIn<Given>, Two<DataType, Tuple<Axes>>>, MentionsIn<Axes, []>, IdsIn<Axes[number]>>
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

type ReadAxis<Text, Given extends Settings> =
  IsFree<Text, Given> extends true
    ? FreeVariable<Text & string>
    : FreeRun<Text, Given> extends infer Run extends WholeVariadic
      ? Run
      : IsSmallSize<Text> extends true
        ? ToNumber<Text>
        : Text extends Intricate
          ? Absent
          : ReadAlone<`Tensor[${Text & string}]`, Given> extends Piece<
                Instance<any, [Gradual, Tuple<[infer Axis]>]>,
                infer Variables
              >
            ? Variables extends VariablesIn<Axis>
              ? Axis
              : Absent
            : Absent
