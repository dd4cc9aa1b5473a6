// A map within a map (hard)
//
// Each argument is a list of sets. Write the signature that gives a tuple with one member from each.

import type { Fn } from 'starshape'
import { got } from '../solved.js'

// Your answer:
type Signature = '(*groups: *Map[list, *Map[set, *Ts]]) -> tuple[*Ts]'
// End of your answer.

export function cases(pick: Fn<Signature>, numbers: Set<number>[], words: Set<string>[]): void {
  got(pick(numbers)).wanted<[number]>()
  got(pick(words, numbers, words)).wanted<[string, number, string]>()
  // @ts-expect-error: this list holds no sets
  pick([1, 2])
}
