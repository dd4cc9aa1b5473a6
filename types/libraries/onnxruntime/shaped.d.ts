// The runtime's namespace, with its tensor class replaced.

import type { TensorConstructor } from './tensor.js'

/**
 * The type to cast `onnxruntime-web` or `onnxruntime-node` to. A new tensor then has exact `dims` and `type`.
 *
 * @example
 * declare const ort: Shaped<typeof import('onnxruntime-web')>
 * const ids = new ort.Tensor('int64', new BigInt64Array(6), [2, 3])
 * //=> Tensor<[2, 3], 'int64'>
 */
export type Shaped<Library> = {
  readonly [Name in keyof Library]: Name extends 'Tensor' ? TensorConstructor : Library[Name]
}
