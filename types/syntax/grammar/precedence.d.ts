// Which operators bind how tightly. A level is the set of the operators that an expression at that level may hold.

export type Power = '**'
type Product = Power | Multiplier
type Sum = Product | '+' | '-'
type Shift = Sum | '<<' | '>>'
type BitwiseAnd = Shift | '&'
type BitwiseXor = BitwiseAnd | '^'
export type Bitwise = BitwiseXor | '|'
export type Comparison = Bitwise | Comparator
type Conjunction = Comparison | 'and'
export type Disjunction = Conjunction | 'or'
/** A whole expression: it may be conditional, or a lambda. */
export type Whole = Disjunction | 'if'
/** An expression that may also be an assignment with `:=`. */
export type Named = Whole | ':='

type Multiplier = '*' | '/' | '//' | '%' | '@'

/** `not` stands for `not in`. */
export type Comparator = '<' | '>' | '<=' | '>=' | '==' | '!=' | 'in' | 'not' | 'is'

/** The level of an operator's right operand. */
export interface Tighter
  extends Record<'**' | Multiplier, Power>,
    Record<'+' | '-', Product>,
    Record<'<<' | '>>', Sum>,
    Record<Comparator, Bitwise> {
  '&': Shift
  '^': BitwiseAnd
  '|': BitwiseXor
  and: Comparison
  or: Conjunction
}

/** The operators that bind just as tightly as this one, and so join it in one flat node. */
export interface Peers
  extends Record<Multiplier, Multiplier>,
    Record<'+' | '-', '+' | '-'>,
    Record<'<<' | '>>', '<<' | '>>'>,
    Record<Comparator, Comparator> {
  '**': '**'
  '&': '&'
  '^': '^'
  '|': '|'
  and: 'and'
  or: 'or'
}
