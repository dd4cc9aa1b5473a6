// Within a body, a position in or after a run of axes is an unknown size, and a spread keeps the run.
import type { Define, Fn, Tensor } from 'starshape'
import { is, shape } from '../expect.js'

declare const def: Define<{ strict: true }>, loose: Define
declare const zeros: Fn<'(*shape: *S) -> Tensor[*S]'>, full: Fn<'(shape: tuple[*S]) -> Tensor[*S]'>
declare const vector: Fn<'(n: N) -> Tensor[N]'>, last: Fn<'(x: Tensor[*B, D]) -> D'>, same: Fn<'(x: Tensor[*S]) -> Tensor[*S]'>
declare function dropLast<Front extends number[], Last extends number>(x: Tensor<[...Front, Last]>): Tensor<Front>

def('(x: Tensor[N, *B, D]) -> Tensor[N]', (x) => vector(x.shape[0]))
def('(x: Tensor[*B, D]) -> Tensor[D]', (x) => vector(last(x)))
def('(x: Tensor[*B, D]) -> Tensor[*B, D]', (x) => full(x.shape))
def('(x: Tensor[*B, D]) -> Tensor[2, *B, D, 3]', (x) => full([2, ...x.shape, 3]))
def('(x: Tensor[*B, D]) -> Tensor[2, *B, D, 3]', (x) => zeros(2, ...x.shape, 3))
def('(x: Tensor[*A, 3, *B]) -> Tensor[*A, 3, *B]', (x) => zeros(...x.shape))
def('(x: Tensor[*B, D]) -> tuple[*B, D]', (x) => x.shape)
def('(x: Tensor[*B, D]) -> Tensor[*B]', (x) => dropLast(x))

def('(x: Tensor[*B, D]) -> None', (x) => {
  is<number>()(x.shape.length)
  shape<[number]>()(vector(x.shape[0]))
  shape<[number]>()(vector(x.shape[1]))
  shape<[number]>()(vector(same(x).shape[1]))
  shape<[number]>()(vector(x.shape[2]))
  shape<[number]>()(vector(x.shape.at(-1)!))
  shape<[number, number]>()(full([x.shape[0], x.shape[1]]))
  shape<[number, number]>()(same({ shape: [x.shape[0], x.shape[1]] }))
  shape<number[]>()(full(x.shape.slice(1)))
})
loose('(x: Tensor[*B, D]) -> Tensor[D]', (x) => vector(x.shape.at(-1)!))

def('(x: Tensor[*B, D]) -> Tensor[D]', (x) => vector(x.shape[1])) // E: D proved
def('(x: Tensor[*B, D]) -> D', (x) => x.shape[1]) // E: D proved
def('(x: Tensor[*S]) -> Tensor[*S]', (x) => full([...x.shape, ...x.shape])) // E: the result
loose('(x: Tensor[*S]) -> Tensor[*S]', (x) => vector(x.shape[0])) // E: *S
loose('(x: Tensor[*S], y: Tensor[*T]) -> Tensor[*S]', (_, y) => y) // E: *T *S
