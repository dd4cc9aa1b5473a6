// A shortcut, for speed, in reading a plain signature: tensors and single words, and as its result perhaps a
// tuple or a function of those.
//
// Such a text can be cut at its commas. At the least doubt the answer is `Absent`, and the whole text goes to the full
// reader.

import type { Settings } from '../../options.js'
import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Except } from '../../support/list.js'
import type { After, Holding, Whitespace } from '../../support/text.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Tuple } from '../../terms/term.js'
import type { Scalar } from './plain.js'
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
type Unplain = Holding<'list[' | '{'> | `${string}${'Callable' | 'tuple'}[${string})${string}`

/** Parameters are one piece, whose term is their list. */
type NoParameters = Piece<[], [], never>

type ReadParameters<
  Text,
  Given extends Settings,
  Kind,
  Done extends Piece,
> = Text extends `${infer Name}: ${infer Annotated}`
  ? ParameterName<Name> extends Absent | Done['term'][number]['name']
    ? [Trimmed<Name>, Kind] extends [`*,${infer Option}`, 'standard']
      ? ReadParameters<`${Option}: ${Annotated}`, Given, 'keyword', Done>
      : Absent
    : TakeAnnotation<Annotated, Given> extends infer Found extends Taken
      ? MayFollow<Done['term'], Kind, Found['default']> extends true
        ? ReadParameters<Found['rest'], Given, Kind, WithParameter<Done, Kind, ParameterName<Name>, Found>>
        : Absent
      : Absent
  : EndedBy<Trimmed<Text>, Kind, Done>

// After a default, only an option may be required.
type MayFollow<Earlier extends Parameter[], Kind, Default> = Earlier extends Many
  ? false
  : Earlier[number]['default'] extends ''
    ? true
    : [Kind, Default] extends ['standard', '']
      ? false
      : true

type WithParameter<Done extends Piece, Kind, Name, Found extends Taken> = Piece<
  [...Done['term'], Parameter<Kind, Name, Found['piece']['term'], Found['default']>],
  WithNew<Done['variables'], Found['piece']['variables']>,
  Done['sizes'] | Found['piece']['sizes']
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

interface Taken<Found = Piece, Default = string, Rest = string> {
  piece: Found
  default: Default
  rest: Rest
}

type TakeAnnotation<Text, Given extends Settings> = Text extends `Tensor[${infer Axes}],${infer Rest}`
  ? Eager<Taken<ReadTensor<Axes, Given>, '', Rest>>
  : Text extends `${infer Word},${infer Rest}`
    ? Word extends `${infer Type} = ${infer Default}`
      ? [ReadWord<Type, Given>, IsPlainDefault<Default>] extends [Piece<Scalar>, true]
        ? Eager<Taken<ReadWord<Type, Given>, Default, Rest>>
        : Absent
      : Eager<Taken<ReadWord<Word, Given>, '', Rest>>
    : Absent

/** A constant, or a number as JavaScript prints it. */
type IsPlainDefault<Text> = Text extends '...' | 'True' | 'False' | 'None'
  ? true
  : Text extends `${infer Value extends number}`
    ? number extends Value
      ? false
      : true
    : false

type EndedBy<Text, Kind, Done extends Piece> = Done['term'] extends []
  ? Absent
  : Text extends '' | ','
    ? Done
    : [Text, Kind] extends ['/,', 'standard']
      ? Piece<ByPosition<Done['term']>, Done['variables'], Done['sizes']>
      : Absent

type ByPosition<Parameters extends Parameter[]> = {
  [Index in keyof Parameters]: Parameter<
    'positional',
    Parameters[Index]['name'],
    Parameters[Index]['type'],
    Parameters[Index]['default']
  >
}

// A function's last parameter must be a tensor, or the end of its list would be hard to find.
type Assemble<Parameters, Result, Given extends Settings> = Parameters extends Piece
  ? Result extends `Callable[[${infer Inner}]], ${infer Returns}]`
    ? Layer<Parameters, ReadList<'Callable', `${Inner}]`, Given>, ReadPiece<Returns, Given>>
    : Result extends `tuple[${infer Items}]`
      ? Signature<Parameters, AsTuple<ReadList<'tuple', Items, Given>>>
      : Signature<Parameters, ReadPiece<Result, Given>>
  : Absent

/** The annotations in the brackets of a built-in form, as parameters without names. */
type ReadList<Form, Text extends string, Given extends Settings> = Form extends keyof Given['scope']
  ? Absent
  : ReadUnnamed<`${Text},`, Given, NoParameters>

type ReadUnnamed<Text, Given extends Settings, Done extends Piece> = Text extends ''
  ? Done
  : TakeAnnotation<Text, Given> extends infer Found extends Taken<Piece, ''>
    ? Done['term'] extends Many
      ? Absent
      : ReadUnnamed<Trimmed<Found['rest']>, Given, WithParameter<Done, 'positional', '', Found>>
    : Absent

type AsTuple<List> = List extends Piece ? Piece<Tuple<TypesOf<List['term']>>, List['variables'], List['sizes']> : Absent

type TypesOf<Parameters extends Parameter[]> = { [Index in keyof Parameters]: Parameters[Index]['type'] }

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

type Trimmed<Text> = Text extends Indented
  ? Text extends `    ${string}`
    ? Trimmed<After<Text, '    '>>
    : Text extends `${any}${infer Rest}`
      ? Trimmed<Rest>
      : never
  : Text

type Indented = ` ${string}` | `${Exclude<Whitespace, ' '>}${string}`

type ParameterName<Text> =
  Trimmed<Text> extends infer Name
    ? Name extends `__${string}`
      ? Absent
      : IsName<Name> extends true
        ? Name
        : Absent
    : never
