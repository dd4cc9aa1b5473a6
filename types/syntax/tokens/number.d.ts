// The value of a number as Python spells it.

import type { Digit, FourTimes, Holding, TenCharacters, Twice } from '../../support/text.js'
import type { FloatNode, ImaginaryNode, IntNode } from '../tree/expression.js'

/** The node of a lexeme that starts as a number does, or the lexeme itself if it is no number. */
export type NumberToken<Text> = Text extends `${infer Value extends number}`
  ? number extends Value
    ? SpelledNumber<Text>
    : Text extends Fractional
      ? FloatNode<Value, Text>
      : IntNode<Exact<Text>, Text>
  : SpelledNumber<Text>

type Fractional = Holding<'.'> | Holding<'e' | 'E'>

type Radix = `0${'x' | 'o' | 'b'}${string}`

type MisplacedUnderscore = Holding<'__' | '_.' | '._'> | `${string}_`

type SpelledNumber<Text> = Text extends MisplacedUnderscore
  ? Text
  : Classified<Lowercase<WithoutUnderscores<Text>>, Text>

/** `Digits` is `Text` in lower case and without underscores. */
type Classified<Digits, Text> = Digits extends Radix
  ? Digits extends `${bigint}`
    ? IntNode<FromRadix<Digits>, Text>
    : Text
  : Digits extends `${number}j`
    ? ImaginaryNode<Text>
    : Digits extends `${bigint}`
      ? IntNode<Exact<Digits>, Text>
      : Digits extends Fractional
        ? FloatToken<Digits, Text>
        : Digits extends `${number}`
          ? ZeroToken<Digits, Text>
          : Text

type FloatToken<Digits, Text> = Digits extends `${number}` | `${number}e${bigint}` ? FloatNode<number, Text> : Text

/** Only zero may have leading zeros. */
type ZeroToken<Digits, Text> = Digits extends Holding<Exclude<Digit, '0'>> ? Text : IntNode<0, Text>

/** Three at a step where it can, so that the longest line fits in one loop. */
type WithoutUnderscores<Text> = Text extends `${infer First}_${infer Second}_${infer Third}_${infer Rest}`
  ? WithoutUnderscores<`${First}${Second}${Third}${Rest}`>
  : Text extends `${infer First}_${infer Rest}`
    ? WithoutUnderscores<`${First}${Rest}`>
    : Text & string

type SixteenDigits = `${TenCharacters}${any}${any}${any}${any}${any}${any}`

/** The number with these decimal digits, or `number` from 2^53 up, where neighbours share a literal type. */
type Exact<Digits> = Digits extends `${infer Value extends number}`
  ? Digits extends SixteenDigits
    ? IsBelow<Digits, '9007199254740992'> extends true
      ? Value
      : number
    : Value
  : number

type IsBelow<Digits, Bound> = Digits extends `${SixteenDigits}${any}${string}`
  ? false
  : [Digits, Bound] extends [`${infer First}${infer Rest}`, `${infer BoundFirst}${infer BoundRest}`]
    ? First extends BoundFirst
      ? IsBelow<Rest, BoundRest>
      : '0123456789' extends `${string}${First}${string}${BoundFirst}${string}`
        ? true
        : false
    : false

type FromRadix<Digits> =
  Digits extends Twice<FourTimes<TenCharacters>>
    ? number
    : Digits extends `0${infer Base}${infer Rest}`
      ? Exact<FromBits<Base extends 'b' ? Rest : ToBits<Rest, Base>>>
      : number

// biome-ignore format: a table
interface Nibbles {
  '0': '0000'; '1': '0001'; '2': '0010'; '3': '0011'; '4': '0100'; '5': '0101'; '6': '0110'; '7': '0111'
  '8': '1000'; '9': '1001'; a: '1010'; b: '1011'; c: '1100'; d: '1101'; e: '1110'; f: '1111'
}

type ToBits<Digits, Base, Bits extends string = ''> = Digits extends `${infer First extends keyof Nibbles}${infer Rest}`
  ? ToBits<Rest, Base, `${Bits}${[Base, Nibbles[First]] extends ['o', `0${infer Three}`] ? Three : Nibbles[First]}`>
  : Bits

type FromBits<Bits, Decimal = '0'> = Bits extends `${infer Bit}${infer Rest}`
  ? FromBits<Rest, Doubled<Decimal, Bit>>
  : Decimal

// biome-ignore format: a table
interface Doubles {
  '0': ['0', '1']; '1': ['2', '3']; '2': ['4', '5']; '3': ['6', '7']; '4': ['8', '9']
  '5': ['0', '1']; '6': ['2', '3']; '7': ['4', '5']; '8': ['6', '7']; '9': ['8', '9']
}

type Carrying = `${'5' | '6' | '7' | '8' | '9'}${string}`

/** `2 * Decimal + Bit`, from the left: a digit gets a carry just when the next one is five or more. */
type Doubled<
  Decimal,
  Bit,
  Done extends string = Decimal extends Carrying ? '1' : '',
> = Decimal extends `${infer First extends keyof Doubles}${infer Rest}`
  ? Doubled<Rest, Bit, `${Done}${Doubles[First][Rest extends Carrying ? 1 : [Rest, Bit] extends ['', '1'] ? 1 : 0]}`>
  : Done
