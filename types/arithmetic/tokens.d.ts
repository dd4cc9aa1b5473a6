// Cutting a size expression into operators and words.

import type { CharsOf, Digit, Whitespace } from '../support/text.js'

export type Operator = '+' | '-' | '*' | '//' | '%'

type Sign = '+' | '-' | '*' | '/' | '%' | '(' | ')'
type Punctuation = CharsOf<'!"#$&\',.:;<=>?@[\\]^`{|}~'>

type NotAName = '' | `${Digit}${string}` | `${string}${Whitespace | Sign | Punctuation}${string}`

/** An identifier, as the whole of an expression. */
export type IsPlainName<Text> = Text extends NotAName ? false : true

/** A rigid variable has a tag after its name, and perhaps a position after that: `Ds@f[0:1]`. */
export type IsName<Word> = Word extends `${infer Name}@${any}${string}` ? IsPlainName<Name> : IsPlainName<Word>

export type Tokenize<Text, Done extends unknown[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends Whitespace
    ? Tokenize<Rest, Done>
    : Text extends `${'//' | '**'}${infer After}`
      ? Tokenize<After, [...Done, `${First}${First}`]>
      : First extends Sign
        ? Tokenize<Rest, [...Done, First]>
        : TakeWord<Rest, First> extends [infer Word, infer After]
          ? Tokenize<After, [...Done, Word]>
          : never
  : Done

/** `Open` has a slot for each `[` that is not closed yet. Within brackets, nothing ends the word. */
type TakeWord<Text, Word extends string, Open extends unknown[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends '['
    ? TakeWord<Rest, `${Word}[`, [...Open, First]>
    : Open extends [unknown, ...infer Outer]
      ? TakeWord<Rest, `${Word}${First}`, First extends ']' ? Outer : Open>
      : First extends Whitespace | Sign
        ? [Word, Text]
        : TakeWord<Rest, `${Word}${First}`>
  : [Open extends [] ? Word : '[', '']
