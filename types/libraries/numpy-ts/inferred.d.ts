// Arrays whose data type was worked out, where the library's own declarations know of none.
//
// Code for such a version is free to give `let labels = np.zeros([8])` an array of `int32`. So these arrays fit each
// other whatever their data types, and clash only with one that was written out.

import type { Fit } from '../common/fit.js'
import type { Shape } from '../common/shape.js'
import type { ArrayClass, CoreClass, Traits } from './array.js'

type Inferred<Type extends string> = { known: true } & { [Each in Type]?: 'possible' }

/**
 * An `NDArray` as a call gives it, exported so that the compiler can name it in the declaration files it writes.
 *
 * @example
 * type Kind = InferredNDArray<[2, 3], 'int32'>['dtype']
 * //=> 'int32'
 */
export type NDArray<Of extends Shape, Type extends string> = ArrayClass<
  Fit<Of, Inferred<Type>, unknown>,
  Traits<Of, Type, false>
>

/**
 * Likewise for `NDArrayCore`.
 *
 * @example
 * type Kind = InferredNDArrayCore<[2, 3], 'int32'>['dtype']
 * //=> 'int32'
 */
export type NDArrayCore<Of extends Shape, Type extends string> = CoreClass<
  Fit<Of, Inferred<Type>, unknown>,
  Traits<Of, Type, false>
>
