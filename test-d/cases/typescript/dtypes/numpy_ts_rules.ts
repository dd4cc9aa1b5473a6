// The data types that numpy-ts really gives, and `strict`. For numpy-ts 1.4 and 1.7 alike.
import * as numpy from 'numpy-ts'
import type { Define, NDArray, Shaped } from 'starshape/numpy-ts'
import { is, shape } from '../expect.js'

const np = numpy as unknown as Shaped<typeof numpy>
const whole = np.ones([3], 'int32')
const single = np.ones([3], 'float32')

is<'float64'>()(np.arange(5).dtype)
is<'int32'>()(np.full([2], 7).dtype)
is<'int32'>()(whole.add(1.5).dtype)
is<'float64'>()(whole.add(single).dtype)
is<'float64'>()(whole.divide(2).dtype)
is<'int32'>()(np.concatenate([whole, single]).dtype)
is<'int64'>()(whole.cumsum().dtype)
is<'complex64'>()(np.fft.fft(single).dtype)
is<numpy.Complex>()(np.fft.fft(single).sum())

declare const untyped: NDArray<[3]>
export const either: NDArray<[3], 'int8'> = untyped.sqrt()
export const clash: NDArray<[3], 'float32'> = whole // E: int32 float32
let state = np.zeros([3])
state = untyped

declare const def: Define
def('[D: floating, N](x: NDArray[D, N]) -> NDArray[D, N]', (x) => x.add(x).negative())
def('(x: NDArray[float32, N]) -> NDArray[float32, N]', (x) => x.greater(0)) // E: bool

const strict = numpy as unknown as Shaped<typeof numpy, { strict: true }>
shape<[3, 3]>()(np.ones([3, 1]).subtract(single))
strict.ones([3, 1]).subtract(single) // E: grows both
strict.subtract(np.ones([3, 1]), single) // E: grows both
export const plain: NDArray<[3]> = strict.ones([3])
