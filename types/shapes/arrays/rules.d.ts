// The table of rules for NumPy's other functions, in the form of `ShapeRules`. Python stubs and overlays name these.

import type { Index } from '../patterns/indexing.js'
import type { Flat, Max, Min, OrDefault } from './checks.js'
import type { Diag, DiagFlat, Diagonal } from './diagonals.js'
import type { Fft, FftN } from './fourier.js'
import type {
  ArraySplit,
  ColumnStack,
  ConcatFlat,
  DStack,
  Horizontal,
  HStack,
  Meshgrid,
  Raise,
  VStack,
} from './joining.js'
import type { Det, Eigenvalues, LeastSquares, Qr, SingularValues, Solve, Square, Svd } from './linalg.js'
import type { Cross, Dot, FlatDot, Inner, Kron, Outer, TensorDot, VecDot } from './products.js'
import type { Accumulate, Arange, BroadcastAll, BroadcastTo, Convolve, Diff, Pad, Repeat, Rotate } from './resizing.js'
import type { Lengthen, Select, Take, TakeAlongAxis } from './selecting.js'

/** Each rule's result for a list of arguments. One that is left out, or is Python's `None`, is `undefined`. */
export interface ArrayRules<Args extends unknown[]> {
  Accumulate: Accumulate<Args[0], Args[1]>
  Arange: Arange<Args[0], Args[1], OrDefault<Args[2], 1>>
  ArraySplit: ArraySplit<Args[0], Args[1], OrDefault<Args[2], 0>>
  AtLeast1d: Raise<Args[0], 'vector'>
  AtLeast2d: Raise<Args[0], 'row'>
  AtLeast3d: Raise<Args[0], 'depth'>
  BroadcastAll: BroadcastAll<Args[0]>
  BroadcastTo: BroadcastTo<Args[0], Args[1]>
  ColumnStack: ColumnStack<Args[0]>
  ConcatFlat: ConcatFlat<Args[0]>
  Convolve: Convolve<Args[0], Args[1], OrDefault<Args[2], 'full'>>
  Cross: Cross<Args[0], Args[1], OrDefault<Args[2], -1>>
  Det: Det<Args[0]>
  Diag: Diag<Args[0], OrDefault<Args[1], 0>>
  DiagFlat: DiagFlat<Args[0], OrDefault<Args[1], 0>>
  Diagonal: Diagonal<Args[0], OrDefault<Args[1], 0>, OrDefault<Args[2], 0>, OrDefault<Args[3], 1>>
  Diff: Diff<Args[0], OrDefault<Args[1], 1>, OrDefault<Args[2], -1>>
  Dot: Dot<Args[0], Args[1]>
  DStack: DStack<Args[0]>
  Eigenvalues: Eigenvalues<Args[0]>
  Fft: Fft<Args[0], Args[1], Args[2], OrDefault<Args[3], -1>>
  FftN: FftN<Args[0], Args[1], Args[2], Args[3]>
  Flat: Flat<Args[0]>
  FlatDot: FlatDot<Args[0], Args[1]>
  Horizontal: Horizontal<Args[0]>
  HStack: HStack<Args[0]>
  Index: Index<Args[0], Args[1]>
  Inner: Inner<Args[0], Args[1]>
  Kron: Kron<Args[0], Args[1]>
  LeastSquares: LeastSquares<Args[0], Args[1]>
  Lengthen: Lengthen<Args[0], Args[1], Args[2]>
  Max: Max<Args[0], Args[1]>
  Meshgrid: Meshgrid<Args[0], OrDefault<Args[1], 'xy'>>
  Min: Min<Args[0], Args[1]>
  Outer: Outer<Args[0], Args[1]>
  Pad: Pad<Args[0], Args[1]>
  Qr: Qr<Args[0], OrDefault<Args[1], false>>
  Repeat: Repeat<Args[0], Args[1], Args[2]>
  Rotate: Rotate<Args[0], OrDefault<Args[1], 1>, OrDefault<Args[2], [0, 1]>>
  Select: Select<Args[0], Args[1]>
  SingularValues: SingularValues<Args[0]>
  Solve: Solve<Args[0], Args[1]>
  Square: Square<Args[0]>
  Svd: Svd<Args[0], OrDefault<Args[1], true>>
  Take: Take<Args[0], Args[1], Args[2]>
  TakeAlongAxis: TakeAlongAxis<Args[0], Args[1], OrDefault<Args[2], -1>>
  TensorDot: TensorDot<Args[0], Args[1], OrDefault<Args[2], 2>>
  VecDot: VecDot<Args[0], Args[1], OrDefault<Args[2], -1>>
  VStack: VStack<Args[0]>
}
