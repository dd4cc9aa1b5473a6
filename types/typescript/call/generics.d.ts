// Calls within a generic function, where a size is the user's own type parameter: `Tensor<[N, 3]>`.
//
// No conditional type resolves on an open size. So each one is given a name for the solver, as if it were rigid,
// and is put back into the result. Arithmetic on it has no TypeScript type, and gives `number`.

import type { NamedSize, SizeText } from '../../arithmetic/dim.js'
import type { Called } from '../../solver/call/call.js'
import type { Callable, Parameter } from '../../terms/callable.js'
import type { Boxed, Holds, IsOpen, Open, OpenRun, WithShape } from '../../terms/native/open.js'
import type { SeveralIn } from '../../terms/native/several.js'
import type { Repeat } from '../../terms/runs/run.js'
import type { Instance, Native, Tuple, Union } from '../../terms/term.js'
import type { Variadic, WholeVariadic } from '../../terms/variable.js'
import type { AnyPlan } from './plan.js'

/** A type without open sizes, and the open ones that have been met so far. */
export interface Closed<Type, Opens> {
  type: Type
  opens: Opens
}

type OpenName<Index extends number> = `TypeParameter${Index}_`

type OpenId<Index extends number> = `${OpenName<Index>}@open`

/** A tuple of tensors, shapes or sizes in which each open size has a name. `Guard` is a type parameter of the call. */
export type WithNamedSizes<List, Guard = List> = CloseAll<Boxed<List, Guard>, []>

/**
 * A sentence in which the user's type parameters stand for the names that they were given. No type can read their
 * names, but the compiler prints them within a template.
 */
export type InUsersWords<Sentence, Opens, Done extends string = ''> = Opens extends [Native, ...Native[]]
  ? Sentence extends `${infer Before}TypeParameter${infer Index extends number}_${infer After}`
    ? InUsersWords<After, Opens, `${Done}${Before}${Opens[Index]['type']}`>
    : `${Done}${Sentence & string}`
  : Sentence & string

/** The open types among the arguments. */
export type OpensIn<Args, Of extends AnyPlan> =
  ClosedArguments<Args, Of> extends Closed<unknown, infer Opens> ? Opens : []

/** The test for a union among sizes stays unresolved just where one of them is open. */
export type HasOpenSizes<Args> = IsOpen<Boxed<SeveralIn<Args>, Args>>

export type ClosedArguments<Args, Of extends AnyPlan> = true extends Of['layout']['hasSizes']
  ? HasOpenSizes<Args> extends true
    ? CloseAll<Boxed<Args, Args>, []>
    : Closed<Args, []>
  : Closed<Args, []>

/** Closes the elements of a boxed tuple, which may spread an open one. */
type CloseAll<Box extends Native, Opens extends unknown[], Front extends unknown[] = [], Back extends unknown[] = []> =
  SplitFirst<Box> extends Piece<infer First extends Native, infer Rest extends Native>
    ? Close<First, Opens> extends Closed<infer Type, infer More extends unknown[]>
      ? CloseAll<Rest, More, [...Front, Type], Back>
      : never
    : SplitLast<Box> extends Piece<infer Last extends Native, infer Rest extends Native>
      ? Close<Last, Opens> extends Closed<infer Type, infer More extends unknown[]>
        ? CloseAll<Rest, More, Front, [Type, ...Back]>
        : never
      : CloseMiddle<Box, Opens> extends Closed<infer Middle extends readonly unknown[], infer More>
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
type CloseMiddle<Box extends Native, Opens extends unknown[]> =
  IsOpen<Box> extends false
    ? Closed<Box['type'], Opens>
    : Holds<Box, readonly number[]> extends false
      ? Closed<unknown[], Opens>
      : Holds<Box, readonly [unknown, ...unknown[]] | readonly [...unknown[], unknown]> extends true
        ? Closed<number[], Opens>
        : Numbered<Box, Opens, []> extends Closed<infer Index extends number, infer More>
          ? Closed<[NamedSize<`*${OpenId<Index>}`>], More>
          : never

type Close<Box extends Native, Opens extends unknown[]> =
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
          : Holds<Box, { readonly shape: readonly number[] }> extends true
            ? CloseTensor<Box, Opens>
            : Wrapped<Box, Opens>

type Wrapped<Box extends Native, Opens> = Closed<IsOpen<Box> extends true ? Open<Box['type']> : Box['type'], Opens>

// Nor can the shape of `X extends Tensor<[2, 3]>` be read.
type CloseTensor<Box extends Native, Opens extends unknown[]> =
  IsOpen<Box> extends true
    ? Closed<WithShape<Box['type'], number[], string>, Opens>
    : Box extends Native<{ shape: infer Shape; dtype?: infer DType }> | object
      ? CloseAll<Boxed<Shape, Opens>, Opens> extends Closed<infer Sizes, infer More>
        ? Closed<WithShape<Box['type'], Sizes, DType>, More>
        : never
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
export type Reopened<Answer, Opens> =
  Answer extends Called<infer Returns, infer Doubtful> ? Called<Reopen<Returns, Opens>, Doubtful> : Answer

export type Reopen<Term, Opens> = Opens extends []
  ? Term
  : Term extends NamedSize<`${string}@open${string}`>
    ? SizeText<Term> extends OpenId<infer Index>
      ? Native<Open<TypeAt<Opens, Index>>, ''>
      : number
    : Term extends Native<infer Size extends NamedSize<`${string}@open${string}`>>
      ? Reopen<Size, Opens>
      : Term extends WholeVariadic<OpenId<infer Index>>
        ? OpenRun<TypeAt<Opens, Index>>
        : Term extends Variadic<`${string}@open${string}`>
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
