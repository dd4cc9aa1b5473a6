// The library's namespace, with the covered functions replaced.

import type { Convolutions } from './convolution.js'
import type { Creation } from './creation.js'
import type { Elementwise } from './elementwise.js'
import type { Gradients } from './gradients.js'
import type { ImageFunctions, Images } from './image.js'
import type { Indexing } from './indexing.js'
import type { Joining } from './joining.js'
import type { Losses } from './losses.js'
import type { Manipulation } from './manipulation.js'
import type { Normalisation } from './normalisation.js'
import type { Pooling } from './pooling.js'
import type { Linalg, Products } from './products.js'
import type { Reductions } from './reduction.js'
import type { Unary } from './unary.js'
import type { Uncovered } from './uncovered.js'

interface Functions
  extends Convolutions,
    Creation,
    Elementwise,
    Gradients,
    ImageFunctions,
    Indexing,
    Joining,
    Manipulation,
    Normalisation,
    Pooling,
    Products,
    Reductions,
    Unary,
    Record<`batchNorm${2 | 3 | 4}d`, Normalisation['batchNorm']>,
    Record<`concat${1 | 2 | 3 | 4}d`, Joining['concat']>,
    Record<`pad${2 | 3 | 4}d`, Manipulation['pad']>,
    Record<`reverse${1 | 2 | 3 | 4}d`, Unary['reverse']>,
    Record<`slice${1 | 2 | 3 | 4}d`, Indexing['slice']> {}

interface Namespaces
  extends Record<'browser' | 'fused' | 'math' | 'signal' | 'sparse' | 'spectral' | 'string', unknown> {
  image: Images
  linalg: Linalg
  losses: Losses
}

/**
 * The type to cast `@tensorflow/tfjs-core`, or a package that exports it again, to. Its functions then check shapes
 * and data types, and give exact ones.
 *
 * @example
 * declare const tf: Shaped<typeof import('@tensorflow/tfjs-core')>
 * const product = tf.matMul(tf.ones([8, 2, 3]), tf.zeros([3, 4]))
 * //=> Tensor<[8, 2, 4], 'float32'>
 */
export type Shaped<Library> = {
  readonly [Name in keyof Library]: Name extends keyof Namespaces
    ? Overlay<Library[Name], Namespaces[Name]>
    : Member<Library, Functions, Name>
}

type Overlay<Library, Covered> = { readonly [Name in keyof Library]: Member<Library, Covered, Name> }

// `tidy` and `keep` give back what they are given, and the library declares them so.
type Member<Library, Covered, Name extends keyof Library> = Name extends keyof Covered
  ? Covered[Name]
  : Name extends 'tidy' | 'keep'
    ? Library[Name]
    : Uncovered<Library[Name]>
