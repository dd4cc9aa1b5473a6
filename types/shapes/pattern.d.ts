// What the small languages of `Slice`, `Einsum` and `Rearrange` share.

import type { Fail } from '../support/fail.js'
import type { LimitFail, PatternFail } from './errors.js'

/** The text of a pattern is not a literal, so nothing is known of the result. */
export interface UnknownText {
  kind: 'unknown text'
}

/** A literal text, `UnknownText`, or a Fail. */
export type ToText<Text> = 0 extends 1 & Text ? UnknownText : [Text] extends [never] ? NotText : CheckedText<Text>

// A record over `string` or over a template such as `${number}:` requires no key.
type CheckedText<Text> = Text extends string
  ? Record<never, never> extends Record<` ${Text}`, 0>
    ? UnknownText
    : Skip<Text, [0, 0, 0, 0, 0, 0, 0, 0]> extends ''
      ? Text
      : LimitFail<'a pattern may have 800 characters at most'>
  : Text extends Fail
    ? Text
    : NotText

// What is left after a hundred characters for each item of `Count`.
type Skip<Text, Count> = Count extends [unknown, ...infer Less]
  ? Text extends `${Fifty}${Fifty}${infer Rest}`
    ? Skip<Rest, Less>
    : ''
  : Text

type Fifty = `${Ten}${Ten}${Ten}${Ten}${Ten}`

type Ten = `${any}${any}${any}${any}${any}${any}${any}${any}${any}${any}`

type NotText = PatternFail<'a pattern must be a string'>

export type Blank = ' ' | '\t' | '\n' | '\r'

export type Trim<Text> = Text extends `${Blank}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Blank}`
    ? Trim<Rest>
    : Text

/** The pieces between the separators. */
export type Pieces<
  Text,
  Separator extends string,
  Done extends unknown[] = [],
> = Text extends `${infer Piece}${Separator}${infer Rest}` ? Pieces<Rest, Separator, [...Done, Piece]> : [...Done, Text]

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

export type AllDigits<Text> = Text extends `${Digit}${infer Rest}` ? (Rest extends '' ? true : AllDigits<Rest>) : false

export type WithoutLeadingZeros<Digits> = Digits extends `0${infer Rest extends `${Digit}${string}`}`
  ? WithoutLeadingZeros<Rest>
  : Digits

/** The characters of an ASCII text, as a union. */
export type CharsOf<Text, Done = never> = Text extends `${infer Char}${infer Rest}` ? CharsOf<Rest, Done | Char> : Done
