// Write the signature of `zip`, for any number of lists.

import type { Fn } from 'starshape'
import type { Same, Solved } from '../solved.js'

// Your answer:
declare const zip: Fn<'(*lists: *Map[list, *Ts]) -> list[tuple[*Ts]]'>

const pairs = zip([1, 2], ['a', 'b'])
const triples = zip([true], [1], ['a'])

export type Verdict = Solved<Same<[typeof pairs, typeof triples], [[number, string][], [boolean, number, string][]]>>
