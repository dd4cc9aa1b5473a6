// Arithmetic on sizes: literals, named sizes and the unknown size `number`.

import type { Fail } from '../support/fail.js'
import type { SizeText } from './brand.js'
import type { PolynomialOf, SizeOf } from './convert.js'
import type { PrintSize } from './dim.js'
import type { DivisionByZero, Overflow } from './messages.js'
import type { CompareDecimals } from './numbers/decimal.js'
import type {
  AddIntegers,
  CompareIntegers,
  MultiplyIntegers,
  Quotient,
  Remainder,
  SignOf,
  SubtractIntegers,
} from './numbers/integer.js'
import type { Invalid, IsLiteral, Operand } from './operand.js'
import type { Operate } from './operate.js'
import type { Explain } from './parse.js'
import type { IsInRange, LongNumber, ToNumber } from './range.js'
import type { Operator } from './tokens.js'

/**
 * The sum of two sizes. Like the other operations it is exact below 2^53, of either sign, and takes unions member
 * by member.
 *
 * @example
 * type Total = Add<4096, 1000>
 * //=> 5096
 * type Longer = Add<Dim<'T'>, 1>
 * //=> Dim<'T + 1'>
 */
export type Add<A, B> = Calculate<Operand<A>, '+', Operand<B>>

/**
 * The difference of two sizes.
 *
 * @example
 * type Short = Sub<3, 10>
 * //=> -7
 */
export type Sub<A, B> = Calculate<Operand<A>, '-', Operand<B>>

/**
 * The product of two sizes.
 *
 * @example
 * type Weights = Mul<768, 3072>
 * //=> 2359296
 * type Empty = Mul<number, 0>
 * //=> 0
 */
export type Mul<A, B> = Calculate<Operand<A>, '*', Operand<B>>

/**
 * Python's `//`, which rounds down. Division by zero is a `Fail`.
 *
 * @example
 * type Down = FloorDiv<-7, 2>
 * //=> -4
 * type Batch = FloorDiv<Dim<'B*T'>, Dim<'T'>>
 * //=> Dim<'B'>
 */
export type FloorDiv<A, B> = Calculate<Operand<A>, '//', Operand<B>>

/**
 * Python's `%`, which has the sign of the divisor.
 *
 * @example
 * type Left = Mod<-7, 3>
 * //=> 2
 */
export type Mod<A, B> = Calculate<Operand<A>, '%', Operand<B>>

/**
 * How `A` compares with `B`: `'less'`, `'equal'`, `'greater'`, or `'unknown'` if that depends on a name or on an
 * unknown size. Literals need not be whole.
 *
 * @example
 * type Order = Compare<Dim<'N + 1'>, Dim<'N'>>
 * //=> 'greater'
 */
export type Compare<A, B> = 0 extends 1 & (A | B) ? 'unknown' : CompareMembers<A, B>

type Calculate<A, Sign extends Operator, B> = A extends string
  ? B extends string
    ? ToSize<OnIntegers<A, Sign, B>, A, Sign, B>
    : CalculateOpen<A, Sign, B>
  : B extends unknown
    ? CalculateOpen<A, Sign, B>
    : never

type OnIntegers<A, Sign, B> = Sign extends '+'
  ? AddIntegers<A, B>
  : Sign extends '*'
    ? MultiplyIntegers<A, B>
    : Sign extends '-'
      ? SubtractIntegers<A, B>
      : B extends '0'
        ? false
        : Sign extends '//'
          ? Quotient<A, B>
          : Remainder<A, B>

type ToSize<Result, A, Sign extends Operator, B> = Result extends LongNumber
  ? IsInRange<Result> extends true
    ? ToNumber<Result>
    : Overflow<Describe<A, Sign, B>>
  : Result extends `${infer Value extends number}`
    ? Value
    : DivisionByZero<Describe<A, Sign, B>>

/** At least one of the operands is no literal. */
type CalculateOpen<A, Sign extends Operator, B> = A extends Fail
  ? A
  : B extends Fail
    ? B
    : A extends Invalid
      ? A['failure']
      : B extends Invalid
        ? B['failure']
        : number extends A | B
          ? OnUnknown<A, Sign, B>
          : OnPolynomials<PolynomialOf<A>, Sign, PolynomialOf<B>> extends infer Result
            ? SizeOf<Result extends string ? Explain<Result, Describe<A, Sign, B>> : Result>
            : never

/** What holds whatever the unknown size is. */
type OnUnknown<A, Sign extends Operator, B> = [Sign, B] extends ['//' | '%', '0']
  ? DivisionByZero<Describe<A, Sign, B>>
  : [A, Sign, B] extends ['0', '*' | '//' | '%', unknown] | [unknown, '*', '0'] | [unknown, '%', '1' | '-1']
    ? 0
    : number

type OnPolynomials<A, Sign extends Operator, B> = A extends unknown[]
  ? B extends unknown[]
    ? Operate<A, Sign, B>
    : B
  : A

type Describe<A, Sign extends Operator, B> = `${DescribeOperand<A>} ${Sign} ${DescribeOperand<B>}`

type DescribeOperand<Size> = Size extends string
  ? Size
  : number extends Size
    ? 'number'
    : SizeText<Size> extends `${string} ${string}`
      ? `(${PrintSize<Size>})`
      : PrintSize<Size>

type CompareMembers<A, B> = A extends number
  ? B extends number
    ? `${A}` | `${B}` extends `${bigint}`
      ? CompareIntegers<`${A}`, `${B}`>
      : IsLiteral<A> | IsLiteral<B> extends true
        ? CompareDecimals<`${A}`, `${B}`>
        : SignOfDifference<Sub<A, B>>
    : B extends Fail
      ? B
      : 'unknown'
  : A extends Fail
    ? A
    : B extends Fail
      ? B
      : 'unknown'

type SignOfDifference<Difference> = Difference extends number
  ? `${Difference}` extends `${bigint}`
    ? SignOf<`${Difference}`>
    : 'unknown'
  : 'unknown'
