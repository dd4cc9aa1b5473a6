// Reads the subscripts of `einsum`: `...ij, ...jk -> ...ik`.

import type { Eager } from '../../support/eager.js'
import type { CharsOf, Pieces } from '../../support/text.js'
import type { Ellipsis } from './align.js'
import type { WordsOf } from './rearrange-syntax.js'

interface SubscriptsFields<Inputs, Output> {
  inputs: Inputs
  output: Output
}
/** A term is a list of labels, with one `Ellipsis` at most. */
export type Subscripts<Inputs = any, Output = any> = Eager<SubscriptsFields<Inputs, Output>>

/** `Subscripts`, or as text what is wrong. */
export type ParseSubscripts<Text> = Text extends `${infer Inputs}->${infer Output}`
  ? Explicit<Terms<Pieces<Inputs, ','>, []>, Term<Output, []>>
  : Implicit<Terms<Pieces<Text, ','>, []>>

/** The same for einops, whose labels are words. */
export type ParseNamedSubscripts<Text> = Text extends `${infer Inputs}->${infer Output}`
  ? Explicit<EachWords<Pieces<Inputs, ','>>, WordsOf<Output, '', []>>
  : 'it needs an ->'

type EachWords<Texts> = { [Place in keyof Texts]: WordsOf<Texts[Place], '', []> }

type Terms<Texts, Done extends unknown[]> = Texts extends [infer Text, ...infer Rest]
  ? Term<Text, []> extends infer Labels extends unknown[]
    ? Terms<Rest, [...Done, Labels]>
    : Term<Text, []>
  : Done

type Term<Text, Done extends unknown[]> = Text extends `...${infer Rest}`
  ? Ellipsis extends Done[number]
    ? 'a term may have only one ellipsis'
    : Term<Rest, [...Done, Ellipsis]>
  : Text extends `${infer Char}${infer Rest}`
    ? Char extends Letter
      ? Term<Rest, [...Done, Char]>
      : Char extends ' '
        ? Term<Rest, Done>
        : `expected a letter or an ellipsis at "${Text}"`
    : Done

type Explicit<Inputs, Output> = Inputs extends unknown[][]
  ? Output extends unknown[]
    ? [Exclude<Output[number], Inputs[number][number] | Ellipsis>] extends [never]
      ? [Repeated<Output, never, never>] extends [never]
        ? Subscripts<Inputs, Output>
        : `the output repeats ${FirstOf<Output, Repeated<Output, never, never>>}`
      : `the output has ${FirstOf<Output, Exclude<Output[number], Inputs[number][number] | Ellipsis>>}, which no input has`
    : Output
  : Inputs

// Without an arrow, the output is the ellipsis and then the labels that occur once, in ASCII order.
type Implicit<Inputs> = Inputs extends unknown[][]
  ? Subscripts<
      Inputs,
      InOrder<Alphabet, Exclude<Inputs[number][number], Repeated<Flat<Inputs, []>, never, never>>, [Ellipsis]>
    >
  : Inputs

type Flat<Lists, Done extends unknown[]> = Lists extends [infer List extends unknown[], ...infer Rest]
  ? Flat<Rest, [...Done, ...List]>
  : Done

type Repeated<Labels, Seen, Again> = Labels extends [infer Label, ...infer Rest]
  ? Repeated<Rest, Seen | Label, Again | Extract<Label, Seen>>
  : Again

type FirstOf<Labels, Wanted> = Labels extends [infer Label extends string, ...infer Rest]
  ? Label extends Wanted
    ? Label
    : FirstOf<Rest, Wanted>
  : never

type InOrder<Letters, Wanted, Done extends unknown[]> = Letters extends `${infer Char}${infer Rest}`
  ? InOrder<Rest, Wanted, Char extends Wanted ? [...Done, Char] : Done>
  : Done

type Alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'

type Letter = CharsOf<Alphabet>
