// A user's module. The release test compiles it against the installed package, under each set of options.

import type { Apply, Dim, Einsum, Fail, MatMul, Reduce, Reshape, Tensor, TypeFn } from 'starshape'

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
