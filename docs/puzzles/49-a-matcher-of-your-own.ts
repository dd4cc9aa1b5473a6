// A matcher of your own (hard)
//
// TypeScript. Write `Bind`, a small `Match`. It gives each name its item, and a name with a star its run. One name
// at most has a star. If the items do not fit, it gives `false`.

import { got } from './solved.js'

// Your answer:
type Bind<Names extends string[], Items extends unknown[]> = Record<Names[number], Items[number]>
// End of your answer.

export function cases(): void {
  // No answer can name these, so none can list the cases.
  enum Secret {
    A,
    B,
  }
  got<Bind<['A', 'B'], [1, 2]>>().wanted<{ A: 1; B: 2 }>()
  got<Bind<['A', '*Rest'], [1, 2, 3]>>().wanted<{ A: 1; Rest: [2, 3] }>()
  got<Bind<['A', '*Middle', 'Z'], [Secret.A, Secret.B]>>().wanted<{ A: Secret.A; Middle: []; Z: Secret.B }>()
  got<Bind<['*Batch', 'H', 'W'], [8, Secret.A, 28, 32]>>().wanted<{ Batch: [8, Secret.A]; H: 28; W: 32 }>()
  got<Bind<['A', 'B'], [1, 2, 3]>>().wanted<false>()
  got<Bind<['A', '*Middle', 'Z'], [1]>>().wanted<false>()
}
