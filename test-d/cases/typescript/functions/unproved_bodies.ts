// Bodies that need more than their signatures say.
import type { Define, Fn } from 'starshape'

declare const def: Define
declare const half: Fn<'[N: Annotated[int, IsEven[This]]](x: Tensor[N]) -> Tensor[N // 2]'>
declare const argmax: Fn<'(x: Tensor[N]) -> Annotated[int, IsLessThan[This, N]]'>
declare const get: Fn<'(x: Tensor[N], i: Annotated[int, IsLessThan[This, N]]) -> float'>
declare const sum: Fn<'(x: Tensor[*S], axis: D) -> Tensor[S.drop(D)]'>

def('(x: Tensor[M]) -> Tensor[M // 2]', (x) => half(x)) // E: M known IsEven[This]
def('(x: Annotated[int, IsGreater[This, 6]]) -> Annotated[int, IsPositive]', (x) => x - 1) // E: result IsPositive[This]
def('(x: Tensor[M], y: Tensor[K]) -> float', (x, y) => get(y, argmax(x))) // E: known IsLessThan[This, K]
def('(x: Tensor[*B, D]) -> Tensor[*B]', (x) => sum(x, 0)) // E: result drop(0)
def('(x: Tensor[*S], axis: D) -> Tensor[S.drop(D)]', (x) => x) // E: result drop(D)
