// A matcher of your own (hard)
//
// TypeScript. Write `Bind`, a small `Match`. It gives each name its item, and a name with a star its run. One name
// at most has a star. If the items do not fit, it gives `false`.

import { got } from '../solved.js'

// Your answer:
type Bind<Names, Items, Bound = object> = Names extends [`*${infer Run}`]
  ? Bound & Record<Run, Items>
  : Names extends [`*${string}`, ...unknown[]]
    ? [Names, Items] extends [[...infer Earlier, infer Name extends string], [...infer Others, infer Item]]
      ? Bind<Earlier, Others, Bound & Record<Name, Item>>
      : false
    : [Names, Items] extends [[infer Name extends string, ...infer Later], [infer Item, ...infer Others]]
      ? Bind<Later, Others, Bound & Record<Name, Item>>
      : [Names, Items] extends [[], []]
        ? Bound
        : false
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
