import { expectTypeOf } from 'expect-type'
import type { Dim, Fail } from '../../index.js'
import type { SolveSize } from '../../types/arithmetic/solve.js'

type Solve<Expression extends string, Value> = SolveSize<Dim<Expression>, 'N', Value>
type None<Equation extends string> = Fail<'no-solution', `no size N makes ${Equation}`>

expectTypeOf<[Solve<'12*N', 768>, Solve<'2*N + 1', 1>, Solve<'10 - N', 3>]>().toEqualTypeOf<[64, 0, 7]>()
expectTypeOf<Solve<'7*N', 768>>().toEqualTypeOf<None<'7*N equal 768'>>()
expectTypeOf<Solve<'N + 1', 0>>().toEqualTypeOf<None<'N + 1 equal 0'>>()

// Among other names
expectTypeOf<Solve<'H*N', Dim<'D*H'>>>().toEqualTypeOf<Dim<'D'>>()
expectTypeOf<Solve<'N + 1', Dim<'T'>>>().toEqualTypeOf<Dim<'T - 1'>>()
expectTypeOf<Solve<'H*N + N', Dim<'3*H + 3'>>>().toEqualTypeOf<3>()
expectTypeOf<Solve<'2*N', Dim<'T'>>>().toEqualTypeOf<None<'2*N equal T'>>()

// Powers
expectTypeOf<[Solve<'N*N', 196>, Solve<'N*N*N + N', 1010>, Solve<'N*N', 0>]>().toEqualTypeOf<[14, 10, 0]>()
expectTypeOf<Solve<'N*N', 50>>().toEqualTypeOf<None<'N*N equal 50'>>()

// Not settled, or out of reach
expectTypeOf<Solve<'N // 2', 3>>().toEqualTypeOf<number>()
expectTypeOf<Solve<'N % 2', 1>>().toEqualTypeOf<number>()
expectTypeOf<Solve<'2*N', number>>().toEqualTypeOf<number>()
expectTypeOf<Solve<'N % 2', 2>>().toEqualTypeOf<None<'N % 2 equal 2'>>()
expectTypeOf<Solve<'2*(N // 2)', 7>>().toEqualTypeOf<None<'2*(N // 2) equal 7'>>()
