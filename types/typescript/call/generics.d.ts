// Calls within a generic function, where a size is the user's own type parameter: `Tensor<[N, 3]>`.
//
// No conditional type resolves on an open size. So each one is given a name for the solver, as if it were rigid,
// and is put back into the result. Arithmetic on it has no TypeScript type, and gives `number`.

import type { NamedSize, SizeText } from '../../arithmetic/dim.js'
import type { Called } from '../../solver/call/call.js'
import type { IdOf } from '../../support/id.js'
import type { ListOfUnion } from '../../support/list.js'
import type { OpenName } from '../../support/users-words.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Boxed, Holds, IsOpen, Open, OpenRun, WithShape } from '../../terms/native/open.js'
import type { HasSeveralShapes, SeveralIn } from '../../terms/native/several.js'
import type { Repeat } from '../../terms/runs/run.js'
import type { Instance, Native, Tuple, Union } from '../../terms/term.js'
import type { Variadic, WholeVariadic } from '../../terms/variable.js'
import type { AnyPlan } from './plan.js'

/** A type without open sizes, and the open ones that have been met so far. */
export interface Closed<Type, Opens> {
  type: Type
  opens: Opens
}

export type OpenId<Index extends number> = IdOf<OpenName<Index>, 'open'>

/** The open types among the arguments. */
export type OpensIn<Args, Of extends AnyPlan> =
  ClosedArguments<Args, Of> extends Closed<unknown, infer Opens> ? Opens : []

/** The test for a union among sizes stays unresolved just where one of them is open. */
type HasOpenSizes<Args> = IsOpen<Boxed<SeveralIn<Args>, Args>>

/** Open sizes show at the top of the arguments, unless the function takes nested ones or has some of its own. */
export type MayHoldOpens<Args, Of extends AnyPlan> = Of['isFlat'] extends true ? HasOpenSizes<Args> : true

export type ClosedArguments<Args, Of extends AnyPlan> = Of['hasSizes'] extends false
  ? Closed<Args, []>
  : HasOpenSizes<Args> extends true
    ? CloseArguments<Args, Of>
    : Of['isFlat'] extends true
      ? Closed<Args, []>
      : CloseArguments<Args, Of> extends Closed<unknown, []>
        ? Closed<Args, []>
        : CloseArguments<Args, Of>

type CloseArguments<Args, Of extends AnyPlan> = CloseAll<
  Boxed<Args, Args>,
  Of['opens'],
  Nesting<Of['nesting'], Of['keys'], ''>
>

/** The positions of a list at which to look within lists and objects, and the keys to look under. */
export interface Nesting<Positions = any, Keys = any, Depth extends string = any> {
  positions: Positions
  keys: Keys
  depth: Depth
}

type Flatly = Nesting<never, never, ''>

// The type of an argument may be recursive.
type Inside<Of extends Nesting, Position> = Position extends Of['positions']
  ? Of['depth'] extends '......'
    ? Flatly
    : Nesting<string, Of['keys'], `${Of['depth']}.`>
  : Flatly

/** Closes the elements of a boxed tuple, which may spread an open one. */
export type CloseAll<
  Box extends Native,
  Opens extends unknown[],
  Within extends Nesting = Flatly,
  Front extends unknown[] = [],
  Back extends unknown[] = [],
> =
  SplitFirst<Box> extends Piece<infer First extends Native, infer Rest extends Native>
    ? Close<First, Opens, Inside<Within, `${Front['length']}`>> extends Closed<infer Type, infer More extends unknown[]>
      ? CloseAll<Rest, More, Within, [...Front, Type], Back>
      : never
    : SplitLast<Box> extends Piece<infer Last extends Native, infer Rest extends Native>
      ? Close<Last, Opens, Inside<Within, string>> extends Closed<infer Type, infer More extends unknown[]>
        ? CloseAll<Rest, More, Within, Front, [Type, ...Back]>
        : never
      : CloseMiddle<Box, Opens, Inside<Within, string>> extends Closed<
            infer Middle extends readonly unknown[],
            infer More
          >
        ? Closed<[...Front, ...Middle, ...Back], More>
        : never

interface Piece<Element, Rest> {
  element: Element
  rest: Rest
}

// An element that only a constraint promises cannot be inferred. The pieces then do not add up to the tuple.
type SplitFirst<Box extends Native> =
  Holds<Box, readonly [unknown, ...unknown[]]> extends true
    ? Box extends Native<readonly [infer First, ...infer Rest]> | object
      ? Holds<Boxed<[First, ...Rest], Box>, Box['type']> extends true
        ? Piece<Boxed<First, Box>, Boxed<Rest, Box>>
        : false
      : false
    : false

type SplitLast<Box extends Native> =
  Holds<Box, readonly [...unknown[], unknown]> extends true
    ? Box extends Native<readonly [...infer Rest, infer Last]> | object
      ? Holds<Boxed<[...Rest, Last], Box>, Box['type']> extends true
        ? Piece<Boxed<Last, Box>, Boxed<Rest, Box>>
        : false
      : false
    : false

/** An open list of sizes is one rigid run, unless its constraint says more, which cannot be read. */
type CloseMiddle<Box extends Native, Opens extends unknown[], Within extends Nesting> =
  IsOpen<Box> extends false
    ? Within extends Flatly
      ? Closed<Box['type'], Opens>
      : Holds<Box, readonly []> extends true
        ? Closed<Box['type'], Opens>
        : CloseItems<Box, Opens, Within>
    : Holds<Box, readonly number[]> extends false
      ? Closed<unknown[], Opens>
      : Holds<Box, readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]> extends true
        ? Closed<number[], Opens>
        : Numbered<Box, Opens, []> extends Closed<infer Index extends number, infer More>
          ? Closed<[NamedSize<`*${OpenId<Index>}`>], More>
          : never

type CloseItems<Box extends Native, Opens extends unknown[], Within extends Nesting> = Box extends
  | Native<readonly (infer Item)[]>
  | object
  ? Close<Boxed<Item, Opens>, Opens, Within> extends Closed<infer Type, infer More extends unknown[]>
    ? Closed<More extends [] ? Box['type'] : Type[], More>
    : never
  : never

type Close<Box extends Native, Opens extends unknown[], Within extends Nesting> =
  Holds<Box, never> extends true
    ? Closed<never, Opens>
    : IsOpen<Box> | Holds<Box, number> extends true
      ? Numbered<Box, Opens, []> extends Closed<infer Index extends number, infer More>
        ? Closed<NamedSize<OpenId<Index>>, More>
        : never
      : Holds<Box, string> extends true
        ? Wrapped<Box, Opens>
        : Holds<Box, readonly number[]> extends true
          ? CloseAll<Box, Opens>
          : Holds<Box, { readonly shape: readonly number[] } | { readonly dims: readonly number[] }> extends true
            ? CloseTensor<Box, Opens>
            : Within extends Flatly
              ? Wrapped<Box, Opens>
              : IsOpen<Box> extends true
                ? Wrapped<Box, Opens>
                : Holds<Box, readonly unknown[]> extends true
                  ? CloseAll<Box, Opens, Within>
                  : Holds<Box, object> extends true
                    ? CloseProperties<Box['type'], ListOfUnion<keyof Box['type'] & Within['keys']>, Opens, Within>
                    : Wrapped<Box, Opens>

type CloseProperties<Type, Keys, Opens extends unknown[], Within extends Nesting> = Keys extends [
  infer Key extends keyof Type,
  ...infer Rest,
]
  ? Close<Boxed<Required<Type>[Key], Key>, Opens, Inside<Within, string>> extends Closed<
      infer Value,
      infer More extends unknown[]
    >
    ? CloseProperties<
        More extends [] ? Type : { [Each in keyof Type]: Each extends Key ? Value : Type[Each] },
        Rest,
        More,
        Within
      >
    : never
  : Closed<Type, Opens>

type Wrapped<Box extends Native, Opens> = Closed<IsOpen<Box> extends true ? Open<Box['type']> : Box['type'], Opens>

// Nor can the shape of `X extends Tensor<[2, 3]>` be read. A tensor that needs no closing stays as it is.
type CloseTensor<Box extends Native, Opens extends unknown[]> =
  IsOpen<Box> extends true
    ? Closed<WithShape<Box['type'], number[], string>, Opens>
    : IsOpen<Boxed<HasSeveralShapes<Box['type']>, Box>> extends false
      ? Closed<Box['type'], Opens>
      : TensorParts<Box> extends Piece<infer Shape extends Native, infer DType extends Native>
        ? CloseAll<Shape, Opens> extends Closed<infer Sizes, infer More>
          ? Closed<WithShape<Box['type'], Sizes, DType['type']>, More>
          : never
        : never

type TensorParts<Box extends Native> =
  Holds<Box, { readonly shape: unknown }> extends true
    ? Box extends Native<{ shape: infer Shape; dtype?: infer DType }> | object
      ? Piece<Boxed<Shape, Box>, Boxed<DType, Box>>
      : never
    : Box extends Native<{ dims: infer Shape; type?: infer DType }> | object
      ? Piece<Boxed<Shape, Box>, Boxed<DType, Box>>
      : never

/** The place of an open type among those met, to which it is added if it is new. */
type Numbered<Box extends Native, Opens extends unknown[], Passed extends unknown[]> = Opens extends [
  infer First extends Native,
  ...infer Rest,
]
  ? Holds<Box, First['type']> | Holds<First, Box['type']> extends true
    ? Closed<Passed['length'], [...Passed, ...Opens]>
    : Numbered<Box, Rest, [...Passed, First]>
  : Closed<Passed['length'], [...Passed, Box]>

/** The solver's answer with the open types back in their places. */
export type Reopened<Answer, Opens> = Opens extends []
  ? Answer
  : Answer extends Called
    ? Called<Reopen<Answer['returns'], Opens>, Answer['doubtful']>
    : Answer

export type Reopen<Term, Opens> = Opens extends []
  ? Term
  : Term extends NamedSize<IdOf<string, `open${string}`>>
    ? SizeText<Term> extends OpenId<infer Index>
      ? Native<Open<TypeAt<Opens, Index>>, ''>
      : number
    : Term extends Native<infer Size extends NamedSize<IdOf<string, `open${string}`>>>
      ? Reopen<Size, Opens>
      : Term extends WholeVariadic<OpenId<infer Index>>
        ? OpenRun<TypeAt<Opens, Index>>
        : Term extends Variadic<IdOf<string, `open${string}`>>
          ? Repeat<number>
          : ReopenWithin<Term, Opens>

type ReopenWithin<Term, Opens> =
  Term extends Instance<infer Class, infer Args>
    ? Instance<Class, ReopenEach<Args, Opens>>
    : Term extends Tuple<infer Items>
      ? Tuple<ReopenEach<Items, Opens>>
      : Term extends Union<infer Members>
        ? Union<ReopenEach<Members, Opens>>
        : Term extends Callable<infer Parameters, infer Returns, infer Variables, infer Sizes>
          ? Callable<ReopenEach<Parameters, Opens>, Reopen<Returns, Opens>, Variables, Sizes>
          : Term extends Parameter<infer Kind, infer Name, infer Type, infer Default>
            ? Parameter<Kind, Name, Reopen<Type, Opens>, Default>
            : Term

type ReopenEach<Terms, Opens> = { [Index in keyof Terms]: Reopen<Terms[Index], Opens> }

type TypeAt<Opens, Index> = Opens extends Native[] ? Opens[Index & number]['type'] : never
