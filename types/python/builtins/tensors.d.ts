// The stub of the extended dialect's `Tensor` and `NDArray`. lines.d.ts says how an entry is written.

import type { ArrayMembers } from '../modules/array.js'
import type { NDArrayMembers } from '../modules/numpy/modules.js'
import type { TensorMembers } from '../modules/torch/tensor.js'

export interface TensorStubs {
  Tensor: `class Tensor[DType, *Shape]:${TensorMembers}${ArrayMembers<TensorTruth>}`
  NDArray: `class NDArray[DType, *Shape]:${NDArrayMembers}${ArrayMembers<'"bool"'>}`
}

// Tensors that state no data type need not be PyTorch's, whose `mean` refuses `bool`. Their comparison states none either.
type TensorTruth = `(Unknown() if ${IsUnstated<'other'>} else "bool") if ${IsUnstated<'self'>} else "bool"`

type IsUnstated<Operand extends string> = `Is(${Operand}.dtype, DataTypeOf(None))`
