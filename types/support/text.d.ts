// Small operations on string literal types.

export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'

export type Blank = ' ' | '\t'

export type Whitespace = Blank | '\n' | '\r'

/**
 * Matches a text that holds one of `Parts`. The compiler builds a pattern anew at each use unless it is an alias
 * written as a union, so a large one is best named so: `type Quoted = Holding<'"'> | Holding<"'">`.
 */
export type Holding<Parts extends string> = `${string}${Parts}${string}`

/** The text up to the first `Mark`, or all of it. */
export type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text

/** The text after `Start`, with which it begins. */
export type After<Text, Start extends string> = Text extends `${Start}${infer Rest}` ? Rest : ''

/** The text before `End`, with which it ends. */
export type Without<Text, End extends string> = Text extends `${infer Head}${End}` ? Head : ''

/** The pieces between the separators. */
export type Pieces<
  Text,
  Separator extends string,
  Done extends unknown[] = [],
> = Text extends `${infer Piece}${Separator}${infer Rest}` ? Pieces<Rest, Separator, [...Done, Piece]> : [...Done, Text]

export type ReplaceAll<
  Text extends string,
  Old extends string,
  New extends string,
  Done extends string = '',
> = Text extends `${infer Before}${Old}${infer After}`
  ? ReplaceAll<After, Old, New, `${Done}${Before}${New}`>
  : `${Done}${Text}`

/** The characters of an ASCII text, as a union. */
export type CharsOf<Text, Done = never> = Text extends `${infer Char}${infer Rest}` ? CharsOf<Rest, Done | Char> : Done

type Indented = ` ${string}` | `\t${string}`

type FarIndented = ` ${FourTimes<Blank>}${string}` | `\t${FourTimes<Blank>}${string}`

/** Drops leading spaces and tabs, five at a step. It gives up on more than any line may have. */
export type TrimStart<Text, Steps extends string = ''> = Text extends Indented
  ? Text extends FarIndented
    ? Steps extends TenTimes<TenTimes<'.........'>>
      ? Text
      : TrimStart<Text extends `${any}${any}${any}${any}${any}${infer Rest}` ? Rest : '', `${Steps}.`>
    : TrimStart<Text extends `    ${infer Rest}` ? Rest : Text extends `${any}${infer Rest}` ? Rest : ''>
  : Text

export type Twice<Text extends string> = `${Text}${Text}`

export type FourTimes<Text extends string> = `${Text}${Text}${Text}${Text}`

export type TenTimes<Text extends string> = `${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}${Text}`

/** As a pattern, ten characters or more. Followed by another placeholder, exactly ten. */
export type TenCharacters = `${any}${any}${any}${any}${any}${any}${any}${any}${any}${any}`

/** Whether the type is one known text, and not `string`, a pattern or `any`. */
export type IsLiteralText<Text> = [Text] extends [never]
  ? false
  : [Text] extends [string]
    ? Record<never, never> extends Record<Text, true>
      ? false
      : true
    : false

/** Two texts with a separator between them, unless one is empty. */
export type Joined<Left extends string, Separator extends string, Right extends string> = Left extends ''
  ? Right
  : Right extends ''
    ? Left
    : `${Left}${Separator}${Right}`

/** A count with its noun: `1 axis`, `2 axes`. */
export type Several<
  Count extends number,
  Noun extends string,
  Plural extends string = `${Noun}s`,
> = `${Count} ${Count extends 1 ? Noun : Plural}`
