// A template literal type (medium)
//
// TypeScript. Write `Names`, which cuts a pattern at its commas. A space may follow each comma.

import { got } from './solved.js'

// Your answer:
type Names<Text extends string> = [Text]
// End of your answer.

export function cases(): void {
  got<Names<'N'>>().wanted<['N']>()
  got<Names<''>>().wanted<[]>()
  got<Names<'First, *Middle, Last'>>().wanted<['First', '*Middle', 'Last']>()
  got<Names<'a,b, c,*d, e'>>().wanted<['a', 'b', 'c', '*d', 'e']>()
}
