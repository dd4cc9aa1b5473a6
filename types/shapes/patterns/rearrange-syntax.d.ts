// Reads a pattern of einops's `rearrange`: `b (h w) c -> b h w c`.

import type { Eager, Two } from '../../support/eager.js'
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

/** `reduce` may drop names, and `repeat` may add them. */
export type Verb = 'rearrange' | 'reduce' | 'repeat'

/** A `Recipe`, or as text what is wrong. */
export type ParseRecipe<Text, Does extends Verb> =
  Pieces<Text, '->'> extends [infer From, infer To]
    ? Matched<
        ParseSide<From, Does extends 'reduce' ? true : false>,
        ParseSide<To, Does extends 'repeat' ? true : false>,
        Does
      >
    : 'it needs exactly one ->'

type Matched<From, To, Does> = From extends Side
  ? To extends Side
    ? Ellipsis extends Extract<From['axes'][number], unknown[]>[number]
      ? 'on the left, the ellipsis cannot stand in parentheses'
      : FirstMissing<
            [
              ...(Does extends 'reduce' ? [] : From['names']),
              ...(Does extends 'repeat' ? Only<To['names'], Ellipsis> : To['names']),
            ],
            From['names'][number] & To['names'][number]
          > extends `${infer Name}`
        ? `${Name} is on one side only`
        : Recipe<From['axes'], To['axes'], From['names'][number] | To['names'][number]>
    : To
  : From

type Only<Names extends unknown[], Name> = Name extends Names[number] ? [Name] : []

type FirstMissing<Names, Shared> = Names extends [infer Name, ...infer Rest]
  ? Name extends Shared
    ? FirstMissing<Rest, Shared>
    : Name
  : false

type ParseSide<Text, HasNumbers> = TakeAxes<
  HasNumbers extends true ? Numbered<WordsOf<Text, '', []>> : WordsOf<Text, '', []>,
  false,
  [],
  []
>

/** An axis that is only a number is named by it and by its place: `2#3`. */
export type Anonymous<Size extends string = string> = `${Size}#${string}`

type Numbered<Words> = {
  [Place in keyof Words]: Words[Place] extends '1'
    ? '1'
    : AllDigits<Words[Place]> extends true
      ? Two<Words[Place], Place>
      : Words[Place]
}

// A parenthesis is a word of its own.
export type WordsOf<Text, Word extends string, Done extends unknown[]> = Text extends `${infer Char}${infer Rest}`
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
type NamesIn<Word, Taken> = Word extends [infer Size extends string, infer Place extends string]
  ? [`${Size}#${Place}`]
  : Word extends '…'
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
