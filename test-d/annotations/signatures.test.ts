// Signatures, with declared variables and with implicit ones.

import { expectTypeOf } from 'expect-type'
import type { Signs } from './fixture.js'

expectTypeOf<
  Signs<'(x: T, /, y: U = 3, *args: *Ts, k: int, **rest: str) -> tuple[T, *Ts]'>
>().toEqualTypeOf<'(x: T, /, y: U = 3, *args: *Ts, k: int, **rest: str) -> tuple[T, *Ts]'>()
expectTypeOf<Signs<'(x, *args: int)'>>().toEqualTypeOf<'(x: Unknown, *args: int) -> Unknown'>()
expectTypeOf<
  Signs<'[A: int, *Bs, **Q](f: Callable[Q, A], *args: Q.args, **kwargs: Q.kwargs) -> tuple[*Bs]'>
>().toEqualTypeOf<'(f: (**Q) -> A, **Q) -> tuple[*Bs]'>()
expectTypeOf<Signs<'(__x: int, y: int) -> None'>>().toEqualTypeOf<'(__x: int, /, y: int) -> None'>()
expectTypeOf<
  Signs<'(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]', 'extended', true>
>().toEqualTypeOf<'(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]'>()
expectTypeOf<
  Signs<'(x: Tensor[S], axis: D) -> Tensor[S.drop(D)]', 'extended', true>
>().toEqualTypeOf<'(x: Tensor[*S], axis: D) -> Tensor[S.drop(D)]'>()
expectTypeOf<
  Signs<'(x: tuple[Head, *Tail]) -> Head', 'extended', true>
>().toEqualTypeOf<'(x: tuple[Head, *Tail]) -> Head'>()
expectTypeOf<
  Signs<'(f: Callable[Q, R], *args: Q.args, **kwargs: Q.kwargs) -> R', 'extended', true>
>().toEqualTypeOf<'(f: (**Q) -> R, **Q) -> R'>()
expectTypeOf<
  Signs<'(x: Tensor[2]) -> Tensor[...]', 'extended', true>
>().toEqualTypeOf<'(x: Tensor[Literal[2]]) -> Tensor[...]'>()
expectTypeOf<Signs<'(x: Xs) -> tuple[*Xs]', 'draft-2020', true>>().toEqualTypeOf<'(x: tuple[*Xs]) -> tuple[*Xs]'>()

// Each misuse has its own sentence.
expectTypeOf<Signs<'(*args: P.args, **kwargs: P.kwargs) -> None'>>().toEqualTypeOf<
  ['paramspec: The ParamSpec "P" has no meaning here: no other parameter and no enclosing scope binds it']
>()
expectTypeOf<Signs<'(f: Callable[P, T], *args: P.args) -> None'>>().toEqualTypeOf<
  ['paramspec: *args: P.args and **kwargs: P.kwargs must stand together, with nothing between them']
>()
expectTypeOf<Signs<'(f: Callable[P, T], *args: P.args, k: int, **kwargs: P.kwargs) -> None'>>().toEqualTypeOf<
  ['paramspec: *args: P.args and **kwargs: P.kwargs must stand together, with nothing between them']
>()
expectTypeOf<Signs<'(f: Callable[P, T], x: P.args) -> None'>>().toEqualTypeOf<
  ['paramspec: P.args may only be the whole annotation of *args']
>()
expectTypeOf<Signs<'(**kwargs: Unpack[Ts]) -> None'>>().toEqualTypeOf<
  ['unpack: "Ts" cannot be unpacked here, where there must be exactly one type']
>()
expectTypeOf<Signs<'[A, A](x: A) -> None'>>().toEqualTypeOf<['type-variable: The type parameter "A" is listed twice']>()
expectTypeOf<Signs<'[A = int, B](x: A, y: B) -> None'>>().toEqualTypeOf<
  ['type-variable: "B" needs a default, since it follows a type parameter that has one']
>()
expectTypeOf<Signs<'(f: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> None', 'draft-2020'>>().toEqualTypeOf<
  ['paramspec: A parameter before P.args must be anonymous: rename "f" to "__f"']
>()
expectTypeOf<Signs<'(*args: *tuple[int, str]) -> None', 'draft-2020'>>().toEqualTypeOf<
  ['discouraged: *args is always tuple[int, str]: separate parameters would be clearer']
>()
expectTypeOf<Signs<'(*args: Ts) -> None', 'draft-2020'>>().toEqualTypeOf<
  ['unpack: The TypeVarTuple "Ts" must be unpacked, as in *Ts or tuple[*Ts]']
>()
expectTypeOf<Signs<'[A](x: A) -> A', 'draft-2021'>>().toEqualTypeOf<
  ['dialect: Type parameters cannot be listed in brackets in the draft-2021 dialect']
>()
expectTypeOf<Signs<'(x: A, y: tuple[*A]) -> None', 'extended', true>>().toEqualTypeOf<
  ['type-variable: "A" stands both for one type and, as *A, for a run of them']
>()
expectTypeOf<Signs<'[A](x: A) -> B', 'extended', true>>().toEqualTypeOf<['undefined-name: "B" is not defined']>()
expectTypeOf<Signs<'(x: Lisst[int]) -> None', 'extended', true>>().toEqualTypeOf<
  ['undefined-name: "Lisst" is not defined']
>()
