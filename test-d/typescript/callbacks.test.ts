// Callbacks get their parameter types, and `Map` runs both ways.

import { expectTypeOf } from 'expect-type'
import type { Fn, Tensor } from '../../index.js'
import { flags, map, matmul, numbers, of, relu, strings, t, zeros } from './fixture.js'

// Map, backwards and forwards.
declare const zip: Fn<'(*xs: *Map[Iterable, *Ts]) -> Iterator[tuple[*Ts]]'>
expectTypeOf(zip(numbers, strings)).toEqualTypeOf<Iterator<[number, string]>>()
expectTypeOf(zip([1, 2], ['a'], new Set([true]), 'abc')).toEqualTypeOf<Iterator<[number, string, boolean, string]>>()
expectTypeOf(zip()).toEqualTypeOf<Iterator<[]>>()
// @ts-expect-error at `3`: argument 2 must be Iterable[Any], not number
zip(numbers, 3, strings)
expectTypeOf(zip(new Map<string, number>(), [1, 2] as const, new Float32Array())).toEqualTypeOf<
  Iterator<[[string, number], 1 | 2, number]>
>()
expectTypeOf(zip(...of<number[][]>())).toEqualTypeOf<Iterator<number[]>>()
expectTypeOf(zip([], of<any>())).toEqualTypeOf<Iterator<[never, any]>>()
declare const zipl: Fn<'(*xs: *Map[list, *Ts]) -> list[tuple[*Ts]]'>
expectTypeOf(zipl([1, 2], ['a'], [true, false])).toEqualTypeOf<[number, string, boolean][]>()
expectTypeOf(zipl([1, 'a'], [{ a: 1 }])).toEqualTypeOf<[string | number, { a: number }][]>()
// @ts-expect-error at `of<readonly number[]>()`: argument 1 must be list[Any], not readonly number[]
zipl(of<readonly number[]>())
declare const unzip: Fn<'(rows: list[tuple[*Ts]]) -> tuple[*Map[list, *Ts]]'>
expectTypeOf(unzip(of<[number, string][]>())).toEqualTypeOf<[number[], string[]]>()
expectTypeOf(
  unzip([
    [1, 'a'],
    [2, 'b'],
  ]),
).toEqualTypeOf<[number[], string[]]>()
declare const gather: Fn<'(*aws: *Map[Awaitable, *Ts]) -> Awaitable[tuple[*Ts]]'>
expectTypeOf(gather(of<Promise<number>>(), of<Promise<string>>())).toEqualTypeOf<PromiseLike<[number, string]>>()
expectTypeOf(gather(Promise.resolve(1), Promise.resolve('a'), (async () => true)())).toEqualTypeOf<
  PromiseLike<[number, string, boolean]>
>()
// @ts-expect-error at `2`: argument 2 must be Awaitable[Any], not number
gather(Promise.resolve(1), 2)
export class A {
  a = 1
}
class B {
  b = 1
  constructor(n: number) {}
}
declare const make: Fn<'(*cs: *Map[type, *Ts]) -> tuple[*Ts]'>
expectTypeOf(make(A, B, Date, Number, String)).toEqualTypeOf<[A, B, Date, number, string]>()
// @ts-expect-error at `new A()`: argument 2 must be type[Any], not an object
make(A, new A())
declare const nest: Fn<'(*xs: *Map[list, *Map[set, *Ts]]) -> tuple[*Map[set, *Ts]]'>
expectTypeOf(nest(of<Set<1>[]>(), of<Set<string>[]>())).toEqualTypeOf<[Set<1>, Set<string>]>()

// A lambda is typed by the other arguments.
expectTypeOf(map((n, s) => s.repeat(n), numbers, strings)).toEqualTypeOf<string[]>()
// @ts-expect-error at `repeat(s)`: Property 'repeat' does not exist
map((n, s) => n.repeat(s), numbers, strings)
expectTypeOf(map((n, s, b) => (b ? n : s), numbers, strings, flags)).toEqualTypeOf<(string | number)[]>()
expectTypeOf(map((n) => n + 1, [1, 2, 3])).toEqualTypeOf<number[]>()
expectTypeOf(map((n) => n + 1, numbers, strings)).toEqualTypeOf<number[]>()
expectTypeOf(map(() => 1, numbers)).toEqualTypeOf<number[]>()
expectTypeOf(map((n) => 'a', numbers)).toEqualTypeOf<string[]>()
expectTypeOf(map((n) => true, numbers)).toEqualTypeOf<boolean[]>()
expectTypeOf(map((n) => [n, n], numbers)).toEqualTypeOf<number[][]>()
expectTypeOf(map((n) => ({ n }), numbers)).toEqualTypeOf<{ n: number }[]>()
expectTypeOf(map((n, s) => [n, s] as const, numbers, strings)).toEqualTypeOf<(readonly [number, string])[]>()
// @ts-expect-error at `numbers`: argument 2 must be Iterable[string], not number[]: number is not string
map((n: string) => n, numbers)
expectTypeOf(map((n: number, s) => s.repeat(n), numbers, strings)).toEqualTypeOf<string[]>()
expectTypeOf(map((...a) => a, numbers, strings)).toEqualTypeOf<[number, string][]>()
expectTypeOf(map(Math.max, numbers, numbers)).toEqualTypeOf<number[]>()
expectTypeOf(map(Math.sqrt, numbers)).toEqualTypeOf<number[]>()
expectTypeOf(map(String, numbers)).toEqualTypeOf<string[]>()
expectTypeOf(map(parseInt, strings)).toEqualTypeOf<number[]>()
expectTypeOf(map(matmul, [t(2, 3)], [t(3, 4)])).toEqualTypeOf<Tensor<[2, 4]>[]>()
// @ts-expect-error at `[t(4, 4)]`: J is 3 but also 4 in argument 3
map(matmul, [t(2, 3)], [t(4, 4)])
expectTypeOf(map((a, b) => matmul(a, b), [t(2, 3)], [t(3, 4)])).toEqualTypeOf<Tensor<[2, 4]>[]>()
// @ts-expect-error at `a`: J is 4 in a [3, 4] but 2 in b [2, 3]
map((a, b) => matmul(b, a), [t(2, 3)], [t(3, 4)])
expectTypeOf(map((n) => map((s) => s.repeat(n), strings), numbers)).toEqualTypeOf<string[][]>()
expectTypeOf(
  map(
    (s) => s.length,
    map((n) => `${n}`, numbers),
  ),
).toEqualTypeOf<number[]>()
expectTypeOf(map(async (n) => n, numbers)).toEqualTypeOf<Promise<number>[]>()
expectTypeOf(
  map(function (n) {
    return n
  }, numbers),
).toEqualTypeOf<number[]>()
// @ts-expect-error at `3`: f must be (*Ts) -> R, not 3
map(3, numbers)
// @ts-expect-error at `3`: argument 2 must be Iterable[Any], not number
map((n) => n, 3)
// @ts-expect-error at `map()`: Expected at least 1 arguments, but got 0
map()
expectTypeOf(
  map(
    (a, b, c, d, e, f, g, h, i, j) => j,
    numbers,
    numbers,
    numbers,
    numbers,
    numbers,
    numbers,
    numbers,
    numbers,
    numbers,
    strings,
  ),
).toEqualTypeOf<string[]>()
declare const apply: Fn<'(f: Callable[[*Ts], R], *args: *Ts) -> R'>
expectTypeOf(apply((a, b) => b.repeat(a), 1, 'a')).toEqualTypeOf<string>()
expectTypeOf(apply((a: number, b: string) => b, 1, 'a')).toEqualTypeOf<string>()
// @ts-expect-error at `2`: argument 3 must be string, not 2
apply((a: number, b: string) => b, 1, 2)
// @ts-expect-error at `1`: *Ts is [number, string] in f but [1] in *args
apply((a: number, b: string) => b, 1)
// @ts-expect-error at `1`: *Ts is [number] in f but [1, 2] in *args
apply((a: number) => a, 1, 2)
expectTypeOf(apply((a: 'x' | 'y') => a, 'x')).toEqualTypeOf<'x' | 'y'>()
expectTypeOf(apply(matmul, t(2, 3), t(3, 4))).toEqualTypeOf<Tensor<[2, 4]>>()
expectTypeOf(apply(zeros, 2, 3)).toEqualTypeOf<Tensor<[2, 3]>>()
expectTypeOf(apply((a, b) => [a, b], 1, 'a')).toEqualTypeOf<(string | number)[]>()
declare const last: Fn<'(xs: list[T], f: Callable[[T], U], g: Callable[[U], V]) -> V'>
expectTypeOf(
  last(
    numbers,
    (n) => `${n}`,
    (s) => s.length > 1,
  ),
).toEqualTypeOf<boolean>()
declare const compose: Fn<'(f: Callable[[B], C], g: Callable[[A], B]) -> Callable[[A], C]'>
expectTypeOf(
  compose(
    (s) => s.length,
    (n: number) => `${n}`,
  ),
).toEqualTypeOf<(a0: number) => number>()
expectTypeOf(compose(relu, relu)(t(2))).toEqualTypeOf<Tensor<[2]>>()
declare const reduce: Fn<'(f: Callable[[A, T], A], xs: Iterable[T], init: A) -> A'>
expectTypeOf(reduce((a, s) => a + s.length, strings, 0)).toEqualTypeOf<number>()
// @ts-expect-error at `(a, s) => s`: A is number but also string in f
reduce((a, s) => s, strings, 0)
declare const sort: Fn<'(xs: list[T], *, key: Callable[[T], int], reverse: bool = False) -> list[T]'>
expectTypeOf(sort(strings, { key: (s) => s.length })).toEqualTypeOf<string[]>()
// @ts-expect-error at `{ key: (s) => s }`: key must be (T) -> int, not (string) => string: string is not int
sort(strings, { key: (s) => s })
// @ts-expect-error at `{ key: (s) => s.length,`: no parameter is named revers
sort(strings, { key: (s) => s.length, revers: true })

// Patterns within the parameters of a callback.
declare const ap: Fn<'(f: Callable[[Tensor[N]], Tensor[M]], x: Tensor[N]) -> Tensor[M]'>
expectTypeOf(ap((v) => zeros(5), t(3))).toEqualTypeOf<Tensor<[5]>>()
expectTypeOf(ap((v) => v, t(3))).toEqualTypeOf<Tensor<[3]>>()
// @ts-expect-error at `t(3)`: N is 4 in f but 3 in x [3]
ap((v: Tensor<[4]>) => v, t(3))
expectTypeOf(ap((v: Tensor) => t(2), t(3))).toEqualTypeOf<Tensor<[2]>>()
expectTypeOf(ap((v: unknown) => t(2), t(3))).toEqualTypeOf<Tensor<[2]>>()
expectTypeOf(ap((v?: Tensor<[3]>) => t(2), t(3))).toEqualTypeOf<Tensor<[2]>>()
expectTypeOf(ap((v: Tensor<[3]>) => t(2), of<Tensor>())).toEqualTypeOf<Tensor<[2]>>()
expectTypeOf(
  of<Fn<'(f: Callable[[Tensor[float32, N]], int]) -> Tensor[N]'>>()((v: Tensor<[3], 'float32'>) => 1),
).toEqualTypeOf<Tensor<[3]>>()
// @ts-expect-error at `(v: Tensor<[3], 'int32'>`: f must be (Tensor[float32, N]) -> int, not (Tensor[3]) => number: float32 is not int32
of<Fn<'(f: Callable[[Tensor[float32, N]], int]) -> Tensor[N]'>>()((v: Tensor<[3], 'int32'>) => 1)
declare const l: Fn<'(f: Callable[[list[T]], R], xs: list[T]) -> R'>
declare const p: Fn<'(f: Callable[[tuple[A, B]], R], a: A, b: B) -> R'>
declare const d: Fn<'(f: Callable[[dict[str, T]], R], x: T) -> R'>
declare const cb: Fn<'(f: Callable[[Callable[[T], int]], R], x: T) -> R'>
expectTypeOf(l((xs) => xs[0], ['a'])).toEqualTypeOf<string>()
expectTypeOf(l((xs: readonly string[]) => 1, ['a'])).toEqualTypeOf<number>()
expectTypeOf(l((xs: Iterable<string>) => 1, ['a'])).toEqualTypeOf<number>()
expectTypeOf(l((xs: { length: number }) => 1, ['a'])).toEqualTypeOf<number>()
// @ts-expect-error at `['a']`: T is number in f but string in xs
l((xs: number[]) => 1, ['a'])
expectTypeOf(p(([a, b]) => b, 1, 'a')).toEqualTypeOf<string>()
// @ts-expect-error at `1`: A is string in f but 1 in a
p((x: readonly [string, string]) => 1, 1, 'a')
expectTypeOf(d((r) => r['a'], 1)).toEqualTypeOf<number>()
expectTypeOf(cb((g) => g('a'), 'a')).toEqualTypeOf<number>()

// Several variadics among the parameters.
declare const partial: Fn<'(f: Callable[[*A, *B], R], *args: *A) -> Callable[[*B], R]'>
expectTypeOf(partial((a: number, b: string, c: boolean) => a, 1)).toEqualTypeOf<(a0: string, a1: boolean) => number>()
expectTypeOf(partial((a: number, b: string, c: boolean) => a, 1, 'a', true)).toEqualTypeOf<() => number>()
// @ts-expect-error at `(a: number, b: string, c`: f must be (*A, *B) -> R, not (number, string, boolean) => number: no split of it fits when *A is [string]
partial((a: number, b: string, c: boolean) => a, 'a')
expectTypeOf(partial(matmul, t(2, 3))(t(3, 4))).toEqualTypeOf<Tensor<[2, 4]>>()
