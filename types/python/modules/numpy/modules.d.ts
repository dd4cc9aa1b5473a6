// NumPy's modules, and the members of its array.

import type { Creation, Matrices, Ranges } from './creation.js'
import type { Elementwise, UfuncClasses, Ufuncs } from './elementwise.js'
import type { Fourier, Linalg, LinalgResults, Products } from './linalg.js'
import type { Joining, Reshaping, Selecting } from './manipulation.js'
import type { Generators, Random } from './random.js'
import type { Reductions, Statistics } from './reductions.js'
import type { Scalars } from './scalars.js'

export interface NumpyModules {
  numpy: [
    Creation,
    Ufuncs,
    Reductions,
    Reshaping,
    Scalars,
    Names,
    Products,
    Joining,
    Elementwise,
    Ranges,
    UfuncClasses,
    Selecting,
    Matrices,
    Statistics,
  ]
  'numpy.linalg': [Linalg, LinalgResults]
  'numpy.fft': [Fourier]
  'numpy.random': [Random, Generators]
}

type Names = `
ndarray = NDArray
newaxis = None
pi e inf nan euler_gamma: float
`

export type NDArrayMembers = `
    dtype = dtype(DataTypeOf(self.dtype))
    size = Size(self.shape)
    real imag = Result(Type("Real", self.dtype), self.shape)
    itemsize nbytes: int
    def __init__(self, *arguments: Any, **options: Any) -> None: ...
    def copy conj conjugate(self, order=None): return Result(self.dtype, self.shape)
    def reshape(self, *shape: Sizes, **options): return Like(self, Reshape(self.shape, shape))
    def transpose(self, *axes: Sizes): return Like(self, Transpose(self.shape, axes if axes else None))
    def resize(self, *new_shape, **options): return None
    def flatten(self, order=None): return Like(self, Flat(self.shape))
    def clip(self, min=None, max=None, out=None, **options): return clip(self, min, max, out)
    def compress(self, condition, axis=None): return compress(condition, self, axis)
    def item(self, *index): return Last(None if index else Reshape(self.shape, ()), PythonScalar(self.dtype))
    from numpy import sum, prod, mean, std, var, max, min, any, all, argmax, argmin, cumsum, cumprod, trace
    from numpy import ravel, squeeze, swapaxes, repeat, diagonal, take, nonzero, argsort, argpartition, searchsorted
    from numpy import astype, round, dot`
