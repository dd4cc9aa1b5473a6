// Variables within unions, containers and tuples, and the options that change how they are solved.

import { expectTypeOf } from 'expect-type'
import type { Alias, Define, Fn, MapTypes, Tensor, TypeFn, UnmapTypes } from '../../index.js'
import { def, matmul, of, t } from './fixture.js'

// Unions and containers.
expectTypeOf(of<Fn<'(x: T, y: Optional[T] = None) -> T'>>()(1, null)).toEqualTypeOf<number>()
expectTypeOf(of<Fn<'(x: T | None) -> T'>>()(of<string | null | undefined>())).toEqualTypeOf<string>()
expectTypeOf(of<Fn<'(x: list[T] | T) -> T'>>()(of<string[] | string>())).toEqualTypeOf<string>()
expectTypeOf(of<Fn<'(x: dict[str, V]) -> list[V]'>>()({ a: 1, b: 'x' })).toEqualTypeOf<(string | number)[]>()
expectTypeOf(of<Fn<'(x: dict[K, V]) -> dict[V, K]'>>()({ a: 'x' })).toEqualTypeOf<Record<string, string>>()
expectTypeOf(of<Fn<'(x: Sequence[T]) -> T'>>()([1, 2] as const)).toEqualTypeOf<1 | 2>()
// @ts-expect-error at `'abc'`: x must be Sequence[T], not string
of<Fn<'(x: Sequence[T]) -> T'>>()('abc')
expectTypeOf(of<Fn<'(x: set[T]) -> T'>>()(new Set([1]))).toEqualTypeOf<number>()
expectTypeOf(of<Fn<'(x: Iterator[T]) -> T'>>()([1].values())).toEqualTypeOf<number>()
expectTypeOf(
  of<Fn<'(x: Iterable[T]) -> T'>>()(
    (function* () {
      yield 1
    })(),
  ),
).toEqualTypeOf<number>()
expectTypeOf(of<Fn<'(x: tuple[T, ...]) -> T'>>()([1, 'a'])).toEqualTypeOf<string | number>()

// Prefixes and suffixes.
expectTypeOf(of<Fn<'(x: tuple[int, *Ts, str]) -> tuple[*Ts]'>>()([1, true, 'a'])).toEqualTypeOf<[boolean]>()
// @ts-expect-error at `[1, true, 2]`: x must be tuple[int, *Ts, str], not [number, boolean, number]: number is not str
of<Fn<'(x: tuple[int, *Ts, str]) -> tuple[*Ts]'>>()([1, true, 2])
// @ts-expect-error at `of<number[]>()`: x must be tuple[int, *Ts], not number[]
of<Fn<'(x: tuple[int, *Ts]) -> tuple[*Ts]'>>()(of<number[]>())
expectTypeOf(of<Fn<'(x: tuple[int, *Ts]) -> tuple[*Ts]'>>()(of<any[]>())).toEqualTypeOf<any[]>()
expectTypeOf(of<Fn<'(x: tuple[*Ts]) -> tuple[*Ts]'>>()(of<[1] | [2, 'a']>())).toEqualTypeOf<
  [number] | [number, string]
>()
expectTypeOf(of<Fn<'(x: tuple[*Ts]) -> tuple[*Ts]'>>()([1, 'a'] as const)).toEqualTypeOf<[number, string]>()
expectTypeOf(of<Fn<'(*args: *tuple[int, *Ts, str]) -> tuple[*Ts]'>>()(1, true, 'a')).toEqualTypeOf<[boolean]>()
// @ts-expect-error at `2`: argument 3 must be str, not number
of<Fn<'(*args: *tuple[int, *Ts, str]) -> tuple[*Ts]'>>()(1, true, 2)
// @ts-expect-error at `1`: *args must be (int, *Ts, str), not (number): it has 1 item, not 2 or more
of<Fn<'(*args: *tuple[int, *Ts, str]) -> tuple[*Ts]'>>()(1)

// Bounds, constraints and simple types.
// @ts-expect-error at `'c'`: mode must be Literal['a', 'b'], not 'c'
of<Fn<'(mode: Literal["a", "b"], x: T) -> T'>>()('c', 1)
expectTypeOf(of<Fn<'(mode: Literal["a", "b"], x: T) -> T'>>()('a', 1)).toEqualTypeOf<number>()
// @ts-expect-error at `'a'`: T is int in a but str in b
of<Fn<'[T: (int, str)](a: T, b: T) -> T'>>()(1, 'a')
// @ts-expect-error at `1`: T must be str, but is 1 in a
of<Fn<'[T: str](a: T) -> T'>>()(1)
expectTypeOf(of<Fn<'[T: Literal["a", "b"]](a: T) -> T'>>()('a')).toEqualTypeOf<'a'>()
expectTypeOf(of<Fn<'[T = int]() -> list[T]'>>()()).toEqualTypeOf<number[]>()
// @ts-expect-error at `'a'`: T is number in xs but 'a' in x
of<Fn<'(xs: list[T], x: T) -> None'>>()([1], 'a')
expectTypeOf(of<Fn<'(xs: list[T], x: T) -> None'>>()([], 'a')).toEqualTypeOf<undefined>()
// @ts-expect-error at `'a'`: x must be bytes, not string
of<Fn<'(x: bytes, y: T) -> T'>>()('a', 1)
expectTypeOf(of<Fn<'(x: object, y: Any, z: T) -> Never'>>()(1, 2, 3)).toEqualTypeOf<never>()
expectTypeOf(of<Fn<'(x: None, z: T) -> T'>>()(null, 3)).toEqualTypeOf<number>()
expectTypeOf(of<Fn<'(x: None) -> int'>>()(null)).toEqualTypeOf<number>()
expectTypeOf(of<Fn<'(x: tuple[int, str]) -> int'>>()([1, 'a'] as const)).toEqualTypeOf<number>()
expectTypeOf(of<Fn<'(f: Callable[[], None], x: T) -> T'>>()(() => {}, 1)).toEqualTypeOf<number>()
expectTypeOf(of<Fn<'(c: type[T]) -> T'>>()(of<abstract new () => Date>())).toEqualTypeOf<Date>()
expectTypeOf(of<Fn<'(*, a: int, b: str = "x") -> int'>>()({ a: 1 })).toEqualTypeOf<number>()
// @ts-expect-error at `{ c: 1 }`: no parameter is named c
of<Fn<'(x: int, *, b: str = "x") -> int'>>()(1, { c: 1 })
// @ts-expect-error at `{ c: 1 }`: argument 3 must be int, not { c: number }
of<Fn<'(*xs: int, b: str = "x") -> int'>>()(1, 2, { c: 1 })
expectTypeOf(of<Fn<'(*xs: Tensor[N], axis: A = 0) -> Tensor[A, N]'>>()(t(2), t(2), { axis: 1 })).toEqualTypeOf<
  Tensor<[1, 2]>
>()
// @ts-expect-error at `{ axsi: 1 }`: argument 3 must be Tensor[N], not { axsi: number }
of<Fn<'(*xs: Tensor[N], axis: A = 0) -> Tensor[A, N]'>>()(t(2), t(2), { axsi: 1 })

// Spacing, comments and quotes.
expectTypeOf(
  of<Fn<`def  f [ T , * Ts ] (\n  x : T ,  # first\n\t*args : Unpack[ Ts ] ,\n) -> "tuple[T, *Ts]" :`>>()(1, 'a'),
).toEqualTypeOf<[number, string]>()

// Ambiguity and dialects.
// @ts-expect-error at `[1, 2]`: [number, number] can be split as [*A, *B] in more than one way
of<Fn<'(x: tuple[*A, *B]) -> tuple[*A]', { ambiguity: 'error' }>>()([1, 2])
expectTypeOf(
  of<Fn<'(x: tuple[*A, *B], y: tuple[*B]) -> tuple[*A]', { ambiguity: 'error' }>>()([1, 'a'], ['b']),
).toEqualTypeOf<[number]>()
expectTypeOf(of<Fn<'(x: tuple[*A, *A]) -> tuple[*A]'>>()([1, 'a', 2, 'b'])).toEqualTypeOf<[number, string]>()
expectTypeOf(of<Fn<'(x: tuple[*A, *B]) -> tuple[*A]', { ambiguity: 'lazy' }>>()([1, 'a'])).toEqualTypeOf<[]>()
expectTypeOf(of<Fn<'(*args: *Ts) -> Ts', { dialect: 'draft-2020' }>>()(1, 'a')).toEqualTypeOf<[number, string]>()
// @ts-expect-error at `['a']`: *Ts is [number] in a but [string] in b
of<Fn<'(a: tuple[*Ts], b: tuple[*Ts]) -> int', { dialect: 'draft-2021' }>>()([1], ['a'])
expectTypeOf(of<Fn<'(x: Tensor[*S]) -> Tensor[*S]', { dialect: 'spec' }>>()(t(2))).toEqualTypeOf<Tensor<[2]>>()

// Map over the user's own constructors.
interface PromiseOf extends TypeFn {
  result: Promise<this['args'][0]>
}
declare function all<Ts extends unknown[]>(...a: MapTypes<PromiseOf, Ts>): Ts
expectTypeOf(all(Promise.resolve(1), Promise.resolve('a'))).toEqualTypeOf<[number, string]>()
declare function wrap<Ts extends unknown[]>(...a: Ts): MapTypes<PromiseOf, Ts>
expectTypeOf(wrap(1, 'a')).toEqualTypeOf<[Promise<number>, Promise<string>]>()
interface Pair extends TypeFn {
  result: [this['args'][0], this['args'][0]]
}
expectTypeOf<UnmapTypes<Pair, [[1, 1], ['a', 'a']]>>().toEqualTypeOf<[1, 'a']>()
expectTypeOf(of<Fn<'(*a: *Map[F, *Ts]) -> tuple[*Ts]', { scope: { F: Pair } }>>()([1, 2], ['a', 'b'])).toEqualTypeOf<
  [number, string]
>()
expectTypeOf(of<Fn<'(*a: *Map[Optional, *Ts]) -> tuple[*Ts]'>>()(of<1 | undefined>(), 'a')).toEqualTypeOf<
  [number, string]
>()
expectTypeOf(
  of<Fn<'(*a: *Map[Th, *Ts]) -> tuple[*Ts]', { scope: { Th: Alias<'type Th[T] = Callable[[], T]'> } }>>()(
    () => 1,
    () => 'a',
  ),
).toEqualTypeOf<[number, string]>()
expectTypeOf(of<Fn<'(*a: *Ts) -> Map[list, *Ts]'>>()(1, 'a')).toEqualTypeOf<[number[], string[]]>()
expectTypeOf(of<Fn<'(*a: *Ts) -> tuple[*Map[Map[list, Map[set, Any]], *Ts]]'>>()(1)).toEqualTypeOf<[Set<number>[]]>()

// Map and ParamSpec in a body.
expectTypeOf(def('(*a: *Map[list, *Ts]) -> tuple[*Map[list, *Ts]]', (...a) => a)([1], ['a'])).toEqualTypeOf<
  [number[], string[]]
>()
// @ts-expect-error at `a`: the result must be tuple[*Ts], not [*Ts[]]: *Ts[] is not *Ts
def('(*a: *Map[list, *Ts]) -> tuple[*Ts]', (...a) => a)
expectTypeOf(
  def('(*a: *Map[list, *Ts]) -> list[tuple[*Ts]]', (...a) =>
    of<Fn<'(*x: *Map[list, *Us]) -> list[tuple[*Us]]'>>()(...a),
  )([1], ['a']),
).toEqualTypeOf<[number, string][]>()
expectTypeOf(
  def(
    '(f: Callable[P, Awaitable[R]]) -> Callable[P, Awaitable[R]]',
    (f) =>
      async (...a) =>
        await f(...a),
  )(async (x: number) => 'a'),
).toEqualTypeOf<(x: number) => PromiseLike<string>>()
expectTypeOf(
  def('(f: Callable[[*Ts], R], *a: *Ts) -> R', (f, ...a) => f(...a))((a, b) => b, 1, 'a'),
).toEqualTypeOf<string>()
expectTypeOf(
  def(
    '(n: int) -> Callable[[Callable[P, R]], Callable[P, R]]',
    (n) =>
      (f) =>
      (...a) =>
        f(...a),
  )(3)(matmul)(t(2, 3), t(3, 4)),
).toEqualTypeOf<Tensor<[2, 4]>>()
expectTypeOf(
  of<Define<{ scope: { D: Date } }>>()('(d: D, x: T) -> float', (d) => d.getTime())(new Date(), 1),
).toEqualTypeOf<number>()

// P.args passes options on.
declare const call: Fn<'(f: Callable[P, R], *args: P.args) -> R'>
declare const rep: Fn<'(x: Tensor[N], *, k: K) -> Tensor[N*K]'>
expectTypeOf(call(rep, t(2), { k: 3 })).toEqualTypeOf<Tensor<[6]>>()
expectTypeOf(call((o: { k: number }) => o, { k: 3 })).toEqualTypeOf<{ k: number }>()

// Within a list, a union of shapes is taken member by member, even if each is an intersection with an array.
type Mixed<Shape> = { readonly shape: readonly number[] & Shape }
declare const width: Fn<'(xs: list[Tensor[N, M]]) -> M'>
expectTypeOf(width(of<Mixed<[2, 3]>[]>())).toEqualTypeOf<3>()
// @ts-expect-error at `of`: Tensor[2, 3, 4]
width(of<(Mixed<[2, 3]> | Mixed<[2, 3, 4]>)[]>())
// @ts-expect-error at `of`: xs must be list[Tensor[N, M]], not (Tensor[2, 3, 4])[]
width(of<Mixed<[2, 3, 4]>[]>())

// Tensors in a list go to the solver, where each size meets its variable by position.
declare const corner: Fn<'(xs: list[Tensor[2*N, N, *B, M, N]]) -> Tensor[N, M, *B]'>
expectTypeOf(corner([t(6, 3, 7, 8, 5, 3)])).toEqualTypeOf<Tensor<[3, 5, 7, 8]>>()
expectTypeOf(corner([of<Tensor<[6, number, 5, 3]>>()])).toEqualTypeOf<Tensor<[3, 5]>>()
// @ts-expect-error at `[t(6`: N is 3 but also 4 in xs
corner([t(6, 3, 5, 4)])
// @ts-expect-error at `[t(6`: xs must be list[Tensor[2*N, N, *B, M, N]], not (Tensor[6, 3, 3])[]
corner([t(6, 3, 3)])
