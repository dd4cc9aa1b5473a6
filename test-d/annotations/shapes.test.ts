// Shape syntax.

import { expectTypeOf } from 'expect-type'
import type { Says } from './fixture.js'

expectTypeOf<Says<'Tensor'>>().toEqualTypeOf<'Tensor[...]'>()
expectTypeOf<Says<'Tensor[()]'>>().toEqualTypeOf<'Tensor[*tuple[()]]'>()
expectTypeOf<
  Says<'Tensor[3, Literal[4], N, "Batch", :]'>
>().toEqualTypeOf<'Tensor[Literal[3], Literal[4], N, "Batch", :]'>()
expectTypeOf<Says<'Tensor[float32, *S, 2*N + 1]'>>().toEqualTypeOf<'Tensor[float32, *S, 2*N + 1]'>()
expectTypeOf<Says<'Tensor[float32]'>>().toEqualTypeOf<'Tensor[float32, ...]'>()
expectTypeOf<Says<'Tensor[float32 | float64, 2]'>>().toEqualTypeOf<'Tensor[float32 | float64, Literal[2]]'>()
expectTypeOf<Says<'Tensor[..., N // 2, N % 2, Mul[2, N]]'>>().toEqualTypeOf<'Tensor[..., N // 2, N % 2, 2*N]'>()
expectTypeOf<Says<'Tensor[T, Shape[N, M]]'>>().toEqualTypeOf<'Tensor[T, N, M]'>()
expectTypeOf<Says<'Tensor[Ndim[3]]'>>().toEqualTypeOf<'Tensor[:, :, :]'>()
expectTypeOf<Says<'Tensor[Ndim[D + 1]]'>>().toEqualTypeOf<'Tensor[Ndim[D + 1]]'>()
expectTypeOf<Says<'Tensor[S.drop(D)]'>>().toEqualTypeOf<'Tensor[S.drop(D)]'>()
expectTypeOf<Says<'Tensor[S.insert(0).replace(D, N)]'>>().toEqualTypeOf<'Tensor[Shape[:, *S].replace(D, N)]'>()
expectTypeOf<Says<'Tensor[2*3, int, Ragged, Rgb]'>>().toEqualTypeOf<'Tensor[Literal[6], :, :, Literal[3]]'>()
expectTypeOf<Says<'Grid["int", "Take"]'>>().toEqualTypeOf<'Grid[int, "Take"]'>()
expectTypeOf<Says<'N * M'>>().toEqualTypeOf<'M*N'>()

// Each misuse has its own sentence.
expectTypeOf<Says<'Tensor[-1]'>>().toEqualTypeOf<['shape: A size is a whole number from 0 up, not -1']>()
expectTypeOf<Says<'Tensor[2 - 3]'>>().toEqualTypeOf<['shape: A size cannot be negative, and "2 - 3" is -1']>()
expectTypeOf<Says<'Tensor[list[int]]'>>().toEqualTypeOf<['shape: list[int] is not a size']>()
expectTypeOf<Says<'Tensor[N / 2]'>>().toEqualTypeOf<
  ['shape: "N / 2" is not a size: the operators are +, -, *, // and %']
>()
expectTypeOf<Says<'Tensor[1 // 0]'>>().toEqualTypeOf<['division-by-zero: 1 // 0 divides by zero']>()
expectTypeOf<Says<'Tensor[1:2]'>>().toEqualTypeOf<['shape: "1:2" is not a size']>()
expectTypeOf<Says<'Tensor[S.flip(0)]'>>().toEqualTypeOf<
  ['shape: "S.flip(0)" is not an edit of a shape: those are drop(axis), insert(axis) and replace(axis, size)']
>()
expectTypeOf<Says<'Tensor[2, float32]'>>().toEqualTypeOf<['undefined-name: "float32" is not defined']>()
expectTypeOf<Says<'Tensor[..., N, ...]'>>().toEqualTypeOf<
  ['shape: A shape may hold "..." only once: give the other run a name, as in *Rest']
>()
expectTypeOf<Says<'1 + 2'>>().toEqualTypeOf<['invalid-annotation: "1 + 2" is not a type']>()

expectTypeOf<Says<'Tensor[N, -N + 9]'>>().toEqualTypeOf<'Tensor[N, 9 - N]'>()
