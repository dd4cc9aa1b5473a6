// Reads a pattern of einops's `rearrange`: `b (h w) c -> b h w c`.

import type { Eager } from '../../support/eager.js'
import type { CharsOf, Digit, Pieces } from '../../support/text.js'
import type { Ellipsis } from './align.js'
import type { AllDigits, WithoutLeadingZeros } from './pattern.js'

interface SideFields<Axes, Names> {
  axes: Axes
  names: Names
}
/** Each axis is an `Ellipsis` or a group, the list of the names that it is made of. `Names` lists them all. */
type Side<Axes = any, Names = any> = Eager<SideFields<Axes, Names>>

interface RecipeFields<From, To, Names> {
  from: From
  to: To
  names: Names
}
/** The axes of the two sides, and the union of their names. */
export type Recipe<From = any, To = any, Names = any> = Eager<RecipeFields<From, To, Names>>

/** A `Recipe`, or as text what is wrong. */
export type ParseRecipe<Text> =
  Pieces<Text, '->'> extends [infer From, infer To]
    ? Matched<ParseSide<From>, ParseSide<To>>
    : 'it needs exactly one ->'

type Matched<From, To> = From extends Side
  ? To extends Side
    ? Ellipsis extends Extract<From['axes'][number], unknown[]>[number]
      ? 'on the left, the ellipsis cannot stand in parentheses'
      : FirstMissing<
            [...From['names'], ...To['names']],
            From['names'][number] & To['names'][number]
          > extends `${infer Name}`
        ? `${Name} is on one side only`
        : Recipe<From['axes'], To['axes'], From['names'][number]>
    : To
  : From

type FirstMissing<Names, Shared> = Names extends [infer Name, ...infer Rest]
  ? Name extends Shared
    ? FirstMissing<Rest, Shared>
    : Name
  : false

type ParseSide<Text> = TakeAxes<WordsOf<Text, '', []>, false, [], []>

// A parenthesis is a word of its own.
type WordsOf<Text, Word extends string, Done extends unknown[]> = Text extends `${infer Char}${infer Rest}`
  ? Char extends ' '
    ? WordsOf<Rest, '', Push<Done, Word>>
    : Char extends '(' | ')'
      ? WordsOf<Rest, '', [...Push<Done, Word>, Char]>
      : WordsOf<Rest, `${Word}${Char}`, Done>
  : Push<Done, Word>

type Push<Words extends unknown[], Word> = Word extends '' ? Words : [...Words, Word]

// `Group` holds the names since an opening parenthesis, and is `false` outside one.
type TakeAxes<Words, Group, Axes extends unknown[], Names extends unknown[]> = Words extends [infer Word, ...infer Rest]
  ? Word extends '('
    ? Group extends false
      ? TakeAxes<Rest, [], Axes, Names>
      : 'parentheses cannot be nested'
    : Word extends ')'
      ? Group extends false
        ? Unbalanced
        : TakeAxes<Rest, false, [...Axes, Group], Names>
      : TakeWord<NamesIn<Word, Names[number]>, Rest, Group, Axes, Names>
  : Group extends false
    ? Side<Axes, Names>
    : Unbalanced

type TakeWord<New, Rest, Group, Axes extends unknown[], Names extends unknown[]> = New extends unknown[]
  ? Group extends unknown[]
    ? TakeAxes<Rest, [...Group, ...New], Axes, [...Names, ...New]>
    : TakeAxes<Rest, false, [...Axes, New extends [Ellipsis] ? Ellipsis : New], [...Names, ...New]>
  : New

type Unbalanced = 'the parentheses are not balanced'

// The word as a list of one name, or of none for `1`; or as text what is wrong with it.
type NamesIn<Word, Taken> = Word extends '…'
  ? NamesIn<Ellipsis, Taken>
  : Word extends Taken
    ? `${Word & string} appears twice on one side`
    : Word extends Ellipsis
      ? [Word]
      : AllDigits<Word> extends true
        ? WithoutLeadingZeros<Word> extends '1'
          ? []
          : `the only number allowed is 1, not ${Word & string}`
        : Word extends `${Digit | '_'}${string}` | `${string}_` | `${string}${Punctuation}${string}`
          ? `"${Word & string}" is not an axis name`
          : [Word]

type Punctuation = CharsOf<'!"#$%&\'*+,-./:;<=>?@[\\]^`{|}~\t\n\r'> | '…'
