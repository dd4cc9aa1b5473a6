// A shortcut, for speed, in reading a plain signature: tensors and single words, and perhaps a function of those.
//
// Such a text can be cut at its commas. At the least doubt the answer is `Absent`, and the whole text goes to the full
// reader.

import type { Settings } from '../../options.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Except } from '../../support/list.js'
import type { Holding, Whitespace } from '../../support/text.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { IsName, Many, Piece, ReadPiece, ReadTensor, ReadWord, TensorClassIn } from './read-annotation.js'

/** The `Callable` that the full reader would give, or `Absent`. */
export type ReadPlainly<Text, Given extends Settings> = Text extends Unplain
  ? Absent
  : Text extends `(${infer Parameters})${infer Gap}-> ${infer Result}`
    ? TensorClassIn<Given, Trimmed<Gap>> extends Absent
      ? Absent
      : Assemble<ReadParameters<`${Parameters},`, Given, 'standard', NoParameters>, Result, Given>
    : Absent

/** The commonest signs that a text is not plain, so that no work is spent on it. */
type Unplain = Holding<'tuple[' | 'list['> | Holding<'=' | '{'> | `${string}Callable[${string})${string}`

/** Parameters are one piece, whose term is their list. */
type NoParameters = Piece<[], [], never>

type ReadParameters<
  Text,
  Given extends Settings,
  Kind,
  Done extends Piece,
> = Text extends `${infer Name}: ${infer After}`
  ? ParameterName<Name> extends Absent | Done['term'][number]['name']
    ? [Trimmed<Name>, Kind] extends [`*,${infer Option}`, 'standard']
      ? ReadParameters<`${Option}: ${After}`, Given, 'keyword', Done>
      : Absent
    : TakeAnnotation<After, Given> extends infer Found extends Taken
      ? Done['term'] extends Many
        ? Absent
        : ReadParameters<Found['rest'], Given, Kind, WithParameter<Done, Kind, ParameterName<Name>, Found['piece']>>
      : Absent
  : EndedBy<Trimmed<Text>, Kind, Done>

type WithParameter<Done extends Piece, Kind, Name, Annotation extends Piece> = Piece<
  [...Done['term'], Parameter<Kind, Name, Annotation['term'], ''>],
  WithNew<Done['variables'], Annotation['variables']>,
  Done['sizes'] | Annotation['sizes']
>

// A name that is used with and without a star is left as something that is no size.
type WithNew<Kept extends any[], Mentions extends any[]> = Mentions[number] extends Kept[number]
  ? Kept
  : Mentions extends [infer First extends { id: unknown }, ...infer Rest]
    ? First['id'] extends Kept[number]['id']
      ? First extends Kept[number]
        ? WithNew<Kept, Rest>
        : [{ id: Absent }]
      : WithNew<[...Kept, First], Rest>
    : Kept

interface Taken<Found = Piece, Rest = string> {
  piece: Found
  rest: Rest
}

type TakeAnnotation<Text, Given extends Settings> = Text extends `Tensor[${infer Axes}],${infer Rest}`
  ? Eager<Taken<ReadTensor<Axes, Given>, Rest>>
  : Text extends `${infer Word},${infer Rest}`
    ? Eager<Taken<ReadWord<Word, Given>, Rest>>
    : Absent

type EndedBy<Text, Kind, Done extends Piece> = Done['term'] extends []
  ? Absent
  : Text extends '' | ','
    ? Done
    : [Text, Kind] extends ['/,', 'standard']
      ? Piece<ByPosition<Done['term']>, Done['variables'], Done['sizes']>
      : Absent

type ByPosition<Parameters extends Parameter[]> = {
  [Index in keyof Parameters]: Parameter<'positional', Parameters[Index]['name'], Parameters[Index]['type'], ''>
}

// Its last parameter is a tensor, or the end of the list would be hard to find.
type Assemble<Parameters, Result, Given extends Settings> = Parameters extends Piece
  ? Result extends `Callable[[${infer Inner}]], ${infer Returns}]`
    ? 'Callable' extends keyof Given['scope']
      ? Absent
      : Layer<Parameters, ReadUnnamed<`${Inner}],`, Given, NoParameters>, ReadPiece<Returns, Given>>
    : Signature<Parameters, ReadPiece<Result, Given>>
  : Absent

type ReadUnnamed<Text, Given extends Settings, Done extends Piece> = Text extends ''
  ? Done
  : TakeAnnotation<Text, Given> extends infer Found extends Taken
    ? Done['term'] extends Many
      ? Absent
      : ReadUnnamed<Trimmed<Found['rest']>, Given, WithParameter<Done, 'positional', '', Found['piece']>>
    : Absent

/** Every variable must be a size of one kind, and a parameter must bind it. */
type Signature<Parameters extends Piece, Result> = Result extends Piece
  ? AreSizes<Parameters['variables'], Result['variables'], Parameters['sizes'] | Result['sizes']> extends true
    ? Callable<Parameters['term'], Result['term'], Parameters['variables'], Parameters['variables'][number]['id']>
    : Absent
  : Absent

type AreSizes<Bound extends any[], Mentioned extends any[], Sizes> = Mentioned[number] extends Bound[number]
  ? Bound[number]['id'] extends Sizes
    ? true
    : false
  : false

/** A signature that returns a function. The variables that are new in that function are its own. */
type Layer<Outer extends Piece, Inner, Result> = Inner extends Piece
  ? Signature<
      Piece<Inner['term'], WithNew<Outer['variables'], Inner['variables']>, Outer['sizes'] | Inner['sizes']>,
      Result
    > extends infer Whole extends Callable
    ? Callable<
        Outer['term'],
        Returned<Whole, Except<Whole['variables'], Outer['variables'][number]>>,
        Outer['variables'],
        Outer['variables'][number]['id']
      >
    : Absent
  : Absent

type Returned<Whole extends Callable, Own extends any[]> = Callable<
  Whole['parameters'],
  Whole['returns'],
  Own,
  Own[number]['id']
>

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
