// Split a variadic (hard)
//
// Python. `rotate` wants one item, but `*Ds` has none of its own to give. Write the result of `turn`.

import type { Passes, Reveals, Solved } from '../solved.js'

// Your answer:
type Answer = 'tuple[*Ds[1:], int, Ds[0]]'
// End of your answer.

type Source = `
def rotate[T, *Ts](x: tuple[T, *Ts]) -> tuple[*Ts, T]: ...
def turn[*Ds](x: tuple[*Ds, int]) -> ${Answer}:
    return rotate(x)
row: tuple[str, bytes, float, int]
pair: tuple[str, int]
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'turn(row)', 'tuple[bytes, float, int, str]'>>,
  Solved<Reveals<Source, 'turn(pair)', 'tuple[int, str]'>>,
]
