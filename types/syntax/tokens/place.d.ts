// Line numbers for the tokens of an item or statement that goes on over several lines.

import type { Absent } from '../../terms/term.js'
import type { BreakNode } from '../tree/expression.js'
import type { NewLine, OnLine, OperandEnd, OperandStart, Trailer } from './token.js'

/** Matches a list with no `NewLine` in it, which needs no placing. */
export type OneLine = (string | { kind: string })[]

/** Drops each `NewLine`, and marks the operands and trailers after it with its line. */
export type Placed<Tokens, Line = Absent, Previous = ',', Done extends unknown[] = []> = Tokens extends [
  infer Token,
  ...infer Rest,
]
  ? Token extends NewLine<infer Next>
    ? Placed<Rest, Next, Previous, Done>
    : Placed<Rest, Line, Token, [...Done, ...Marked<Token, Previous, Line>]>
  : Done

type Marked<Token, Previous, Line> = Line extends Absent
  ? [Token]
  : Previous extends OperandEnd
    ? Token extends Trailer
      ? [BreakNode<Line>, Token]
      : [Token]
    : [Previous, Token] extends ['is', 'not'] | [BeforeBareName, unknown]
      ? [Token]
      : Token extends OperandStart
        ? [OnLine<Line>, Token]
        : [Token]

/** The name after one of these is no expression. */
type BeforeBareName = '.' | '!' | 'def' | 'class' | 'as'

/** The tokens without these marks, for a rule that has no use for lines. */
export type Unmarked<Tokens, Mark = OnLine | BreakNode> = Tokens extends (infer Token)[]
  ? [Extract<Token, Mark>] extends [never]
    ? Tokens
    : Filtered<Tokens, Mark, []>
  : never

type Filtered<Tokens, Mark, Done extends unknown[]> = Tokens extends [infer Token, ...infer Rest]
  ? Filtered<Rest, Mark, Token extends Mark ? Done : [...Done, Token]>
  : Done
