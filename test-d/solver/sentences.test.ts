// What the solver says of a wrong call, whichever face asks.

import { expectTypeOf } from 'expect-type'
import type { Fail, Reveal } from '../../index.js'

type Source = `
def same[*S](a: Tensor[*S], b: Tensor[*S]) -> None: ...
def add(a: Tensor[...], b: Tensor[...]) -> Tensor[...]: ...
def matmul[I, J, K](a: Tensor[I, J], b: Tensor[J, K]) -> Tensor[I, K]: ...
def heads[H, D](x: Tensor[H*D], h: H) -> Tensor[H, D]: ...
def drop[N, K](x: Tensor[N], k: K) -> Tensor[N - K]: ...
def between[*A, *B, X](x: Tensor[*A, X, *B], at: Tensor[X]) -> Tensor[*A]: ...
def option(x: int, /, *, flag: bool = False) -> None: ...
@overload
def trace[N](m: Tensor[N]) -> int: ...
@overload
def trace[N](m: Tensor[N, N]) -> int: ...
def trace(m): ...
vector: Tensor[4]
matrix: Tensor[2, 3]
`
type Said<Call> = Reveal<Source, Call> extends Fail<string, infer Message> ? Message : 'no error'

expectTypeOf<Said<'same(matrix, vector)'>>().toEqualTypeOf<'*S is [2, 3] in a but [4] in b'>()
expectTypeOf<
  Said<'add(matrix, vector)'>
>().toEqualTypeOf<'the axes of ... are [2, 3] in a but [4] in b, and these do not broadcast'>()
expectTypeOf<Said<'matmul(matrix, matrix)'>>().toEqualTypeOf<'J is 3 in a [2, 3] but 2 in b [2, 3]'>()
expectTypeOf<
  Said<'matmul(matrix, vector)'>
>().toEqualTypeOf<'b must be Tensor[J, K], not Tensor[4]: it has 1 axis, not 2'>()
expectTypeOf<Said<'heads(vector, 3)'>>().toEqualTypeOf<'H*D cannot be 4 in x [4] when H is 3'>()
expectTypeOf<Said<'drop(vector, 5)'>>().toEqualTypeOf<'the result would be Tensor[-1], and a size cannot be negative'>()
expectTypeOf<
  Said<'between(matrix, vector)'>
>().toEqualTypeOf<'x must be Tensor[*A, X, *B], not Tensor[2, 3]: no split of it fits when X is 4'>()

// Of two overloads that fail on one argument, that of the right rank is the closer.
expectTypeOf<
  Said<'trace(matrix)'>
>().toEqualTypeOf<'no overload matches; in the closest, N is 2 but also 3 in m [2, 3]'>()

expectTypeOf<Said<'option()'>>().toEqualTypeOf<'the argument for x is missing'>()
expectTypeOf<Said<'option(x=1)'>>().toEqualTypeOf<'x must be passed by position'>()
expectTypeOf<Said<'option(1, flg=True)'>>().toEqualTypeOf<'no parameter is named flg'>()
expectTypeOf<Said<'option(1, flag=True)'>>().toEqualTypeOf<'no error'>()
