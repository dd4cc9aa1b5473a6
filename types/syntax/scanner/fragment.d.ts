// The tokens of a text that is not a module: an annotation or a signature, in which line breaks are free.

import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { PastLimit } from '../../support/limits.js'
import type { FourTimes, TenCharacters, TenTimes, TrimStart, Without } from '../../support/text.js'
import type { Overlong } from '../grammar/item.js'
import type { LeftOpen, ScanLine } from './line.js'
import type { Outermost, Start, State, Stuck } from './state.js'

/** The tokens outside all brackets, or a `Fail` that quotes the spot. `First` is put before the text's own. */
export type ScanFragment<Text, First = []> = ScanLines<
  Text extends `\ufeff${infer Rest}` ? Rest : Text,
  Start<First>,
  Text,
  ''
>

type TooManyLines = FourTimes<TenTimes<TenTimes<'.'>>>

type ScanLines<Text, From, Whole, Count extends string> = Text extends `${infer Line}\n${infer Rest}`
  ? ScanLine<Line extends `${infer Start}\r` ? Start : Line, From> extends infer Next
    ? Next extends Stuck
      ? Spot<Next, Line extends `${infer Start}\r` ? Start : Line>
      : Count extends TooManyLines
        ? PastLimit<'annotationLines'>
        : ScanLines<Rest, Next, Whole, `${Count}.`>
    : never
  : Text extends `${infer Line}\r${infer Rest}`
    ? ScanLines<`${Line}\n${Rest}`, From, Whole, Count>
    : AtEnd<ScanLine<Text, From>, Text, Whole>

type AtEnd<Last, Line, Whole> =
  Last extends State<infer Tokens, any, Outermost>
    ? Tokens extends Overlong
      ? PastLimit<'tokens'>
      : Tokens
    : Last extends Stuck
      ? Spot<Last, Line>
      : Quoting<LeftOpen<Last>, Whole>

/** Quotes the line up to where the scanner stopped. */
type Spot<Stop, Line> =
  Stop extends Stuck<infer Failure, infer Rest extends string>
    ? Failure extends Fail<'syntax', infer Message>
      ? Eager<Fail<'syntax', `${Message} at the end of \`${Tail<TrimStart<Without<Line, Rest>>>}\``>>
      : Failure
    : never

type Long = FourTimes<TenCharacters>

/** The last words of a long text. */
type Tail<Text, Dots extends string = ''> = Text extends `${Long}${Long}${Long}${infer Rest extends `${Long}${Long}`}`
  ? Tail<Rest, '…'>
  : Text extends `${infer _Word} ${infer Rest extends Long}`
    ? Tail<Rest, '…'>
    : `${Dots}${Text & string}`

/** Adds the text to the message of a syntax error, and lets anything else through. */
export type Quoting<Result, Text> =
  Result extends Fail<'syntax', infer Message> ? Eager<Fail<'syntax', `${Message} in \`${Text & string}\``>> : Result

/** The answer for what is no literal text: a `Fail` comes out unchanged. */
export type NotLiteral<Given, What extends string> = 'known' extends (Given extends Fail ? never : 'known')
  ? TextUnknown<What>
  : [Given] extends [never]
    ? TextUnknown<What>
    : Given

type TextUnknown<What extends string> = Eager<
  Fail<'not-literal', `The ${What} must be a string literal: the text of a plain string is not known to the compiler`>
>
