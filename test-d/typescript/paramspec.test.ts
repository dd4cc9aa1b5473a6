// Decorators keep the parameters of a function, and the shape checks of an `Fn`.

import { expectTypeOf } from 'expect-type'
import type { Fn, Tensor } from '../../index.js'
import { def, map, matmul, numbers, of, strings, t, zeros } from './fixture.js'

// Written with `Define`.
export const mlp = def('(x: Tensor[*B, D], u: Tensor[D, H], v: Tensor[H, O]) -> Tensor[*B, O]', (x, u, v) =>
  matmul(matmul(x, u), v),
)
declare const split: Fn<'(x: Tensor[*B, T, H*D], h: H) -> Tensor[*B, H, T, D]'>
export const retry = def(
  '(f: Callable[P, R]) -> Callable[P, R]',
  (f) =>
    (...args) =>
      f(...args),
)
expectTypeOf(retry((name: string, times?: number, ...rest: boolean[]) => 1)).toEqualTypeOf<
  (name: string, times?: number | undefined, ...rest: boolean[]) => number
>()
expectTypeOf(retry(matmul)).toEqualTypeOf<Fn<'(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]'>>()
expectTypeOf(retry(matmul)(t(2, 3), t(3, 4))).toEqualTypeOf<Tensor<[2, 4]>>()
// @ts-expect-error at `t(4, 4)`: J is 3 in a [2, 3] but 4 in b [4, 4]
retry(matmul)(t(2, 3), t(4, 4))
expectTypeOf(retry(retry(mlp))(t(8, 3), t(3, 4), t(4, 5))).toEqualTypeOf<Tensor<[8, 5]>>()
expectTypeOf(retry(split)(t(2, 5, 768), 12)).toEqualTypeOf<Tensor<[2, 12, 5, 64]>>()
expectTypeOf(retry(zeros)(2, 3)).toEqualTypeOf<Tensor<[2, 3]>>()
expectTypeOf(retry(() => {})).toEqualTypeOf<() => void>()
// @ts-expect-error at `3`: f must be (**P) -> R, not 3
retry(3)
def(
  '(f: Callable[P, R]) -> Callable[P, R]',
  (f) =>
    (...args) =>
      // @ts-expect-error at `f()`: Expected 1 arguments, but got 0
      f(),
)
// @ts-expect-error at `() => 1`: the result must be (P.args) -> R, not () => number: number is not R
def('(f: Callable[P, R]) -> Callable[P, R]', (f) => () => 1)
expectTypeOf(
  def('(f: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R', (f, ...args) => f(...args))((a: number) => 'x', 1),
).toEqualTypeOf<string>()
expectTypeOf(
  def(
    '(f: Callable[Concatenate[int, P], R]) -> Callable[P, R]',
    (f) =>
      (...args) =>
        f(1, ...args),
  )((n: number, s: string, b?: boolean) => s),
).toEqualTypeOf<(s: string, b?: boolean | undefined) => string>()
expectTypeOf(retry(map)).toEqualTypeOf<Fn<'(f: Callable[[*Ts], R], *xs: *Map[Iterable, *Ts]) -> list[R]'>>()

// Concatenate.
declare const bind: Fn<'(f: Callable[Concatenate[A, P], R], a: A) -> Callable[P, R]'>
expectTypeOf(bind((a: number, b: string, c?: boolean) => a, 1)).toEqualTypeOf<
  (b: string, c?: boolean | undefined) => number
>()
expectTypeOf(bind(matmul, t(2, 3))(t(3, 4))).toEqualTypeOf<Tensor<[2, 4]>>()
// @ts-expect-error at `t(4, 4)`: b must be Tensor[3, K], not Tensor[4, 4]: 4 is not 3
bind(matmul, t(2, 3))(t(4, 4))
declare const prepend: Fn<'(f: Callable[P, R]) -> Callable[Concatenate[str, P], Awaitable[R]]'>
expectTypeOf(prepend((a: number, c?: boolean) => a)).toEqualTypeOf<
  (a0: string, a: number, c?: boolean | undefined) => PromiseLike<number>
>()
expectTypeOf(prepend(matmul)('a', t(2, 3), t(3, 4))).toEqualTypeOf<PromiseLike<Tensor<[2, 4]>>>()

// A factory of decorators.
declare const retrying: Fn<'(times: int) -> Callable[[Callable[P, R]], Callable[P, R]]'>
expectTypeOf(retrying(3)((a: number, c?: boolean, ...r: string[]) => a)).toEqualTypeOf<
  (a: number, c?: boolean | undefined, ...r: string[]) => number
>()
expectTypeOf(retrying(3)(matmul)(t(2, 3), t(3, 4))).toEqualTypeOf<Tensor<[2, 4]>>()
expectTypeOf(retrying(3)(map)((n, s) => s.repeat(n), numbers, strings)).toEqualTypeOf<string[]>()
expectTypeOf(retrying(3)((a: number) => 'x')).toEqualTypeOf<(a: number) => string>()
expectTypeOf(retrying(3)((a = 1) => a)).toEqualTypeOf<(a?: number | undefined) => number>()
expectTypeOf(retrying(3)(({ a }: { a: 1 }, [b]: [2]) => a)).toEqualTypeOf<(a0: { a: 1 }, a1: [2]) => 1>()
expectTypeOf(retrying(3)(of<(...a: [...number[], string]) => void>())).toEqualTypeOf<
  (...args: [...number[], string]) => void
>()
expectTypeOf(retrying(3)(of<(this: Date, a: 1) => void>())).toEqualTypeOf<(a: 1) => void>()
expectTypeOf(retrying(3)(of<any>())).toEqualTypeOf<(...args: any[]) => any>()
expectTypeOf(retrying(3)(of<Fn<'(x: Tensor[N], *, k: K) -> Tensor[N*K]'>>())(t(2), { k: 3 })).toEqualTypeOf<
  Tensor<[6]>
>()
expectTypeOf(
  retrying(3)(of<Fn<['(x: Tensor[N]) -> Tensor[N, N]', '(x: Tensor[N, N]) -> Tensor[N]']>>())(t(2, 2)),
).toEqualTypeOf<Tensor<[2]>>()
expectTypeOf(retrying(3)(of<Fn<'(name: str, times: int = 1) -> str'>>())).toEqualTypeOf<
  (name: string, a1?: number | undefined) => string
>()

// Passing the arguments on.
declare const call: Fn<'(f: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R'>
expectTypeOf(call((a: number, b?: string) => a, 1)).toEqualTypeOf<number>()
// @ts-expect-error at `'x'`: argument 2 must be number, not 'x'
call((a: number, b?: string) => a, 'x')
// @ts-expect-error at `(a: number, b?: string)`: an argument of type number is missing
call((a: number, b?: string) => a)
// @ts-expect-error at `2`: too many arguments: 2 positional arguments are expected
call((a: number, b?: string) => a, 1, 'a', 2)
expectTypeOf(call(matmul, t(2, 3), t(3, 4))).toEqualTypeOf<Tensor<[2, 4]>>()
// @ts-expect-error at `t(4, 4)`: J is 3 but also 4 in b [4, 4]
call(matmul, t(2, 3), t(4, 4))
declare const call2: Fn<'(f: Callable[P, R], *args: P.args) -> R'>
expectTypeOf(call2((a: number, b?: string) => a, 1)).toEqualTypeOf<number>()
expectTypeOf(call(zeros, 2, 3)).toEqualTypeOf<Tensor<[2, 3]>>()

// A returned Callable is generic in what only it mentions.
declare const cnst: Fn<'(x: T) -> Callable[[U], tuple[T, U]]'>
expectTypeOf(cnst(1)('a')).toEqualTypeOf<[number, string]>()
declare const nested: Fn<'(w: Tensor[D, H]) -> tuple[Callable[[Tensor[*B, D]], Tensor[*B, H]], int]'>
expectTypeOf(nested(t(3, 4))[0](t(7, 3))).toEqualTypeOf<Tensor<[7, 4]>>()
expectTypeOf(of<Fn<'(x: int) -> Callable[[T], T] | None'>>()(1)!('a')).toEqualTypeOf<string>()
