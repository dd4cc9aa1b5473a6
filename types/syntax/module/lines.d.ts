// The lines of a source: cutting them off, numbering them, and what their comments say.

import type { Two } from '../../support/eager.js'
import type { Holding } from '../../support/text.js'

/** The first line and the text after it. The text ends with `\n`; a line may end with `\r\n` or `\r` as well. */
export type CutLine<Text> = Text extends `${infer Line}\n${infer Rest}`
  ? Line extends Holding<'\r'>
    ? CutAtReturn<Line, Rest>
    : Two<Line, Rest>
  : false

type CutAtReturn<Text, Rest extends string> = Text extends `${infer Line}\r${infer More}`
  ? Two<Line, More extends '' ? Rest : `${More}\n${Rest}`>
  : never

// biome-ignore format: a table
interface Successors {
  '0': '1'; '1': '2'; '2': '3'; '3': '4'; '4': '5'; '5': '6'; '6': '7'; '7': '8'; '8': '9'; '9': '10'
}

interface Nines {
  '': ''
  '9': '0'
  '99': '00'
  '999': '000'
}

/** One more, for up to four digits. The tails of the digits are few, so most of this is cached. */
type Successor<Digits> = Digits extends `${infer First extends keyof Successors}${infer Rest}`
  ? Rest extends keyof Nines
    ? `${Successors[First]}${Nines[Rest]}`
    : `${First}${Successor<Rest>}`
  : ''

export type NextLine<Line> = Successor<`${Line & number}`> extends `${infer Next extends number}` ? Next : never

type Gap = '' | ' ' | '  ' | '\t'

type Directive = `${string}#${Gap}type:${Gap}ignore`

/** Matches a comment that silences its line. */
export type IgnoreComment = Directive | `${Directive}${' ' | '\t' | '[' | '#'}${string}`
