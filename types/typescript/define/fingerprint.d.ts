// A short tag for a signature. It keeps the `N` of one `Define` apart from the `N` of another around it.
//
// The text is hashed as a tree: lines, items, words, characters. Most pieces recur, and the compiler has those cached.

import type { Eager } from '../../support/eager.js'
import type { Without } from '../../support/text.js'

/**
 * A number that two texts share about once in 100,000 times. A type cannot tell the code of a character outside ASCII,
 * so those follow the number as they are.
 */
export type Fingerprint<Text> =
  HashOf<Text> extends infer Of extends Hash
    ? `${Leading[Of['a']]}${Of['b']}${Of['c']}${Of['d']}${Of['e']}${Of['foreign']}`
    : never

// No number starts with 0.
type Leading = [10, 1, 2, 3, 4, 5, 6, 7, 8, 9]

interface HashFields<A, B, C, D, E, Foreign> {
  a: A
  b: B
  c: C
  d: D
  e: E
  foreign: Foreign
}
/** Five digits, and the characters that went into none of them. */
type Hash<A = number, B = number, C = number, D = number, E = number, Foreign = string> = Eager<
  HashFields<A, B, C, D, E, Foreign>
>

type HashOf<Text> = Text extends `${string}\n${string}`
  ? HashPieces<Text, '\n'>
  : Text extends `${string}) -> ${string}`
    ? HashPieces<Text, ') -> '>
    : Text extends `${string}], ${string}`
      ? HashPieces<Text, '], '>
      : Text extends `${string}: ${string}`
        ? HashPieces<Text, ': '>
        : Text extends `${string}, ${string}`
          ? HashPieces<Text, ', '>
          : Text extends `${string}[${string}`
            ? HashPieces<Text, '['>
            : HashWord<Text, Hash<3, 8, 3, 2, 7, ''>>

type HashPieces<Text, Separator extends string> = Text extends `${infer First}${Separator}${infer Rest}`
  ? MixPieces<Rest, Separator, HashOf<First>>
  : never

type MixPieces<
  Text,
  Separator extends string,
  Now extends Hash,
> = Text extends `${infer Piece}${Separator}${infer Rest}`
  ? MixPieces<Rest, Separator, Mix<Now, HashOf<Piece>>>
  : Mix<Now, HashOf<Text>>

// Eight characters at a time, so that the longest line is within the turns of one loop.
type HashWord<Text, Now extends Hash> = Text extends `${any}${any}${any}${any}${any}${any}${any}${any}${infer Rest}`
  ? HashWord<Rest, HashCharacters<Without<Text, Rest>, Now>>
  : HashCharacters<Text, Now>

type HashCharacters<Text, Now extends Hash> = Text extends `${infer First}${infer Rest}`
  ? HashCharacters<Rest, Mix<Now, HashOfCharacter<First>>>
  : Now

/** Each digit takes in one of the other hash, and moves on by a place. As a conditional type it is cached. */
type Mix<Now extends Hash, Next extends Hash> = Now extends unknown
  ? Hash<
      Square[Now['b']][Next['a']],
      Square[Now['c']][Next['b']],
      Square[Now['d']][Next['c']],
      Square[Now['e']][Next['d']],
      Square[Now['a']][Next['e']],
      `${Now['foreign']}${Next['foreign']}`
    >
  : never

/** A Latin square without a pattern, so a change in either digit always changes the result, and their order matters. */
type Square = [
  [8, 1, 9, 2, 5, 6, 7, 4, 3, 0],
  [9, 4, 0, 8, 6, 2, 1, 3, 5, 7],
  [1, 9, 8, 3, 2, 0, 5, 6, 7, 4],
  [0, 2, 6, 5, 7, 1, 4, 8, 9, 3],
  [2, 7, 3, 9, 1, 5, 6, 0, 4, 8],
  [4, 5, 1, 7, 9, 3, 0, 2, 8, 6],
  [6, 0, 4, 1, 8, 9, 3, 7, 2, 5],
  [3, 8, 2, 0, 4, 7, 9, 5, 6, 1],
  [7, 3, 5, 6, 0, 4, 8, 9, 1, 2],
  [5, 6, 7, 4, 3, 8, 2, 1, 0, 9],
]

type HashOfCharacter<Character extends string> = [Find<Character, Rows, []>, Find<Character, Columns, []>] extends [
  infer Row extends number,
  infer Column extends number,
]
  ? Spread<Row, Column, Square[Row][Column], ''>
  : Spread<9, 9, 9, Character>

type Spread<Row extends number, Column extends number, Both extends number, Foreign> = Hash<
  Row,
  Column,
  Both,
  Square[Both][Row],
  Square[Column][Both],
  Foreign
>

// A character's two digits are its place in a table, which is written by rows and by columns.
type Rows = [
  'abcdefghij',
  'klmnopqrst',
  'uvwxyzABCD',
  'EFGHIJKLMN',
  'OPQRSTUVWX',
  'YZ01234567',
  '89!"#$%&\'(',
  ')*+,-./:;<',
  '=>?@[\\]^_`',
  '{|}~ \t\r',
]
type Columns = [
  'akuEOY8)={',
  'blvFPZ9*>|',
  'cmwGQ0!+?}',
  'dnxHR1",@~',
  'eoyIS2#-[ ',
  'fpzJT3$.\\\t',
  'gqAKU4%/]\r',
  'hrBLV5&:^',
  "isCMW6';_",
  'jtDNX7(<`',
]

type Find<Character extends string, Lines, Passed extends unknown[]> = Lines extends [infer Line, ...infer Rest]
  ? Line extends `${string}${Character}${string}`
    ? Passed['length']
    : Find<Character, Rest, [...Passed, 0]>
  : false
