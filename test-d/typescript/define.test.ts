// `Define`: a body is checked once, with its variables rigid.

import { expectTypeOf } from 'expect-type'
import type { Dim, Fn, Tensor } from '../../index.js'
import { add, def, matmul, of, t, transpose, zeros } from './fixture.js'

// Callers get their own sizes back.
export const mlp = def('(x: Tensor[*B, D], u: Tensor[D, H], v: Tensor[H, O]) -> Tensor[*B, O]', (x, u, v) =>
  matmul(matmul(x, u), v),
)
expectTypeOf(mlp(t(8, 2, 3), t(3, 4), t(4, 5))).toEqualTypeOf<Tensor<[8, 2, 5]>>()
expectTypeOf(mlp(t(3), t(3, 4), t(4, 5))).toEqualTypeOf<Tensor<[5]>>()
// @ts-expect-error at `t(4, 5)`: D is 3 in x [8, 3] but 4 in u [4, 5]
mlp(t(8, 3), t(4, 5), t(3, 4))

// A body that is right only for some sizes is an error.
// @ts-expect-error at `v`: J is D in a [*B, D] but H in b [H, O]
def('(x: Tensor[*B, D], u: Tensor[D, H], v: Tensor[H, O]) -> Tensor[*B, O]', (x, u, v) => matmul(matmul(x, v), u))
// @ts-expect-error at `matmul(x, u)`: the result must be Tensor[*B, O], not Tensor[*B, H]: H is not O
def('(x: Tensor[*B, D], u: Tensor[D, H], v: Tensor[H, O]) -> Tensor[*B, O]', (x, u, v) => matmul(x, u))
// @ts-expect-error at `(x, u) => {`: the result must be Tensor[*B, D], not Tensor[*B, H]: H is not D
def('(x: Tensor[*B, D], u: Tensor[D, H]) -> Tensor[*B, D]', (x, u) => {
  const y = matmul(x, u)
  return y
})
// @ts-expect-error at `transpose(x)`: the result must be Tensor[N, M], not Tensor[M, N]: M is not N
def('(x: Tensor[N, M]) -> Tensor[N, M]', (x) => transpose(x))
// @ts-expect-error at `t(3)`: the result must be Tensor[N], not Tensor[3]: 3 is not N
def('(x: Tensor[N]) -> Tensor[N]', (x) => t(3))
// @ts-expect-error at `x`: the result must be Tensor[N], not Tensor[*B, N]
def('(x: Tensor[*B, N]) -> Tensor[N]', (x) => x)
// @ts-expect-error at `x`: the result must be Tensor[int32, N], not Tensor[float32, N]: float32 is not int32
def('(x: Tensor[float32, N]) -> Tensor[int32, N]', (x) => x)
// @ts-expect-error at `(Math.random() ? y : x)`: the result must be Tensor[N], not Tensor[M]: M is not N
def('(x: Tensor[N], y: Tensor[M]) -> Tensor[N]', (x, y) => (Math.random() ? y : x))

// A named axis is not the variable of that name.
// @ts-expect-error at `of<Tensor<[Dim<'N'>]>>()`: the result must be Tensor[N], not Tensor[N]: that N is not the N of this signature
def('(x: Tensor[N]) -> Tensor[N]', (x) => of<Tensor<[Dim<'N'>]>>())
// @ts-expect-error at `of<Tensor<[Dim<'B'>, 3]>`: the axes of ... are [B, Literal[3]] in a [B, 3] but ["B", Literal[3]] in b [B, 3], and these do not broadcast
def('(x: Tensor[B, 3]) -> Tensor[B, 3]', (x) => add(x, of<Tensor<[Dim<'B'>, 3]>>()))
def('(x: Tensor["B", 3]) -> Tensor["B", 3]', (x) => add(x, of<Tensor<[Dim<'B'>, 3]>>()))

// What is unknown fits.
def('(x: Tensor[N]) -> Tensor[N]', (x) => of<Tensor>())
def('(x: Tensor[N]) -> Tensor[N]', (x) => of<Tensor<[number]>>())
def('(x: Tensor[N]) -> Tensor[N]', (x) => of<any>())
def('(x: Tensor[N]) -> Tensor[N]', (x) => {
  throw new Error()
})

// Other kinds of body.
// @ts-expect-error at `(x) => {}`: the result must be Tensor[N], not
def('(x: Tensor[N]) -> Tensor[N]', (x) => {})
// @ts-expect-error at `3`: is not assignable
def('(x: Tensor[N]) -> Tensor[N]', 3)
// @ts-expect-error at `(x: Tensor<[3]>) => x`: is not assignable
def('(x: Tensor[N]) -> Tensor[N]', (x: Tensor<[3]>) => x)
def('(x: Tensor[N]) -> Tensor[N]', <X>(x: X) => x)
def('(x: Tensor[N]) -> Tensor[N]', function (x) {
  return x
})
def('(x: Tensor[N, N]) -> Tensor[N, N]', transpose)
// @ts-expect-error at `transpose`: the body must be (Tensor[N, M]) -> Tensor[N, M], not (a: Tensor[*B, I, J]) -> Tensor[*B, J, I]: M is not N
def('(x: Tensor[N, M]) -> Tensor[N, M]', transpose)
def('(x: Tensor[N, M]) -> Tensor[M, N]', transpose)

// Sizes as values.
def('(x: Tensor[N, M]) -> Tensor[M, M]', (x) => zeros(x.shape[1], x.shape[1]))
def('(x: Tensor[*S]) -> Tensor[*S]', (x) => zeros(...x.shape))
def('(x: Tensor[*S], n: N) -> Tensor[N, *S]', (x, n) => zeros(n, ...x.shape))
def('(x: Tensor[N]) -> N', (x) => x.shape[0])
def('(x: Tensor[N]) -> int', (x) => x.shape[0] + 1)
def('(n: N) -> Tensor[N]', (n) => ({ shape: [n] }))

// Broadcasting.
def('(x: Tensor[..., I], y: Tensor[..., I]) -> Tensor[..., I]', (x, y) => add(x, y))
// @ts-expect-error at `x`: the result must be Tensor[...x|y, I], not Tensor[...x, I]: its ... must be those of all parameters, broadcast together
def('(x: Tensor[..., I], y: Tensor[..., I]) -> Tensor[..., I]', (x, y) => x)
def('(x: Tensor[..., I]) -> Tensor[..., I]', (x) => x)
def('(x: Tensor[*B, D], b: Tensor[D]) -> Tensor[*B, D]', (x, b) => add(x, b))
// @ts-expect-error at `b`: the axes of ... are [*B] in a but [*C] in b, and these do not broadcast
def('(x: Tensor[*B], b: Tensor[*C]) -> Tensor[*B]', (x, b) => add(x, b))
// @ts-expect-error at `b`: the axes of ... are [N] in a but [M] in b, and these do not broadcast
def('(x: Tensor[N], b: Tensor[M]) -> Tensor[N]', (x, b) => add(x, b))

// Arithmetic.
declare const split: Fn<'(x: Tensor[*B, T, H*D], h: H) -> Tensor[*B, H, T, D]'>
declare const merge: Fn<'(x: Tensor[*B, H, T, D]) -> Tensor[*B, T, H*D]'>
export const round = def('(x: Tensor[*B, T, H*D], h: H) -> Tensor[*B, T, H*D]', (x, h) => merge(split(x, h)))
expectTypeOf(round(t(2, 5, 768), 12)).toEqualTypeOf<Tensor<[2, 5, 768]>>()

// Types that are not sizes.
// @ts-expect-error at `y`: the result must be T, not U
def('(x: T, y: U) -> T', (x, y) => y)
expectTypeOf(def('(x: T, y: U) -> tuple[U, T]', (x, y) => [y, x])(1, 'a')).toEqualTypeOf<[string, number]>()
// @ts-expect-error at `3`: the result must be T, not number
def('(x: T) -> T', (x) => 3)
expectTypeOf(def('[T: str](x: T) -> int', (x) => x.length)('a')).toEqualTypeOf<number>()
expectTypeOf(def('[T: (str, int)](x: T) -> T', (x) => x)('a')).toEqualTypeOf<string>()
expectTypeOf(def('(xs: list[T]) -> T | None', (xs) => xs[0])([1])).toEqualTypeOf<number | undefined>()
expectTypeOf(def('(*args: *Ts) -> tuple[*Ts]', (...args) => args)(1, 'a')).toEqualTypeOf<[number, string]>()
expectTypeOf(def('(x: T, *args: *Ts) -> tuple[*Ts, T]', (x, ...args) => [...args, x])(1, 'a')).toEqualTypeOf<
  [string, number]
>()
// @ts-expect-error at `[x, ...args]`: the result must be tuple[*Ts, T], not [T, *Ts]: Ts[-1] is not T
def('(x: T, *args: *Ts) -> tuple[*Ts, T]', (x, ...args) => [x, ...args])
def('(x: int, y: int = 2, *, k: str = "a") -> str', (x, y = 2, { k = 'a' } = {}) => k.repeat(x + y))
expectTypeOf(def('(x: int) -> None', (x) => {})(1)).toEqualTypeOf<undefined>()
expectTypeOf(def('(x: T) -> None', (x) => {})(1)).toEqualTypeOf<undefined>()
expectTypeOf(def('(x: T) -> Awaitable[T]', async (x) => x)(1)).toEqualTypeOf<PromiseLike<number>>()
expectTypeOf(
  def('(x: T) -> Iterable[T]', function* (x) {
    yield x
  })(1),
).toEqualTypeOf<Iterable<number>>()
expectTypeOf(def('(x: T) -> Literal["a"]', (x) => 'a')(1)).toEqualTypeOf<'a'>()
expectTypeOf(def('(x: T) -> dict[str, T]', (x) => ({ a: x }))(1)).toEqualTypeOf<Record<string, number>>()
expectTypeOf(def('() -> int', () => 1)()).toEqualTypeOf<number>()
// @ts-expect-error at `'a'`: the result must be int, not string
def('() -> int', () => 'a')

// Control flow and recursion.
expectTypeOf(
  def('(x: Tensor[N], y: Tensor[N] | None = None) -> Tensor[N]', (x, y) => (y ? add(x, y) : x))(t(3)),
).toEqualTypeOf<Tensor<[3]>>()
expectTypeOf(
  def('(xs: list[Tensor[N]], z: Tensor[N]) -> Tensor[N]', (xs, z) => xs.reduce((a, b) => add(a, b), z))([t(3)], t(3)),
).toEqualTypeOf<Tensor<[3]>>()
expectTypeOf(
  def('(x: Tensor[N], z: Tensor[N]) -> Tensor[N]', (x, z) => {
    let h = x
    for (let i = 0; i < 3; i++) h = add(h, z)
    return h
  })(t(3), t(3)),
).toEqualTypeOf<Tensor<[3]>>()
export const rec2: Fn<'(x: Tensor[N], k: int) -> Tensor[N]'> = def('(x: Tensor[N], k: int) -> Tensor[N]', (x, k) =>
  k ? rec2(x, k - 1) : x,
)

// One within another.
// @ts-expect-error at `x`: the result must be Tensor[N], not Tensor[N]: that N is not the N of this signature
def('(x: Tensor[N]) -> Tensor[N]', (x) => def('(y: Tensor[N], k: int) -> Tensor[N]', (y) => x)(x, 1))
expectTypeOf(
  def('(x: Tensor[N]) -> Tensor[N]', (x) => def('(y: Tensor[N], k: int) -> Tensor[N]', (y) => y)(x, 1))(t(3)),
).toEqualTypeOf<Tensor<[3]>>()

// A returned Callable.
declare const lin: Fn<'(a: Tensor[*B, J], b: Tensor[J, K]) -> Tensor[*B, K]'>
export const layer = def('(w: Tensor[D, H]) -> Callable[[Tensor[*B, D]], Tensor[*B, H]]', (w) => (x) => lin(x, w))
export const l = layer(t(3, 4))
expectTypeOf(l).toEqualTypeOf<Fn<'(arg0: Tensor[*B, 3], /) -> Tensor[*B, 4]'>>()
expectTypeOf(l(t(8, 3))).toEqualTypeOf<Tensor<[8, 4]>>()
expectTypeOf(l(t(3))).toEqualTypeOf<Tensor<[4]>>()
// @ts-expect-error at `t(8, 4)`: arg0 must be Tensor[*B, 3], not Tensor[8, 4]: 4 is not 3
l(t(8, 4))
// @ts-expect-error at `(x) => lin(x, w)`: the result must be (Tensor[*B, D]) -> Tensor[*B, D], not (Tensor[*B, D]) => Tensor[*B, H]: H is not D
def('(w: Tensor[D, H]) -> Callable[[Tensor[*B, D]], Tensor[*B, D]]', (w) => (x) => lin(x, w))
expectTypeOf(
  def('(w: Tensor[D, H]) -> tuple[Callable[[Tensor[*B, D]], Tensor[*B, H]], int]', (w) => [(x) => lin(x, w), 1])(
    t(3, 4),
  )[0](t(7, 3)),
).toEqualTypeOf<Tensor<[7, 4]>>()
expectTypeOf(
  def('(f: Callable[[Tensor[N]], Tensor[M]], x: Tensor[N]) -> Tensor[M]', (f, x) => f(x))((v) => zeros(5), t(3)),
).toEqualTypeOf<Tensor<[5]>>()

// Splitting a rigid run.
declare const head: Fn<'(x: Tensor[D, *Ds]) -> Tensor[D]'>
declare const tail: Fn<'(x: Tensor[D, *Ds]) -> Tensor[*Ds]'>
declare const cons: Fn<'(a: Tensor[D], x: Tensor[*Ds]) -> Tensor[D, *Ds]'>
expectTypeOf(def('(x: Tensor[*Ds, N]) -> Tensor[*Ds, N]', (x) => cons(head(x), tail(x)))(t(1, 2, 3))).toEqualTypeOf<
  Tensor<[1, 2, 3]>
>()
expectTypeOf(def('(x: Tensor[*Ds]) -> Tensor[*Ds]', (x) => cons(head(x), tail(x)))(t(1, 2, 3))).toEqualTypeOf<
  Tensor<[1, 2, 3]>
>()
// @ts-expect-error at `tail(x)`: the result must be Tensor[*Ds, N], not Tensor[*Ds[1:], N]: *Ds[1:] is not *Ds
def('(x: Tensor[*Ds, N]) -> Tensor[*Ds, N]', (x) => tail(x))
expectTypeOf(def('(x: Tensor[*Ds, N]) -> Tensor[*Ds[1:], N]', (x) => tail(x))(t(1, 2, 3))).toEqualTypeOf<
  Tensor<[2, 3]>
>()
expectTypeOf(def('(x: Tensor[*Ds, N]) -> Tensor[Ds[0]]', (x) => head(x))(t(1, 2, 3))).toEqualTypeOf<Tensor<[1]>>()
// @ts-expect-error at `t(3)`: Ds is [], which has no item 0
def('(x: Tensor[*Ds, N]) -> Tensor[Ds[0]]', (x) => head(x))(t(3))
declare const rot: Fn<'(x: tuple[V, *Vs]) -> tuple[*Vs, V]'>
declare const unrot: Fn<'(x: tuple[*Vs, V]) -> tuple[V, *Vs]'>
expectTypeOf(def('(x: tuple[*Ds, D]) -> tuple[*Ds, D]', (x) => unrot(rot(x)))([1, 'a', true])).toEqualTypeOf<
  [number, string, boolean]
>()
expectTypeOf(def('(x: tuple[*Ds, D]) -> tuple[*Ds[1:], D, Ds[0]]', (x) => rot(x))([1, 'a', true])).toEqualTypeOf<
  [string, boolean, number]
>()
// @ts-expect-error at `rot(x)`: the result must be tuple[*Ds, D], not [*Ds[1:], D, Ds[0]]: Ds[0] is not D
def('(x: tuple[*Ds, D]) -> tuple[*Ds, D]', (x) => rot(x))

// Overloads share one body.
def(['(x: int) -> int', '(x: str) -> str'], (x) => x)
expectTypeOf(def(['(x: int) -> int', '(x: str) -> str'], (x) => x)(1)).toEqualTypeOf<number>()
// @ts-expect-error at `true`: not boolean
def(['(x: int) -> int', '(x: str) -> str'], (x) => true)
// @ts-expect-error at `['(x: int) -> int', '(x:`: "Foo" is not defined, in (x: str) -> Foo[int]
def(['(x: int) -> int', '(x: str) -> Foo[int]'], (x) => true)
expectTypeOf(
  def(['(x: Tensor[N]) -> Tensor[N]', '(x: Tensor[N], m: M) -> Tensor[N, M]'], (x, m) =>
    m === undefined ? x : zeros(x.shape[0], m),
  )(t(2), 3),
).toEqualTypeOf<Tensor<[2, 3]>>()
def(['(x: int) -> int', '(x: str, *r: str) -> str'], (x, ...r) => r[0] ?? x)

// A wrong signature is reported on its text.
// @ts-expect-error at `'(x: Tensor[Width]) -> T`: No parameter binds Widht, in (x: Tensor[Width]) -> Tensor[Widht]
def('(x: Tensor[Width]) -> Tensor[Widht]', (x) => x)
// @ts-expect-error at `of<string>()`: The signature must be a string literal: the text of a plain string is not known to the compiler
def(of<string>(), (x) => x)
