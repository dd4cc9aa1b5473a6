// A user's module. The release test compiles it against the installed package, under each set of options.

import type {
  Apply,
  Check,
  Define,
  Dim,
  Einsum,
  Fail,
  Fn,
  Match,
  MatMul,
  Reduce,
  Reshape,
  Reveal,
  Subscript,
  Tensor,
  Type,
  TypeFn,
} from 'starshape'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

interface ListOf extends TypeFn {
  result: this['args'][0][]
}

export const applied: Same<Apply<ListOf, [string]>, string[]> = true
export const product: Same<MatMul<[8, 2, 3], [3, 4]>, [8, 2, 4]> = true
export const total: Same<Reduce<[2, 3]>, []> = true
export const contracted: Same<Einsum<'ij,jk->ik', [[2, 3], [3, 4]]>, [2, 4]> = true
export const refused: MatMul<[2, 3], [2, 3]> extends Fail ? true : false = true

declare function flatten<Shape extends number[]>(x: Tensor<Shape>): Reshape<Shape, [-1]>
declare const tokens: Tensor<[Dim<'T'>, Dim<'B'>]>

// Inferred, so that the emitted declaration has to name its type.
export const flat = flatten(tokens)
export const named: Same<typeof flat, [Dim<'B*T'>]> = true

export const def = ((_signature: string, body: unknown) => body) as Define
export declare const matmul: Fn<'(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]'>
export declare const x: Tensor<[8, 2, 3]>
export declare const w: Tensor<[3, 4]>

export const y = matmul(x, w)
export const solved: Same<typeof y, Tensor<[8, 2, 4]>> = true
// @ts-expect-error: the inner sizes differ
matmul(w, x)

export const mlp = def('(x: Tensor[*B, D], u: Tensor[D, H], v: Tensor[H, O]) -> Tensor[*B, O]', (x, u, v) =>
  matmul(matmul(x, u), v),
)
// @ts-expect-error: the body is right only where D is H
def('(x: Tensor[*B, D], u: Tensor[D, H]) -> Tensor[*B, D]', (x, u) => matmul(x, u))

export const scale = def('(x: Tensor[*S], by: float = 1, *, name: str | None = None) -> Tensor[*S]', (x) => x)
export const scaled = scale(w, undefined, { name: 'w' })
// @ts-expect-error: a misspelt option
scale(w, 2, { nmae: 'w' })

export const apply = def('(f: Callable[[T], R], value: T) -> R', (f, value) => f(value))
export const length = apply((text) => text.length, 'a')
export const called: Same<[typeof scaled, typeof length], [Tensor<[3, 4]>, number]> = true

// Functions that calls return.
export const layer = def('(w: Tensor[D, H]) -> Callable[[Tensor[*B, D]], Tensor[*B, H]]', (w) => (x) => matmul(x, w))
export const dense = layer(w)
export const retry = def(
  '(f: Callable[P, R]) -> Callable[P, R]',
  (f) =>
    (...args) =>
      f(...args),
)
export const retried = retry(mlp)
export const greet = retry((who: string, loudly?: boolean) => (loudly ? who.toUpperCase() : who))
export const pairing = def('(first: T) -> Callable[[U], tuple[T, U]]', (first) => (second) => [first, second])
export const afterDate = pairing(new Date())
export const pairings = def('(first: T) -> list[Callable[[U], tuple[T, U]]]', (first) => [(second) => [first, second]])
export const afterDates = pairings(new Date())

declare const fromRow: Subscript<'[T, N](row: Tensor[N]) -> tuple[T, Tensor[N]]', [Date]>
export const dated = fromRow

export const written: Same<Type<'tuple[int, *tuple[str, ...]]'>, [number, ...string[]]> = true
export const matched: Same<Match<'[*Init, Last]', [1, 2, 3]>, { Init: [1, 2]; Last: 3 }> = true
export const revealed: Same<Reveal<'x = (1.5, [1])', 'x[1]'>, 'list[int]'> = true
export const checked: Same<Check<'x: int = 1\ny: str = x'>[0]['line'], 2> = true
