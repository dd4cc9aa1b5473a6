// What the grammar reads.
//
// An operator, a keyword or a piece of text that means nothing is its own text. A name or a literal is its
// node already, and so is a pair of brackets with all that it holds: the scanner folds brackets from the
// inside out, so the grammar sees flat lists and never recurses on them.

import type { Eager } from '../../support/eager.js'

// biome-ignore format: a table
export type Keyword =
  | 'and' | 'as' | 'assert' | 'async' | 'await' | 'break' | 'class' | 'continue' | 'def' | 'del' | 'elif'
  | 'else' | 'except' | 'finally' | 'for' | 'from' | 'global' | 'if' | 'import' | 'in' | 'is' | 'lambda'
  | 'nonlocal' | 'not' | 'or' | 'pass' | 'raise' | 'return' | 'try' | 'while' | 'with' | 'yield'

export type Arithmetic = '+' | '-' | '*' | '/' | '//' | '%' | '@' | '**' | '<<' | '>>' | '&' | '|' | '^'

export type Sign = '-' | '+' | '~'

/** A token that is a whole operand. Parentheses make one of any expression. */
export interface Atom {
  // biome-ignore format: a table
  kind:
    | 'name' | 'int' | 'float' | 'imaginary' | 'string' | 'bytes' | 'formatted' | 'bool' | 'none' | 'ellipsis'
    | 'tuple' | 'list' | 'set' | 'dict' | 'comprehension' | 'chain' | 'unary' | 'binary' | 'comparison'
    | 'logical' | 'conditional' | 'lambda' | 'walrus' | 'await' | 'yield' | 'as' | 'at'
}

/** A token that applies to the operand before it. */
export interface Trailer {
  kind: 'attribute' | 'call' | 'index' | 'break'
}

export type OperandStart = Atom | Sign | 'not' | 'await' | 'lambda'

export type OperandEnd = Atom | Trailer

interface BracketedFields<Role, Items> {
  kind: 'bracketed'
  role: Role
  items: Items
}
/** Brackets that hold no expression. `Role` is `'parameters'`, `'type-parameters'` or `'names'`. */
export type Bracketed<Role = any, Items = any> = Eager<BracketedFields<Role, Items>>

interface NewLineFields<Line> {
  newLine: Line
}
/** The tokens after it stand on this line. `Placed` turns these into what the grammar can read. */
export type NewLine<Line = any> = Eager<NewLineFields<Line>>

interface OnLineFields<Line> {
  kind: 'on-line'
  line: Line
}
/** The operand after it stands on this line. */
export type OnLine<Line = any> = Eager<OnLineFields<Line>>
