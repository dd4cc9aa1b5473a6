/// <reference types="starshape/numpy-ts/auto" />
// Code for the plain library, under `auto`. For numpy-ts 1.4 and 1.7 alike.
import * as np from 'numpy-ts'
import { Complex, matmul, NDArray, type NDArrayCore, zeros } from 'numpy-ts'
import type * as shaped from 'starshape/numpy-ts'
import { is, shape } from '../expect.js'

shape<[2, 4]>()(matmul(zeros([2, 3]), zeros([3, 4])))
matmul(zeros([2, 3]), zeros([5, 4])) // E: inner 3 5
np.zeros([2, 3]).sum(2) // E: axis 2
shape<[2]>()(np.delete(np.ones([3]), 0))
shape<[3]>()(np.var(np.ones([2, 3]), 0))

export function use(plain: np.NDArray, core: NDArrayCore, value: unknown, take: (row: shaped.NDArray<[3]>) => void) {
  plain.reshape(2, 3).matmul(np.ones([2, 2])) // E: inner 3 2
  take(plain)
  take(np.loadNpySync('row.npy'))
  take(np.ones([4])) // E: 4 3
  const cast = np.sum(plain, 0) as np.NDArray
  const known: shaped.NDArray<[2, 3], 'float32'> = plain
  let total = np.zeros([3])
  total = plain
  total = np.add(core, total)
  total = np.zeros([4]) // E: 4 3
  core = total
  const arrays: np.NDArray[] = [total, known, cast].map(np.sqrt)
  if (value instanceof NDArray) shape<[number, 2]>()(value.reshape(-1, 2))
  np.apply_along_axis((row) => np.sum(row), 0, plain)
  np.apply_along_axis((row: np.NDArrayCore) => row, 0, plain)
  return np.concatenate(arrays)
}

// An array whose data type is not known may hold any of the library's values.
export function read(plain: np.NDArray): number {
  const total = np.sum(plain)
  if (total instanceof Complex) return total.re
  return Number(total as bigint) + (plain.mean() as number) + (plain.get([0]) as Complex).re
}

export const halve = <T extends np.NDArray>(x: T): np.NDArray => x.divide(2)
export const same = <T extends np.NDArray>(x: T): T => x.copy()
export const tail = <T extends np.NDArray>(x: T): T => x.slice('1:')

for (const row of np.ones([2, 3], 'int32')) shape<[3]>()(row)
is<bigint>()(np.ones([2], 'int64').get([0]))

// What the library's own types refuse is still refused.
np.zeros([2], 'float') // E: float
np.sqrt([1, 2]) // E
np.nansum(np.ones([2]), 0, false, {}) // E: arguments
