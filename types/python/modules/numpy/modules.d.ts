// NumPy's modules.

import type { Scalars } from './scalars.js'

export interface NumpyModules {
  numpy: [
    Scalars,
    `
ndarray = NDArray
newaxis = None
pi e inf nan euler_gamma: float
def zeros ones empty(shape: Sizes, dtype: DType = None, order=None, **options): return Array(dtype or "float64", Checked(shape))
def reshape(a: Array, *shape: Sizes, **options): return Like(a, Reshape(a.shape, shape))
def sum mean(a, axis: Axes = None, dtype: DType = None, out=None, keepdims=False): return Result(dtype or Type("Sum", a.dtype), Reduce(a.shape, axis, keepdims))
def exp(x): return Result(Type("Float", x.dtype), x.shape)
def concatenate(arrays, axis: int = 0): return Array(ListType(arrays.dtypes), Concat(arrays.shapes, axis))
`,
  ]
}

export type NDArrayMembers = `
    dtype = dtype(self.dtype)
    size = Size(self.shape)
    def copy(self, order=None): return Like(self, self.shape)
    from numpy import reshape, sum, mean`
