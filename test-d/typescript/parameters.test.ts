// Calls of an `Fn` on plain values: widening, defaults, options and overloads.

import { expectTypeOf } from 'expect-type'
import type { Fn, Tensor } from '../../index.js'
import { map, matmul, of, relu, t } from './fixture.js'

declare const x: Tensor<[8, 2, 3]>

// Literals widen.
declare const tup: Fn<'(*args: *Ts) -> tuple[*Ts]'>
expectTypeOf(tup(1, 'a')).toEqualTypeOf<[number, string]>()
expectTypeOf(tup()).toEqualTypeOf<[]>()
expectTypeOf(tup(true, null, undefined, 1n, [1], { a: 'x' })).toEqualTypeOf<
  [boolean, null, undefined, bigint, number[], { a: string }]
>()
expectTypeOf(tup(...of<number[]>())).toEqualTypeOf<number[]>()
expectTypeOf(tup('a', ...of<number[]>(), true)).toEqualTypeOf<[string, ...number[], boolean]>()
expectTypeOf(tup(of<'a' | 'b'>(), of<any>(), of<unknown>(), of<never>())).toEqualTypeOf<
  ['a' | 'b', any, unknown, never]
>()
declare const same: Fn<'(a: T, b: T) -> T'>
declare const two: Fn<'(a: tuple[*Ts], b: tuple[*Ts]) -> tuple[*Ts]'>
declare const id: Fn<'(a: T) -> T'>
expectTypeOf(same(1, 2)).toEqualTypeOf<number>()
expectTypeOf(same(1, 'a')).toEqualTypeOf<string | number>()
expectTypeOf(two([1, 'a'], [2, 'b'])).toEqualTypeOf<[number, string]>()
// @ts-expect-error at `[2]`: *Ts is [number, string] in a but [number] in b
two([1, 'a'], [2])
expectTypeOf(two([1, 'a'] as const, [2, 3])).toEqualTypeOf<[number, string | number]>()
expectTypeOf(id([1, 'a'] as const)).toEqualTypeOf<readonly [1, 'a']>()
expectTypeOf(id(of<1>())).toEqualTypeOf<number>()
expectTypeOf(id({ k: 'a', n: [1] })).toEqualTypeOf<{ k: string; n: number[] }>()
expectTypeOf(id(id)(1)).toEqualTypeOf<number>()
expectTypeOf(id(null)).toEqualTypeOf<null>()

// Defaults, and keyword-only parameters as one object.
declare const opt: Fn<'(x: Tensor[*B, N], /, scale: float = 1.0, *, keepdims: bool = False, name: str | None = None) -> Tensor[*B]'>
expectTypeOf(opt(x)).toEqualTypeOf<Tensor<[8, 2]>>()
expectTypeOf(opt(x, 2)).toEqualTypeOf<Tensor<[8, 2]>>()
expectTypeOf(opt(x, 2, { keepdims: true })).toEqualTypeOf<Tensor<[8, 2]>>()
expectTypeOf(opt(x, undefined, { name: null })).toEqualTypeOf<Tensor<[8, 2]>>()
// @ts-expect-error at `{ keepdims: true }`: scale must be float, not { keepdims: boolean }
opt(x, { keepdims: true })
// @ts-expect-error at `{ keepdim: true }`: no parameter is named keepdim
opt(x, 2, { keepdim: true })
// @ts-expect-error at `{ keepdims: 1 }`: keepdims must be bool, not number
opt(x, 2, { keepdims: 1 })
// @ts-expect-error at `3`: too many arguments: 2 positional arguments are expected
opt(x, 2, 3)
expectTypeOf(opt(x, 2, {})).toEqualTypeOf<Tensor<[8, 2]>>()
expectTypeOf(opt(x, 2, of<{ keepdims?: boolean }>())).toEqualTypeOf<Tensor<[8, 2]>>()
expectTypeOf(opt(x, 2, of<{ keepdims?: boolean } | undefined>())).toEqualTypeOf<Tensor<[8, 2]>>()
declare const kw: Fn<'(x: Tensor[N], *, times: K) -> Tensor[N*K]'>
expectTypeOf(kw(t(3), { times: 4 })).toEqualTypeOf<Tensor<[12]>>()
// @ts-expect-error at `kw(t(3))`: Expected 2 arguments, but got 1
kw(t(3))
// @ts-expect-error at `{}`: the argument for times is missing
kw(t(3), {})
// @ts-expect-error at `{ time: 4 }`: no parameter is named time
kw(t(3), { time: 4 })
// @ts-expect-error at `{ times: 4, extra: 1 }`: no parameter is named extra
kw(t(3), { times: 4, extra: 1 })
// @ts-expect-error at `4`: too many arguments: 1 positional argument is expected
kw(t(3), 4)
declare const full: Fn<'def f[T, U, V, *Ts](x: T, /, y: U = ..., *args: *Ts, k: V) -> tuple[T, U, *Ts, V]'>
expectTypeOf(full(1, 'a', true, 2, { k: 'x' })).toEqualTypeOf<[number, string, boolean, number, string]>()
// @ts-expect-error at `{ k: 'x' }`: the argument for k is missing
full(1, { k: 'x' })
expectTypeOf(full(1, 'a', { k: 'x' })).toEqualTypeOf<[number, string, string]>()
// @ts-expect-error at `'a'`: the argument for k is missing
full(1, 'a')
declare const kws: Fn<'(**kw: T) -> dict[str, T]'>
declare const dflt: Fn<'(n: N = 3) -> Tensor[N]'>
expectTypeOf(kws({ a: 1, b: 2 })).toEqualTypeOf<Record<string, number>>()
expectTypeOf(dflt()).toEqualTypeOf<Tensor<[3]>>()

// Overloads.
declare const diag: Fn<
  ['(x: Tensor[N]) -> Tensor[N, N]', '(x: Tensor[N, N]) -> Tensor[N]', '(n: N, m: M) -> Tensor[N, M]']
>
expectTypeOf(diag(t(3))).toEqualTypeOf<Tensor<[3, 3]>>()
expectTypeOf(diag(t(3, 3))).toEqualTypeOf<Tensor<[3]>>()
expectTypeOf(diag(2, 3)).toEqualTypeOf<Tensor<[2, 3]>>()
// @ts-expect-error at `t(3, 4)`: no overload matches; in the closest, N is 3 but also 4 in x [3, 4]
diag(t(3, 4))
// @ts-expect-error at `t(3, 4, 5)`: no overload matches; in the closest, N is 3 but also 4 in x [3, 4, 5]
diag(t(3, 4, 5))
// @ts-expect-error at `'a'`: no overload matches; in the closest, M must be a size, but is 'a' in m
diag(2, 'a')
// @ts-expect-error at `diag()`: Expected 1 arguments, but got 0
diag()
// @ts-expect-error at `3`: Expected 2 arguments, but got 3
diag(1, 2, 3)
expectTypeOf(diag(of<Tensor<[3]> | Tensor<[4, 4]>>())).toEqualTypeOf<Tensor<[4]> | Tensor<[3, 3]>>()
expectTypeOf(diag(of<any>())).toEqualTypeOf<Tensor<number[]>>()
expectTypeOf(diag(of<Tensor>())).toEqualTypeOf<Tensor<number[]>>()
declare const ov: Fn<readonly ['(x: int) -> str', '(x: str) -> int', '(x: Literal[True]) -> None']>
expectTypeOf(ov(1)).toEqualTypeOf<string>()
expectTypeOf(ov(of<1 | 'a'>())).toEqualTypeOf<string | number>()
expectTypeOf(ov(true)).toEqualTypeOf<undefined>()
// @ts-expect-error at `false`: no overload matches; in the closest, x must be int, not false
ov(false)

// A signature with nothing to solve is an ordinary function type.
expectTypeOf<Fn<'(x) -> int'>>().toEqualTypeOf<(x: any) => number>()
expectTypeOf<Fn<'def f(x: int) -> str: ...'>>().toEqualTypeOf<(x: number) => string>()
expectTypeOf<Fn<'(x: int) -> None'>>().toEqualTypeOf<(x: number) => undefined>()
expectTypeOf<Fn<'(x: int, y: str = "a", *rest: bool) -> int | None'>>().toEqualTypeOf<
  (x: number, y?: string | undefined, ...args: boolean[]) => number | undefined
>()
expectTypeOf<Fn<'(x: number) -> number', { scope: { number: number } }>>().toEqualTypeOf<(x: number) => number>()

// An `Fn` as a value.
expectTypeOf([t(2), t(2)].map(relu)).toEqualTypeOf<Tensor<[2]>[]>()
expectTypeOf([t(2), t(2)].map((x) => relu(x))).toEqualTypeOf<Tensor<[2]>[]>()
expectTypeOf(of<Promise<Tensor<[2]>>>().then(relu)).toEqualTypeOf<Promise<Tensor<[2]>>>()
export const f1: (a: Tensor<[2, 3]>, b: Tensor<[3, 4]>) => Tensor<[2, 4]> = matmul
// @ts-expect-error at `f2: (a: Tensor<[2, 3]>,`: is not assignable
export const f2: (a: Tensor<[2, 3]>, b: Tensor<[4, 4]>) => Tensor<[2, 4]> = matmul
// @ts-expect-error at `f3: (a: Tensor<[2, 3]>,`: is not assignable
export const f3: (a: Tensor<[2, 3]>, b: Tensor<[3, 4]>) => Tensor<[2, 5]> = matmul
export const f11 = ((x: Tensor) => x) as Fn<'(x: Tensor[N]) -> Tensor[N]'>
export const f12 = ((...xs: unknown[][]) => xs) as Fn<'(*xs: *Map[list, *Ts]) -> list[tuple[*Ts]]'>
export const f13 = ((f: Function, ...xs: unknown[][]) =>
  xs) as Fn<'(f: Callable[[*Ts], R], *xs: *Map[list, *Ts]) -> list[R]'>
export const f14: Function = matmul
export const f15: (...a: any[]) => any = matmul
export const f16: (...a: never[]) => unknown = map
expectTypeOf<Parameters<typeof matmul>>().toEqualTypeOf<
  [a: Tensor<readonly [...number[], number, number]>, b: Tensor<readonly [...number[], number, number]>]
>()
expectTypeOf<ReturnType<typeof matmul>>().toEqualTypeOf<Tensor<[...number[], number, number]>>()
expectTypeOf<Parameters<typeof map>>().toEqualTypeOf<[(...args: any[]) => any, ...any[]]>()
expectTypeOf<ReturnType<typeof map>>().toEqualTypeOf<unknown[]>()
expectTypeOf(matmul.call(null, t(2, 3), t(3, 4))).toEqualTypeOf<Tensor<[...number[], number, number]>>()
