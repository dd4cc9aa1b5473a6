// A type that computes (hard)
//
// Python. Complete the type function, so that it gives two to the power of `N`.

import type { Passes, Reveals, Solved } from '../solved.js'

// Your answer:
type Answer = 'type Power[N] = If[Eq[N, 0], Literal[1], Mul[2, Power[Minus[N, 1]]]]'
// End of your answer.

type Source = `
${Answer}
def power[N: int](x: Tensor[N]) -> Power[N]: ...
none: Tensor[0]
three: Tensor[3]
ten: Tensor[10]
many: Tensor[30]
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'power(none)', 'Literal[1]'>>,
  Solved<Reveals<Source, 'power(three)', 'Literal[8]'>>,
  Solved<Reveals<Source, 'power(ten)', 'Literal[1024]'>>,
  Solved<Reveals<Source, 'power(many)', 'Literal[1073741824]'>>,
]
