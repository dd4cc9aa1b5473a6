// The first parameter of a `Method` is its receiver.
import type { Method, Tensor } from 'starshape'
import { is, shape } from '../expect.js'

declare class Grid<Shape extends readonly number[]> {
  readonly shape: Shape
  times: Method<'(self: Tensor[I, J], other: Tensor[J, K]) -> Tensor[I, K]'>
  flat: Method<'(self: Tensor[I, J]) -> Tensor[I*J]'>
  repeat: Method<'(self: Tensor[N, *S], count: K = 2, *, name: str = ...) -> Tensor[N*K, *S]'>
  diag: Method<['(self: Tensor[N]) -> Tensor[N, N]', '(self: Tensor[N, N]) -> Tensor[N]']>
  rows: Method<'(self: Tensor[N, *S], f: Callable[[Tensor[*S]], Tensor[*R]]) -> Tensor[N, *R]'>
  reshape: Method<'(self: Tensor, *sizes: *S) -> Tensor[*S]'>
  broken: Method<'() -> int'>
}
declare const m: Grid<[2, 3]>, v: Grid<[3]>, w: Grid<[3, 4]>, unknown: Grid<number[]>

shape<[2, 4]>()(m.times(w))
shape<[number, 4]>()(unknown.times(w))
shape<[6]>()(m.flat())
shape<[4, 3]>()(m.repeat())
shape<[10, 3]>()(m.repeat(5, { name: 'five' }))
shape<[3, 3]>()(v.diag())
shape<[1, 6]>()(m.reshape(1, 6))
shape<[2, 3]>()(m.rows((row) => row))
m.rows((row) => (is<Tensor<[3]>>()(row), row))
shape<[2, 4]>()(m?.times(w))

w.times(m) // E: J self other
v.times(w) // E: self 1 axis
v.flat() // E: self 1 axis
m.diag() // E: overload
m.times() // E: Expected 1 arguments
m.times(w, w) // E: Expected 1 arguments
m.repeat(2, { nam: '' }) // E: nam
m.rows(() => 3) // E: f must be
m.broken() // E: receiver

const { flat } = m
flat() // E: self must be

export const generic = <N extends number>(x: Grid<[N, 3]>): Tensor<[N, 4]> => x.times(w)
