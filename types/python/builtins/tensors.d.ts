// The stub of the extended dialect's `Tensor` and `NDArray`. lines.d.ts says how an entry is written.

import type { ArrayMembers } from '../modules/array.js'
import type { NDArrayMembers } from '../modules/numpy/modules.js'
import type { TensorMembers } from '../modules/pytorch.js'

export interface TensorStubs {
  Tensor: `class Tensor[DType, *Shape]:${TensorMembers}${ArrayMembers}`
  NDArray: `class NDArray[DType, *Shape]:${NDArrayMembers}${ArrayMembers}`
}
