// Complete the type function, so that it gives two to the power of `N`.

import type { Reveal } from 'starshape'
import type { Same, Solved } from '../solved.js'

// Your answer:
type Body = 'If[Eq[N, Literal[0]], Literal[1], Mul[Literal[2], Power[Minus[N, Literal[1]]]]]'

type Source = `
type Power[N] = ${Body}
small: Power[Literal[0]]
large: Power[Literal[10]]
`

export type Verdict = Solved<Same<Reveal<Source, '(small, large)'>, 'tuple[Literal[1], Literal[1024]]'>>
