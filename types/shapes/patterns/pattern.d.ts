// What the small languages of `Slice`, `Einsum` and `Rearrange` share.

import type { Fail } from '../../support/fail.js'
import type { Digit, IsLiteralText, TenCharacters, Whitespace } from '../../support/text.js'
import type { LimitFail, PatternFail } from '../errors.js'

/** The text of a pattern is not a literal, so nothing is known of the result. */
export interface UnknownText {
  kind: 'unknown text'
}

/** A literal text, `UnknownText`, or a Fail. */
export type ToText<Text> = 0 extends 1 & Text ? UnknownText : [Text] extends [never] ? NotText : CheckedText<Text>

type CheckedText<Text> = Text extends string
  ? IsLiteralText<Text> extends false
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

type Fifty = `${TenCharacters}${TenCharacters}${TenCharacters}${TenCharacters}${TenCharacters}`

type NotText = PatternFail<'a pattern must be a string'>

export type Trim<Text> = Text extends `${Whitespace}${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest}${Whitespace}`
    ? Trim<Rest>
    : Text

export type AllDigits<Text> = Text extends `${Digit}${infer Rest}` ? (Rest extends '' ? true : AllDigits<Rest>) : false

export type WithoutLeadingZeros<Digits> = Digits extends `0${infer Rest extends `${Digit}${string}`}`
  ? WithoutLeadingZeros<Rest>
  : Digits
