// One line of text through the scanner.

import type { Absent } from '../../support/absent.js'
import type { Limits, PastLimit } from '../../support/limits.js'
import type { FourTimes, TenCharacters, TenTimes } from '../../support/text.js'
import type { Overlong } from '../grammar/item.js'
import type { Malformed } from '../grammar/parsed.js'
import type { NewLine } from '../tokens/token.js'
import type { ScanCode } from './code.js'
import type { Frame, Paused, State, Stuck } from './state.js'
import type { ScanString } from './string.js'

/** As a pattern, as many characters as a line may have. */
export type FullLine = FourTimes<TenTimes<TenTimes<TenCharacters>>>

/** `Absent` is there to make this a union, which the compiler does not build anew at each use. */
export type TooLong = `${FullLine}${any}${string}` | Absent

/** The `State` after the line, or `Stuck`. `Line` is `Absent` if its number is not to be recorded. */
export type ScanLine<Text, From, Line = Absent> = Text extends TooLong
  ? Stuck<PastLimit<'lineLength'>, Text>
  : ScanOn<Text, Line extends Absent ? From : OnNewLine<From, Line>, Line>

type OnNewLine<From, Line> =
  From extends State<infer Part extends unknown[], infer Items, infer Top>
    ? State<[...(Part extends [...infer Start, NewLine] ? Start : Part), NewLine<Line>], Items, Top, ''>
    : From

/** Takes the scanner up again whenever it pauses, which gives it a new count of steps. */
type ScanOn<Text, From, Line> =
  Resume<Text, From, Line> extends infer Result
    ? Result extends Paused<infer Rest, infer Reached>
      ? ScanOn<Rest, Reached, Line>
      : Result
    : never

type Resume<Text, From, Line> =
  From extends State<infer Part, infer Items extends unknown[], infer Top extends Frame>
    ? Part extends string
      ? Items extends Record<Limits['items'], unknown>
        ? Stuck<PastLimit<'items'>, Text>
        : ScanString<Text, Part, Items, Top, Line, ''>
      : Part extends Overlong
        ? Stuck<PastLimit<'tokens'>, Text>
        : ScanCode<Text, Part extends unknown[] ? Part : [], Items, Top, Line, ''>
    : never

interface Unclosed {
  ')': 'The "(" is never closed'
  ']': 'The "[" is never closed'
  '}': 'The "{" is never closed'
  '': 'A backslash ends the last line'
}

/** The error for a text that ends in this state, with something still open. */
export type LeftOpen<Last> = Last extends { top: { closer: infer Closer extends keyof Unclosed } }
  ? Malformed<Unclosed[Closer]>
  : Malformed<'The string has no closing quote'>
