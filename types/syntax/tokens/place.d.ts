// Line numbers for the tokens of an item or statement that goes on over several lines.

import type { Absent } from '../../support/absent.js'
import type { Except } from '../../support/list.js'
import type { BreakNode } from '../tree/expression.js'
import type { Atom, NewLine, OnLine, OperandEnd, OperandStart, Trailer } from './token.js'

/** Matches a list with no `NewLine` in it, which needs no placing. */
export type OneLine = (string | { kind: string })[]

/** Drops each `NewLine`. The operands after it get its line, and so do trailers that go on from the line before. */
export type Placed<Tokens, Line = Absent, Previous = ',', Done extends unknown[] = []> = Tokens extends [
  infer Token,
  ...infer Rest,
]
  ? Token extends NewLine<infer Next>
    ? Placed<
        Rest,
        Next,
        Previous,
        [Previous, Rest] extends [OperandEnd, [Trailer, ...unknown[]]] ? [...Done, BreakNode<Next>] : Done
      >
    : Placed<
        Rest,
        Line,
        Token,
        [Line, StartsOperand<Token, Previous>] extends [number, true]
          ? [...Done, OnLine<Line>, Token]
          : [...Done, Token]
      >
  : Done

type Prefix = Exclude<OperandStart, Atom>

/** Of a run of prefixes, as in `not -x`, only the first counts. */
type StartsOperand<Token, Previous> = Token extends OperandStart
  ? [Previous, Token] extends [OperandEnd | BeforeBareName, unknown] | [Prefix | 'is', Prefix]
    ? false
    : true
  : false

/** The name after one of these is no expression. */
type BeforeBareName = '.' | '!' | 'def' | 'class' | 'as'

/** The tokens without these marks, for a rule that has no use for lines. */
export type Unmarked<Tokens, Mark = OnLine | BreakNode> = Tokens extends (infer Token)[]
  ? [Extract<Token, Mark>] extends [never]
    ? Tokens
    : Except<Tokens, Mark, []>
  : never
