// A short tag for a signature. It keeps the `N` of one `Define` apart from the `N` of another around it.

import type { Ones, Sums } from '../../arithmetic/digits.js'

/** Five digits. Texts that differ within two characters never share them, and others once in 100,000 times. */
export type Fingerprint<Text> =
  Words<Text, [3, 1, 4, 1, 5]> extends [infer A, infer B, infer C, infer D, infer E]
    ? `${A & number}${B & number}${C & number}${D & number}${E & number}`
    : never

type Words<Text, State> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Characters<Word, State>>
  : Characters<Text, State>

type Characters<Word, State> = Word extends `${infer Character}${infer Rest}`
  ? Characters<Rest, Mix<State, Code<Character>>>
  : State

/** A shift register over decimal digits. */
type Mix<State, Code> = [State, Code] extends [
  [infer A extends number, infer B extends number, infer C, infer D, infer E extends number],
  `${infer Tens extends number}${infer Units extends number}`,
]
  ? Stir<A, E, Tens> extends infer Next extends number
    ? [C, D, E, Next, Stir<B, Next, Units>]
    : never
  : never

type Stir<
  Oldest extends number,
  Newest extends number,
  Input extends number,
> = Ones[Sums[Sums[Oldest][Shuffled[Newest]]][Input]]

type Shuffled = [7, 2, 9, 0, 5, 3, 8, 1, 6, 4]

type Alphabet = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_*+-/%[]().,:|='

/** Two digits: ten more than the place in the alphabet. All other characters share theirs. */
type Code<Character extends string> = Alphabet extends `${infer Before}${Character}${string}`
  ? Count<Before, Sums[0]>
  : '99'

type Count<Text, Seen extends unknown[]> = Text extends `${infer _}${infer Rest}`
  ? Count<Rest, [...Seen, 0]>
  : `${Seen['length']}`
