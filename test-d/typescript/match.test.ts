// `Match`, `MapTypes`, `UnmapTypes` and `Subscript`.

import { expectTypeOf } from 'expect-type'
import type { MapTypes, Match, Subscript, Tensor, TypeFn, UnmapTypes } from '../../index.js'
import { t } from './fixture.js'

interface ListOf extends TypeFn {
  result: this['args'][0][]
}
interface Box<T> {
  value: T
}
interface BoxOf extends TypeFn {
  result: Box<this['args'][0]>
}
type S = { scope: { Box: BoxOf } }

// MapTypes and its inverse.
expectTypeOf<MapTypes<ListOf, [1, 'a']>>().toEqualTypeOf<[1[], 'a'[]]>()
expectTypeOf<MapTypes<ListOf, []>>().toEqualTypeOf<[]>()
expectTypeOf<MapTypes<ListOf, readonly [1, 2?, ...3[]]>>().toEqualTypeOf<readonly [1[], 2[]?, ...3[][]]>()
expectTypeOf<MapTypes<ListOf, number[]>>().toEqualTypeOf<number[][]>()
expectTypeOf<MapTypes<ListOf, [1 | 2, any, never, boolean]>>().toEqualTypeOf<[(1 | 2)[], any[], never[], boolean[]]>()
expectTypeOf<UnmapTypes<ListOf, [number[], string[]]>>().toEqualTypeOf<[number, string]>()
expectTypeOf<UnmapTypes<BoxOf, readonly [Box<1>, ...Box<2>[]]>>().toEqualTypeOf<readonly [1, ...2[]]>()
expectTypeOf<UnmapTypes<BoxOf, [Box<1> | Box<2>, Box<boolean>, Box<never>, Box<any>, Box<3>?]>>().toEqualTypeOf<
  [1 | 2, boolean, never, any, 3?]
>()
expectTypeOf<UnmapTypes<ListOf, []>>().toEqualTypeOf<[]>()
expectTypeOf<UnmapTypes<ListOf, [number[], string[]]>>().toEqualTypeOf<[number, string]>()
expectTypeOf<
  UnmapTypes<ListOf, [number[], string]>['message']
>().toEqualTypeOf<'Element 1 is string, which the type function cannot give'>()

// Match.
expectTypeOf<Match<'[*Init, Last]', [1, 2, 3]>>().toEqualTypeOf<{ Init: [1, 2]; Last: 3 }>()
expectTypeOf<Match<'[*Init, Last]', readonly [1, 2, 3]>>().toEqualTypeOf<{ Init: [1, 2]; Last: 3 }>()
expectTypeOf<Match<'[*Init, Last]', [...string[], 1]>>().toEqualTypeOf<{ Init: string[]; Last: 1 }>()
expectTypeOf<Match<'[First, *Rest]', [1, ...string[]]>>().toEqualTypeOf<{ First: 1; Rest: string[] }>()
expectTypeOf<Match<'[*Init, Last]', [1, ...string[]]>>().toEqualTypeOf<{ Init: (string | 1)[]; Last: string | 1 }>()
expectTypeOf<Match<'[*A, *A]', [1, 2, 1, 2]>>().toEqualTypeOf<{ A: [1, 2] }>()
expectTypeOf<Match<'[A, A]', [1, 1]>>().toEqualTypeOf<{ A: 1 }>()
expectTypeOf<Match<'[*A, *B]', [1, 2]>>().toEqualTypeOf<{ A: [1, 2]; B: [] }>()
expectTypeOf<Match<'[*A, *B]', [1, 2], { ambiguity: 'lazy' }>>().toEqualTypeOf<{ A: []; B: [1, 2] }>()
expectTypeOf<Match<'[*A, str, *B]', [1, 'a', 2], { ambiguity: 'error' }>>().toEqualTypeOf<{ A: [1]; B: [2] }>()
expectTypeOf<Match<'[*A, 2, *B]', [1, 2, 3, 2, 4]>>().toEqualTypeOf<{ A: [1, 2, 3]; B: [4] }>()
expectTypeOf<Match<'[*A, Literal["x"], *B]', [1, 'x', 3]>>().toEqualTypeOf<{ A: [1]; B: [3] }>()
expectTypeOf<Match<'[int, str]', [1, 'x']>>().toEqualTypeOf<{}>()
expectTypeOf<Match<'[]', []>>().toEqualTypeOf<{}>()
expectTypeOf<Match<'[list[T], tuple[A, *B]]', [string[], [1, 2, 3]]>>().toEqualTypeOf<{ T: string; A: 1; B: [2, 3] }>()
expectTypeOf<Match<'[*Map[list, *Ts]]', [string[], number[]]>>().toEqualTypeOf<{ Ts: [string, number] }>()
expectTypeOf<Match<'[*Map[Box, *Ts], R]', [Box<string>, Box<1>, 3], S>>().toEqualTypeOf<{ Ts: [string, 1]; R: 3 }>()
expectTypeOf<Match<'[Tensor[*B, N]]', [Tensor<[2, 3, 4]>]>>().toEqualTypeOf<{ B: [2, 3]; N: 4 }>()
expectTypeOf<Match<'[N, 2*N]', [3, 6]>>().toEqualTypeOf<{ N: 3 }>()
expectTypeOf<Match<'[2*N + 1]', [7]>>().toEqualTypeOf<{ N: 3 }>()
expectTypeOf<Match<'[Callable[[*A], R]]', [(a: string, b: 1) => Date]>>().toEqualTypeOf<{ A: [string, 1]; R: Date }>()
expectTypeOf<Match<'[Callable[P, R]]', [(a: string, b?: 1) => Date]>>().toEqualTypeOf<{
  P: [a: string, b?: 1 | undefined]
  R: Date
}>()
expectTypeOf<Match<'[*tuple[int, ...], *Rest]', [1, 2, 'a', 3]>>().toEqualTypeOf<{ Rest: ['a', 3] }>()
expectTypeOf<Match<'[A, B]', [1 | 2, boolean]>>().toEqualTypeOf<{ A: 1 | 2; B: boolean }>()
expectTypeOf<Match<'[A, B, C]', [any, never, unknown]>>().toEqualTypeOf<{ A: any; B: never; C: unknown }>()
expectTypeOf<Match<'[*A]', [any, never, unknown, null, undefined, void]>>().toEqualTypeOf<{
  A: [any, never, unknown, null, undefined, void]
}>()
expectTypeOf<Match<'[A, *B]', [1] | [2, 3]>>().toEqualTypeOf<{ A: 1; B: [] } | { A: 2; B: [3] }>()
expectTypeOf<Match<'[A, *B]', [1, 2?]>>().toEqualTypeOf<{ A: 1; B: [] } | { A: 1; B: [2] }>()
expectTypeOf<Match<'[A, *B]', [a: 1, b: 2]>>().toEqualTypeOf<{ A: 1; B: [2] }>()
expectTypeOf<Match<'[A]', any>>().toEqualTypeOf<{ A: any }>()
expectTypeOf<Match<'[A, ...]', [1, 2, 3]>>().toEqualTypeOf<{ A: 1 }>()
expectTypeOf<Match<'[*A, *B]', [1, ...string[], 2]>>().toEqualTypeOf<{ A: [1, ...string[], 2]; B: [] }>()
expectTypeOf<Match<'[*A, *B]', [1, ...string[], 2], { ambiguity: 'lazy' }>>().toEqualTypeOf<{
  A: []
  B: [1, ...string[], 2]
}>()

// Subscript.
declare const row: Subscript<'[*Ts](line: str) -> tuple[*Ts]', [number, Date]>
expectTypeOf(row('a')).toEqualTypeOf<[number, Date]>()
declare const s1: Subscript<'[T, U](a: T, b: U) -> tuple[T, U]', [string]>
expectTypeOf(s1('a', 1)).toEqualTypeOf<[string, number]>()
// @ts-expect-error at `1`: a must be string, not number
s1(1, 1)
declare const s2: Subscript<'[N, M](x: Tensor[N, M]) -> Tensor[M]', [3]>
expectTypeOf(s2(t(3, 4))).toEqualTypeOf<Tensor<[4]>>()
// @ts-expect-error at `t(2, 4)`: x must be Tensor[3, M], not Tensor[2, 4]: 2 is not 3
s2(t(2, 4))
declare const s3: Subscript<'[*S]() -> Tensor[*S]', [3, 4]>
expectTypeOf(s3()).toEqualTypeOf<Tensor<[3, 4]>>()
declare const s4: Subscript<'[T](tp: type[T], text: str) -> T', [Date]>
expectTypeOf(s4(Date, 'a')).toEqualTypeOf<Date>()
expectTypeOf(s4('a')).toEqualTypeOf<Date>()
declare const s5: Subscript<'(a: T, b: U) -> tuple[T, U]', [string]>
expectTypeOf(s5('a', 1)).toEqualTypeOf<[string, number]>()
expectTypeOf<Subscript<'[T](a: T) -> list[T]', [string]>>().toEqualTypeOf<(a: string) => string[]>()
declare const s6: Subscript<'[T, *Ts, U](a: T, *b: *Ts) -> tuple[U, *Ts]', [string, 1, 2, Date]>
expectTypeOf(s6('a', 1, 2)).toEqualTypeOf<[Date, 1, 2]>()
declare const s7: Subscript<['[T: str](a: T) -> Literal["s"]', '[T: int](a: T) -> Literal["i"]'], [number]>
expectTypeOf(s7(1)).toEqualTypeOf<'i'>()
// @ts-expect-error at `'a'`: is not assignable
s7('a')

expectTypeOf<UnmapTypes<TypeFn, never>['message']>().toEqualTypeOf<'The types must be a tuple, not never'>()
