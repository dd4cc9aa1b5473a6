// From a size expression to its polynomial. Operators wait on a stack, so nesting costs no recursion depth.

import type { Eager } from '../support/eager.js'
import type { DivisionByZero, Malformed, Overflow, TooLong } from './messages.js'
import type { Operate, Trouble, WithinLimits } from './operate.js'
import type { Atom, Constant } from './polynomial.js'
import type { DropTags } from './print.js'
import type { LongText } from './range.js'
import type { IsName, Operator, Tokenize } from './tokens.js'

/** A polynomial, or a `Fail`. */
export type Parse<Text> = Text extends LongText
  ? TooLong
  : Tokenize<Text> extends infer Tokens
    ? Explain<Tokens extends { 250: unknown } ? 'limit' : ReadOperand<Tokens, []>, Text>
    : never

/** Turns a `Trouble` or a syntax problem into a `Fail` about the calculation `Text`. */
export type Explain<Result, Text> = Result extends string
  ? Result extends Trouble
    ? Troubles<DropTags<Text>>[Result]
    : Malformed<Text & string, Result>
  : Result

interface Troubles<Text extends string> {
  'division-by-zero': DivisionByZero<Text>
  overflow: Overflow<Text>
  limit: TooLong
}

interface WaitingFields<Left, Sign> {
  left: Left
  sign: Sign
}
/** An operator with its left operand. The stack holds these and `'('`, innermost first. */
type Waiting<Left = any, Sign = any> = Eager<WaitingFields<Left, Sign>>

type ReadOperand<Tokens, Stack extends unknown[]> = Tokens extends [infer Token extends string, ...infer Rest]
  ? Token extends '('
    ? ReadOperand<Rest, [Token, ...Stack]>
    : Token extends '-' | '+'
      ? ReadOperand<Rest, [Waiting<Constant<Token extends '-' ? '-1' : '1'>, '*'>, ...Stack]>
      : ReadOperator<Rest, ReadWord<Token>, Stack>
  : 'expected a name or a number at the end'

type ReadWord<Word extends string> =
  IsName<Word> extends true
    ? Atom<Word>
    : Word extends `${infer Value extends bigint}`
      ? bigint extends Value
        ? `write ${Word} in decimal`
        : WithinLimits<Constant<Word>>
      : `expected a name or a whole number, not "${Word}"`

/** The waiting operators that go before the next token. */
type Outranking<Tokens> = Tokens extends ['*' | '//' | '%', ...unknown[]] ? '*' | '//' | '%' : Operator

type ReadOperator<Tokens, Value, Stack extends unknown[]> = Value extends unknown[]
  ? Stack extends [infer Top extends Waiting<any, Outranking<Tokens>>, ...infer Below]
    ? ReadOperator<Tokens, Operate<Top['left'], Top['sign'], Value>, Below>
    : Tokens extends [infer Token extends string, ...infer Rest]
      ? Token extends Operator
        ? ReadOperand<Rest, [Waiting<Value, Token>, ...Stack]>
        : [Token, Stack] extends [')', ['(', ...infer Below]]
          ? ReadOperator<Rest, Value, Below>
          : Unexpected<Token>
      : Stack extends []
        ? Value
        : 'a "(" is not closed'
  : Value

type Unexpected<Token extends string> = Token extends ')'
  ? 'a ")" closes nothing'
  : Token extends '/'
    ? 'sizes are divided with "//"'
    : Token extends '**'
      ? 'write a power as a product, like N*N'
      : `expected +, -, *, // or % before "${Token}"`
