// The library's namespace, with the covered functions replaced.

import type { Creation } from './creation.js'
import type { Diagonals } from './diagonals.js'
import type { Elementwise } from './elementwise.js'
import type { Grids } from './grids.js'
import type { Indexing } from './indexing.js'
import type { Joining } from './joining.js'
import type { Linalg } from './linalg.js'
import type { Manipulation } from './manipulation.js'
import type { Products } from './products.js'
import type { Random } from './random.js'
import type { Reductions } from './reduction.js'
import type { Statistics } from './statistics.js'
import type { ArrayFunction, Uncovered } from './uncovered.js'

interface Functions
  extends Creation,
    Diagonals,
    Elementwise,
    Grids,
    Indexing,
    Joining,
    Manipulation,
    Products,
    Reductions,
    Statistics {}

/**
 * The type to cast `numpy-ts` to. Its functions then check shapes and give exact ones.
 *
 * @example
 * declare const np: Shaped<typeof import('numpy-ts')>
 * const product = np.matmul(np.ones([8, 2, 3]), np.zeros([3, 4]))
 * //=> NDArray<[8, 2, 4]>
 */
export type Shaped<Library> = Overlay<Library, Functions & Namespaces<Library>, ArrayFunction>

interface Namespaces<Library> {
  linalg: Overlay<Library['linalg' & keyof Library], Linalg>
  random: Overlay<Library['random' & keyof Library], Random>
  fft: Overlay<Library['fft' & keyof Library], unknown, string>
}

type Overlay<Library, Covered, GivesArray = never> = Covered & {
  readonly [Name in Exclude<keyof Library, keyof Covered>]: Uncovered<Library[Name], Name, GivesArray>
}
