import { expectTypeOf } from 'expect-type'
import type { Add, Dim, Fail, FloorDiv, Mul, NamedSize, Sub } from '../../index.js'
import type { PrintSize, SizeText } from '../../types/arithmetic/dim.js'

type Text<Expression extends string> = SizeText<Dim<Expression>>
type Message<Expression extends string> = Extract<Dim<Expression>, Fail>['message']

// One canonical text
expectTypeOf<Text<' T * B '>>().toEqualTypeOf<'B*T'>()
expectTypeOf<Text<'(N + 1)*(N - 1)'>>().toEqualTypeOf<'N*N - 1'>()
expectTypeOf<Text<'1 + B + A + B*A'>>().toEqualTypeOf<'A*B + A + B + 1'>()
expectTypeOf<Text<'-N + 5'>>().toEqualTypeOf<'5 - N'>()
expectTypeOf<Text<'β*α'>>().toEqualTypeOf<'α*β'>()
expectTypeOf<[Dim<'2*3'>, Dim<'N - N'>, Dim<'-7 // 2'>, Dim<'8 // -2*3'>]>().toEqualTypeOf<[6, 0, -4, -12]>()

// Quotients and remainders
expectTypeOf<Text<'(4*N + 2) // 2'>>().toEqualTypeOf<'2*N + 1'>()
expectTypeOf<Text<'B*T // T'>>().toEqualTypeOf<'B'>()
expectTypeOf<Text<'(N*N - 1) // (N + 1)'>>().toEqualTypeOf<'N - 1'>()
expectTypeOf<Text<'2*(N // 2)'>>().toEqualTypeOf<'2*(N // 2)'>()
expectTypeOf<Text<'B*T // (2*T)'>>().toEqualTypeOf<'B // 2'>()
expectTypeOf<Text<'(2*N + 1) // 4'>>().toEqualTypeOf<'N // 2'>()
expectTypeOf<Text<'N // 2 // 2'>>().toEqualTypeOf<'N // 4'>()
expectTypeOf<Text<'(N + 2) % 2'>>().toEqualTypeOf<'N % 2'>()
expectTypeOf<[Dim<'(2*N + 1) % 2'>, Dim<'B*T % T'>]>().toEqualTypeOf<[1, 0]>()

// Operations agree with expressions
expectTypeOf<Mul<Dim<'T'>, Dim<'B'>>>().toEqualTypeOf<Dim<'B*T'>>()
expectTypeOf<FloorDiv<Mul<Dim<'B*T'>, 768>, Mul<12, 64>>>().toEqualTypeOf<Dim<'B*T'>>()
expectTypeOf<Sub<Add<Dim<'N // 2'>, 3>, Dim<'N // 2'>>>().toEqualTypeOf<3>()

// A Dim is a number that nothing else fits
expectTypeOf<Dim<'N'>>().toExtend<number>()
expectTypeOf<Dim<'N'>>().not.toExtend<Dim<'M'>>()
expectTypeOf<3>().not.toExtend<Dim<'N'>>()
expectTypeOf<Dim<string>>().toEqualTypeOf<number>()
expectTypeOf<Dim<`N${number}`>>().toEqualTypeOf<number>()

// Rigid variables
expectTypeOf<NamedSize<'B@f'>>().not.toExtend<Dim<'B'>>()
expectTypeOf<PrintSize<Mul<NamedSize<'T@f'>, Add<NamedSize<'B@f'>, 1>>>>().toEqualTypeOf<'B*T + T'>()
expectTypeOf<PrintSize<Add<Mul<NamedSize<'S@f[i0 + 1:-1]'>, 2>, 1>>>().toEqualTypeOf<'2*S[i0 + 1:-1] + 1'>()
expectTypeOf<FloorDiv<Mul<NamedSize<'*B@f'>, 6>, NamedSize<'*B@f'>>>().toEqualTypeOf<6>()

// Malformed text
expectTypeOf<Message<''>>().toEqualTypeOf<'"" is not a size: expected a name or a number at the end'>()
expectTypeOf<Message<'N / 2'>>().toEqualTypeOf<'"N / 2" is not a size: sizes are divided with "//"'>()
expectTypeOf<Message<'N**2'>>().toEqualTypeOf<'"N**2" is not a size: write a power as a product, like N*N'>()
expectTypeOf<Message<'(N'>>().toEqualTypeOf<'"(N" is not a size: a "(" is not closed'>()
expectTypeOf<Message<'N)'>>().toEqualTypeOf<'"N)" is not a size: a ")" closes nothing'>()
expectTypeOf<Message<'2N'>>().toEqualTypeOf<'"2N" is not a size: expected a name or a whole number, not "2N"'>()
expectTypeOf<Message<'N M'>>().toEqualTypeOf<'"N M" is not a size: expected +, -, *, // or % before "M"'>()
expectTypeOf<Message<'0x10'>>().toEqualTypeOf<'"0x10" is not a size: write 0x10 in decimal'>()
expectTypeOf<Message<'N // (M - M)'>>().toEqualTypeOf<'N // (M - M) divides by zero'>()

// Limits
type Sum = '(a + b + c + d + e + f + g + h)'
expectTypeOf<Dim<`${Sum}*${Sum}*${Sum}`>['code']>().toEqualTypeOf<'limit'>()
expectTypeOf<Dim<'9007199254740991*N + N'>['code']>().toEqualTypeOf<'overflow'>()

expectTypeOf<Dim<never>>().toEqualTypeOf<Dim<''>>()
