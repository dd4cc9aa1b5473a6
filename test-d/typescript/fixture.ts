// Values for the tests of the TypeScript face. None of them is run.

import type { Define, Fn, Tensor } from '../../index.js'

/** A tensor of this shape. */
export declare function t<const Shape extends number[]>(...shape: Shape): Tensor<Shape>

/** A value of this type. */
export declare function of<Type>(): Type

export declare const def: Define
export declare const matmul: Fn<'(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]'>
export declare const add: Fn<'(a: Tensor[...], b: Tensor[...]) -> Tensor[...]'>
export declare const relu: Fn<'(x: Tensor[*S]) -> Tensor[*S]'>
export declare const zeros: Fn<'(*shape: *S) -> Tensor[*S]'>
export declare const transpose: Fn<'(a: Tensor[*B, I, J]) -> Tensor[*B, J, I]'>
export declare const map: Fn<'(f: Callable[[*Ts], R], *xs: *Map[Iterable, *Ts]) -> list[R]'>
export declare const numbers: number[]
export declare const strings: string[]
export declare const flags: boolean[]
