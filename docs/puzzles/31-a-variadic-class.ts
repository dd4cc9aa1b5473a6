// A variadic class (easy)
//
// Python. Make `Array` generic in any number of axes, and let `batched` put a `Batch` in front of them.

import type { Passes, Reveals, Solved } from './solved.js'

// Your answer:
type Answer = `
class Array[Axis]:
    def batched(self) -> "Array[Batch]": ...
`
// End of your answer.

type Source = `
class Batch: ...
class Height: ...
class Width: ...
${Answer}
line: Array[Width]
image: Array[Height, Width]
scalar: Array[()]
`

export type Cases = [
  Solved<Passes<Source>>,
  Solved<Reveals<Source, 'line.batched()', 'Array[Batch, Width]'>>,
  Solved<Reveals<Source, 'image.batched()', 'Array[Batch, Height, Width]'>>,
  Solved<Reveals<Source, 'scalar.batched()', 'Array[Batch]'>>,
]
