// Tokens from a run: a piece of a line with no bracket, comma, quote or comment in it.
// A run is cut into words first, because the same words come again and again and are then cached.

import type { One } from '../../support/eager.js'
import type { PastLimit } from '../../support/limits.js'
import type { After, Before, Digit, FourTimes, Holding, TrimStart, Twice } from '../../support/text.js'
import type { AttributeNode, BoolNode, EllipsisNode, NameNode, NoneNode } from '../tree/expression.js'
import type { NumberToken } from './number.js'
import type { Arithmetic, Keyword } from './token.js'

export type Lex<Run, Tokens extends unknown[] = [], Steps extends string = ''> = Steps extends TooMany
  ? One<PastLimit<'tokens'>>
  : Run extends `${infer Word} ${infer Rest}`
    ? Lex<Word extends '' ? TrimStart<Rest> : Rest, [...Tokens, ...LexWord<Word>], `${Steps}.`>
    : [...Tokens, ...LexWord<Run>]

/** A dot for each token of the limit. A string counts at a lower cost than a tuple's length. */
type TooMany = Twice<FourTimes<FourTimes<FourTimes<FourTimes<'.'>>>>>

type Punctuation = '.' | ':' | '=' | '*' | '-' | '+' | '/' | '%' | '@' | '<' | '>' | '&' | '|' | '^' | '~' | '!' | ';'

type Space = '\t' | '\f' | '\r'

type Compound = Holding<Punctuation> | Holding<Space>

type OperatorStart = `${Punctuation}${string}` | `${Space}${string}`

type LexWord<Word> = Word extends ''
  ? []
  : Word extends Operator
    ? [Word]
    : Word extends Compound
      ? LexCompound<Word, [], ''>
      : [WordToken<Word>]

type LexCompound<Text, Tokens extends unknown[], Steps extends string> = Text extends ''
  ? Tokens
  : Steps extends TooMany
    ? One<PastLimit<'tokens'>>
    : FirstLexeme<Text> extends infer Lexeme extends string
      ? LexCompound<After<Text, Lexeme>, [...Tokens, ...TokensOf<Lexeme>], `${Steps}.`>
      : never

type LongOperatorStart = `${'//' | '**'}=${string}` | `${'<<' | '>>'}=${string}`

type Operator = Punctuation | Arithmetic | `${Arithmetic}=` | '==' | '!=' | '<=' | '>=' | ':=' | '->'

type NumberStart = `${Digit}${string}` | `.${Digit}${string}`

/** The text of the first token. */
type FirstLexeme<Text> = Text extends NumberStart
  ? NumberLexeme<Text>
  : Text extends `.${string}`
    ? DotLexeme<After<Text, '.'>>
    : Text extends OperatorStart
      ? OperatorLexeme<Text>
      : Plain<Text>

type DotLexeme<Rest> = Rest extends `..${string}`
  ? '...'
  : Plain<Rest> extends infer Name extends string
    ? `.${Name extends Keyword ? '' : Name}`
    : never

type OperatorLexeme<Text> = Text extends `${infer First}${infer Second}${string}`
  ? Text extends LongOperatorStart
    ? `${First}${Second}=`
    : `${First}${Second}` extends Operator
      ? `${First}${Second}`
      : First
  : Text

/** The text up to its first punctuation. Trying every mark at once is dear, so the usual ones go first. */
type Plain<Text> =
  Text extends Holding<'.'>
    ? Plain<Before<Text, '.'>>
    : Text extends Holding<':'>
      ? Plain<Before<Text, ':'>>
      : Text extends Holding<'='>
        ? Plain<Before<Text, '='>>
        : Text extends Compound
          ? BeforeFirst<Text, Punctuation | Space>
          : Text

/** Of the texts before each of the marks, the one that holds no other. */
type BeforeFirst<Text, Mark extends string> = Mark extends unknown
  ? Text extends `${infer Head}${Mark}${string}`
    ? Head extends Compound
      ? never
      : Head
    : never
  : never

/** A number goes on over a point if it has only digits so far, and over a sign that follows its `e`. */
type NumberLexeme<Text, Done extends string = ''> =
  Plain<Text> extends infer Piece extends string
    ? [`${Done}${Piece}`, Text] extends [infer Start extends string, `${Piece}${infer Mark}${infer Rest}`]
      ? GoesOn<Start, Mark> extends true
        ? NumberLexeme<Rest, `${Start}${Mark}`>
        : Start
      : `${Done}${Piece}`
    : never

type GoesOn<Start extends string, Mark> = Mark extends '.'
  ? Lowercase<Start> extends Holding<'.' | 'e' | 'j' | 'x'>
    ? false
    : true
  : Lowercase<Start> extends Holding<'x' | '+' | '-'>
    ? false
    : [Lowercase<Start>, Mark] extends [`${string}e`, '+' | '-']
      ? true
      : false

type TokensOf<Lexeme> = Lexeme extends Operator
  ? [Lexeme]
  : Lexeme extends Space
    ? []
    : Lexeme extends '...'
      ? [EllipsisNode]
      : [Lexeme extends `.${infer Name}` ? DottedToken<Lexeme, Name> : WordToken<Lexeme>]

type DottedToken<Lexeme, Name> = Lexeme extends NumberStart
  ? NumberToken<Lexeme>
  : WordToken<Name> extends NameNode
    ? AttributeNode<Name>
    : Lexeme

interface Constants {
  None: NoneNode
  True: BoolNode<true>
  False: BoolNode<false>
}

/** Characters that no name holds, with those that a word processor puts in place of Python's own. */
// biome-ignore format: a table
type Stray =
  | '$' | '?' | '`' | '\0' | '\v' | '\u00a0' | '\u200b' | '\ufeff' | '\ufffd'
  | '‘' | '’' | '“' | '”' | '–' | '—' | '−' | '×' | '÷' | '→' | '…' | '≤' | '≥' | '≠' | '，' | '：' | '（' | '）'

type Verbatim = Keyword | Holding<Stray>

type WordToken<Word> = Word extends Verbatim
  ? Word
  : Word extends keyof Constants
    ? Constants[Word]
    : Word extends NumberStart
      ? NumberToken<Word>
      : NameNode<Word>
