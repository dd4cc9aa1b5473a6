import { expectTypeOf } from 'expect-type'
import type { Add, Compare, Dim, Fail, FloorDiv, Mod, Mul, Sub } from '../../index.js'

// Whole numbers of either sign
expectTypeOf<[Add<0, 0>, Add<999, 1>, Add<-5, 5>, Add<-5, -7>]>().toEqualTypeOf<[0, 1000, 0, -12]>()
expectTypeOf<[Sub<1000, 1>, Sub<1, 1000>, Sub<-3, -3>, Sub<0, 4>]>().toEqualTypeOf<[999, -999, 0, -4]>()
expectTypeOf<[Mul<4096, 1024>, Mul<-3, 0>, Mul<-3, 4>, Mul<-3, -4>]>().toEqualTypeOf<[4194304, 0, -12, 12]>()

// Division rounds down, and the remainder has the divisor's sign
expectTypeOf<[FloorDiv<7, 2>, FloorDiv<-7, 2>, FloorDiv<7, -2>, FloorDiv<-7, -2>]>().toEqualTypeOf<[3, -4, -4, 3]>()
expectTypeOf<[Mod<7, 3>, Mod<-7, 3>, Mod<7, -3>, Mod<-7, -3>, Mod<-6, 3>]>().toEqualTypeOf<[1, 2, -2, -1, 0]>()
expectTypeOf<[FloorDiv<0, 5>, FloorDiv<12, 1000>, Mod<12, 1000>]>().toEqualTypeOf<[0, 0, 12]>()
expectTypeOf<FloorDiv<7, 0>>().toEqualTypeOf<Fail<'division-by-zero', '7 // 0 divides by zero'>>()
expectTypeOf<Mod<Dim<'N + 1'>, 0>>().toEqualTypeOf<Fail<'division-by-zero', '(N + 1) % 0 divides by zero'>>()

// The edge of the exact range
type TooLarge<What extends string> = Fail<'overflow', `${What} is too large: sizes must stay below 2^53`>
expectTypeOf<Add<9007199254740990, 1>>().toEqualTypeOf<9007199254740991>()
expectTypeOf<Sub<-9007199254740990, 1>>().toEqualTypeOf<-9007199254740991>()
expectTypeOf<Add<9007199254740991, 1>>().toEqualTypeOf<TooLarge<'9007199254740991 + 1'>>()
expectTypeOf<Mul<-4503599627370496, 2>>().toEqualTypeOf<TooLarge<'-4503599627370496 * 2'>>()
expectTypeOf<Sub<9007199254740992, 1>>().toEqualTypeOf<TooLarge<'9007199254740992'>>()
expectTypeOf<Mul<1e21, 0>>().toEqualTypeOf<TooLarge<'1e+21'>>()

// What is no size
type NoSize = Fail<'not-a-size', 'a size must be a whole number, a Dim or number'>
expectTypeOf<Add<1.5, 1>>().toEqualTypeOf<Fail<'not-a-size', '1.5 is not a whole number'>>()
expectTypeOf<[Add<'1', 1>, Add<1, never>, Mul<unknown, 1>, Mul<1n, 1>]>().toEqualTypeOf<
  [NoSize, NoSize, NoSize, NoSize]
>()

// A Fail passes through
type Passed = Fail<'earlier', 'it went wrong before'>
expectTypeOf<[Add<Passed, 1>, Mul<0, Passed>, Mod<1.5, Passed>, Compare<1, Passed>]>().toEqualTypeOf<
  [Passed, Passed, Passed, Passed]
>()

// Unknown sizes
expectTypeOf<[Mul<0, number>, Mul<number, 0>, FloorDiv<0, number>, Mod<number, 1>]>().toEqualTypeOf<[0, 0, 0, 0]>()
expectTypeOf<Add<number, 1>>().toEqualTypeOf<number>()
expectTypeOf<Add<any, 1>>().toEqualTypeOf<number>()
expectTypeOf<Mul<Dim<'N'>, number>>().toEqualTypeOf<number>()
expectTypeOf<Add<number & { unit: 'px' }, 1>>().toEqualTypeOf<number>()
expectTypeOf<FloorDiv<number, 0>>().toEqualTypeOf<Fail<'division-by-zero', 'number // 0 divides by zero'>>()

// Unions and enums
enum Channels {
  Grey = 1,
  Colour = 3,
}
expectTypeOf<Add<1 | 2, 10 | 20>>().toEqualTypeOf<11 | 12 | 21 | 22>()
expectTypeOf<Mul<2 | Dim<'N'>, 3>>().toEqualTypeOf<6 | Dim<'3*N'>>()
expectTypeOf<Mul<Channels, 2>>().toEqualTypeOf<2 | 6>()

// Comparison
expectTypeOf<[Compare<9, 10>, Compare<-9, -10>, Compare<4, 4>]>().toEqualTypeOf<['less', 'greater', 'equal']>()
expectTypeOf<[Compare<1.5, 10>, Compare<0.25, 0.2>, Compare<-1e-7, 0>, Compare<1e21, 99>]>().toEqualTypeOf<
  ['less', 'greater', 'less', 'greater']
>()
expectTypeOf<[Compare<Dim<'N'>, Dim<'N + 1'>>, Compare<Dim<'N'>, Dim<'N'>>]>().toEqualTypeOf<['less', 'equal']>()
expectTypeOf<Compare<Dim<'N'>, Dim<'M'>> | Compare<number, number> | Compare<any, 1>>().toEqualTypeOf<'unknown'>()
