// A short tag for a signature. It keeps the `N` of one `Define` apart from the `N` of another around it.

import type { Ones, Sums } from '../../arithmetic/digits.js'

/** Five digits. Texts that differ within two characters never share them, and others once in 100,000 times. */
export type Fingerprint<Text> = Words<Text, [3, 1, 4, 1, 5]>

type Digits = [number, number, number, number, number]

type Words<Text, Now extends Digits> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Mix<Word, Now[0], Now[1], Now[2], Now[3], Now[4]>>
  : Mix<Text, Now[0], Now[1], Now[2], Now[3], Now[4]> extends infer Last extends Digits
    ? `${Last[0]}${Last[1]}${Last[2]}${Last[3]}${Last[4]}`
    : never

/** A shift register over decimal digits. Every `Define` runs it, and separate parameters make a step cheaper. */
type Mix<
  Word,
  A extends number,
  B extends number,
  C extends number,
  D extends number,
  E extends number,
> = Word extends `${infer Character}${infer Rest}`
  ? Mix<Rest, C, D, E, Stir<A, E, Row<Character>>, Stir<B, Stir<A, E, Row<Character>>, Column<Character>>>
  : [A, B, C, D, E]

type Stir<
  Oldest extends number,
  Newest extends number,
  Input extends number,
> = Ones[Sums[Sums[Oldest][Shuffled[Newest]]][Input]]

type Shuffled = [7, 2, 9, 0, 5, 3, 8, 1, 6, 4]

// A character's two digits are its place in a table, which is written by rows and by columns. All others share 99.
type Rows = [
  '',
  'abcdefghij',
  'klmnopqrst',
  'uvwxyzABCD',
  'EFGHIJKLMN',
  'OPQRSTUVWX',
  'YZ01234567',
  '89_*+-/%[]',
  '().,:|=',
]
type Columns = [
  'akuEOY8(',
  'blvFPZ9)',
  'cmwGQ0_.',
  'dnxHR1*,',
  'eoyIS2+:',
  'fpzJT3-|',
  'gqAKU4/=',
  'hrBLV5%',
  'isCMW6[',
  'jtDNX7]',
]

type Row<Character extends string> = Find<Character, Rows, []>
type Column<Character extends string> = Find<Character, Columns, []>

type Find<Character extends string, Lines, Passed extends unknown[]> = Lines extends [infer Line, ...infer Rest]
  ? Line extends `${string}${Character}${string}`
    ? Passed['length']
    : Find<Character, Rest, [...Passed, 0]>
  : 9
