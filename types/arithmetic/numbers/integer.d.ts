// Whole numbers of either sign and any size, as decimal text. Division is Python's: it rounds down.

import type { DivideNaturals, Division } from './division.js'
import type { AddNaturals, MultiplyNaturals, SubtractNaturals } from './natural.js'

export type Negate<A> = A extends `-${infer Magnitude}` ? Magnitude : A extends '0' ? A : `-${A & string}`

export type Magnitude<A> = A extends `-${infer Digits}` ? Digits : A

export type AddIntegers<A, B> = A extends `-${infer Left}`
  ? B extends `-${infer Right}`
    ? Negate<AddNaturals<Left, Right>>
    : SubtractNaturals<B, Left>
  : B extends `-${infer Right}`
    ? SubtractNaturals<A, Right>
    : AddNaturals<A, B>

export type SubtractIntegers<A, B> = AddIntegers<A, Negate<B>>

export type MultiplyIntegers<A, B> = A extends '1'
  ? B
  : B extends '1'
    ? A
    : A extends `-${infer Left}`
      ? B extends `-${infer Right}`
        ? MultiplyNaturals<Left, Right>
        : Negate<MultiplyNaturals<Left, B>>
      : B extends `-${infer Right}`
        ? Negate<MultiplyNaturals<A, Right>>
        : MultiplyNaturals<A, B>

/** Python's `divmod`: the remainder has the sign of `B`, which is not zero. */
export type DivideIntegers<A, B> = B extends `-${infer Right}`
  ? DivideByNatural<Negate<A>, Right> extends Division<infer Quotient, infer Remainder>
    ? Division<Quotient, Negate<Remainder>>
    : never
  : DivideByNatural<A, B>

type DivideByNatural<A, B> = B extends '1'
  ? Division<A, '0'>
  : A extends `-${infer Left}`
    ? DivideNaturals<Left, B> extends Division<infer Quotient, infer Remainder>
      ? Remainder extends '0'
        ? Division<Negate<Quotient>, '0'>
        : Division<Negate<AddNaturals<Quotient, '1'>>, SubtractNaturals<B, Remainder>>
      : never
    : DivideNaturals<A, B>

export type Quotient<A, B> = DivideIntegers<A, B> extends Division<infer Result, any> ? Result : never

export type Remainder<A, B> = DivideIntegers<A, B> extends Division<any, infer Result> ? Result : never

/** The greatest common divisor, which is never negative. */
export type Gcd<A, B> = B extends '0' ? Magnitude<A> : Gcd<B, Remainder<A, B>>

/** How a number compares with zero. */
export type SignOf<A> = A extends '0' ? 'equal' : A extends `-${string}` ? 'less' : 'greater'

export type CompareIntegers<A, B> = SignOf<SubtractIntegers<A, B>>
