// Unzip (medium)
//
// Write the signature of `unzip`, which turns a list of rows into a tuple of columns.

import type { Fn } from 'starshape'
import { got } from '../solved.js'

// Your answer:
type Signature = '(rows: list[tuple[*Ts]]) -> tuple[*Map[list, *Ts]]'
// End of your answer.

export function cases(unzip: Fn<Signature>, pairs: [number, string][], triples: [boolean, Date, number][]): void {
  got(unzip(pairs)).wanted<[number[], string[]]>()
  got(unzip(triples)).wanted<[boolean[], Date[], number[]]>()
}
