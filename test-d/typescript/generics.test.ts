// Calls within a generic function, where a size is TypeScript's own type parameter.

import { expectTypeOf } from 'expect-type'
import type { Fn, Tensor } from '../../index.js'
import { map, matmul, numbers, relu, strings, t, zeros } from './fixture.js'

declare const zipl: Fn<'(*xs: *Map[list, *Ts]) -> list[tuple[*Ts]]'>
declare const retry: Fn<'(times: int) -> Callable[[Callable[P, R]], Callable[P, R]]'>

export function g1<N extends number>(x: Tensor<[N, 3]>) {
  return matmul(x, t(3, 4))
}
expectTypeOf(g1(t(2, 3))).toEqualTypeOf<Tensor<[2, 4]>>()
export function g2<N extends number, M extends number>(x: Tensor<[N, M]>, y: Tensor<[M, N]>): Tensor<[N, N]> {
  return matmul(x, y)
}
export function g3<N extends number, M extends number>(x: Tensor<[N, M]>) {
  // @ts-expect-error at `x`: J is ${M} in a [${N}, ${M}] but ${N} in b [${N}, ${M}]
  return matmul(x, x)
}
export function g4<S extends number[]>(x: Tensor<S>): Tensor<S> {
  return relu(relu(x))
}
export function g5<S extends readonly number[]>(x: Tensor<S>) {
  return relu(x)
}
expectTypeOf(g5(t(2, 3))).toEqualTypeOf<Tensor<[2, 3]>>()
export function g7<T, U>(a: T[], b: U[]) {
  return zipl(a, b)
}
expectTypeOf(g7(numbers, strings)).toEqualTypeOf<[number, string][]>()
export function g8<T>(a: T[]) {
  return map((x) => [x], a)
}
expectTypeOf(g8(numbers)).toEqualTypeOf<number[][]>()
export function g9<N extends number>(n: N) {
  return zeros(n, n)
}
expectTypeOf(g9(3)).toEqualTypeOf<Tensor<[3, 3]>>()
export function g10<B extends number[]>(x: Tensor<[...B, 2, 3]>) {
  return matmul(x, t(3, 4))
}
expectTypeOf(g10(t(7, 2, 3))).toEqualTypeOf<Tensor<[7, 2, 4]>>()
export function g11<A extends unknown[], R>(f: (...a: A) => R) {
  return retry(3)(f)
}
expectTypeOf(g11((a: 1) => 2)).toEqualTypeOf<(a: 1) => number>()
export class Lin<I extends number, O extends number> {
  declare w: Tensor<[I, O]>
  f<B extends number>(x: Tensor<[B, I]>) {
    return matmul(x, this.w)
  }
}
expectTypeOf(new Lin<3, 4>().f(t(2, 3))).toEqualTypeOf<Tensor<[2, 4]>>()

// An open data type.
export function h1<N extends number, D extends string>(x: Tensor<[N, 3], D>) {
  return matmul(x, t(3, 4))
}
expectTypeOf(h1(t(2, 3))).toEqualTypeOf<Tensor<[2, 4]>>()
export function h2<D extends string>(x: Tensor<[2, 3], D>) {
  return matmul(x, t(3, 4))
}
expectTypeOf(h2(t(2, 3))).toEqualTypeOf<Tensor<[2, 4]>>()

// A shape that only a constraint gives is unknown.
export function h3<X extends Tensor<[2, 3]>>(x: X) {
  return matmul(x, t(3, 4))
}
expectTypeOf(h3(t(2, 3))).toEqualTypeOf<Tensor<[...number[], number, 4]>>()
export function h4<S extends [number, number]>(x: Tensor<S>) {
  return matmul(x, t(3, 4))
}
expectTypeOf(h4(t(2, 3))).toEqualTypeOf<Tensor<[...number[], number, 4]>>()

// An ordinary TypeScript decorator keeps the checks too.
declare function logged<Args extends unknown[], Result>(f: (...args: Args) => Result): (...args: Args) => Result
expectTypeOf(logged(matmul)(t(2, 3), t(3, 4))).toEqualTypeOf<Tensor<[2, 4]>>()
// @ts-expect-error at `t(4, 4)`: J is 3 in a [2, 3] but 4 in b [4, 4]
logged(matmul)(t(2, 3), t(4, 4))
expectTypeOf(logged(map)((n: number) => [n], numbers)).toEqualTypeOf<number[][]>()

// A whole open shape as a value.
declare const full: Fn<'(shape: tuple[*S]) -> Tensor[*S]'>
export const like = <Shape extends number[]>(x: Tensor<Shape>): Tensor<Shape> => full(x.shape)
