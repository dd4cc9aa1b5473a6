// Steps of recurrent networks, on plain tensors.

import type { Add, FloorDiv } from '../../../arithmetic/size.js'
import type { After } from '../../../shapes/arrays/checks.js'
import type { Broadcast } from '../../../shapes/operations/broadcast.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DataType } from '../data-types.js'
import type { AnyTensor, DataShape, List, Operand } from '../operands.js'
import type { Tensor } from '../tensor.js'
import type { Matching, SizeIn } from './parts.js'

// The kernel takes the data beside `h`, and gives four gates that are each as wide as `c`.
type Stepped<Kernel, Bias, Data, Cell, Hidden> = After<
  After<On<3, Data>, After<On<4, Cell>, On<5, After<Hidden, Matching<Hidden, [SizeIn<Data, 0>, number], 'h'>>>>>,
  After<
    On<1, Matching<Kernel, [Add<SizeIn<Data, 1>, SizeIn<Hidden, 1>>, number], 'the kernel'>>,
    After<
      On<2, Broadcast<Bias, [1, SizeIn<Kernel, 1>]>>,
      On<4, Broadcast<Cell, [SizeIn<Data, 0>, FloorDiv<SizeIn<Kernel, 1>, 4>]>>
    >
  >
>

type Matrix<Argument, Name extends string> = Matching<DataShape<Argument>, [number, number], Name>

type States<Of> = After<Of, [Made<Of, 'float32'>, Made<Of, 'float32'>]>

type State = Tensor<[number, number]>

/** The cells are the user's own functions, so only the number of states and their rank are known. */
type StateOfEach<Cells> = { -readonly [Index in keyof Cells]: Made<[number, number], DataType> }

export interface Cells extends Table {
  /** One step of an LSTM. It gives the new cell state and the new output. */
  basicLSTMCell(
    forgetBias: Operand,
    lstmKernel: Operand,
    lstmBias: Operand,
    data: Operand,
    c: Operand,
    h: Operand,
  ): States<
    Stepped<
      DataShape<this[1]>,
      DataShape<this[2]>,
      Matrix<this[3], 'the data'>,
      Matrix<this[4], 'c'>,
      Matrix<this[5], 'h'>
    >
  >
  /** One step of a stack of cells. It gives the new cell states and the new outputs. */
  multiRNNCell(
    lstmCells: readonly ((data: State, c: State, h: State) => readonly [AnyTensor, AnyTensor])[],
    data: Operand,
    c: readonly Operand[],
    h: readonly Operand[],
  ): After<On<1, Matrix<this[1], 'the data'>>, [StateOfEach<List<this[0]>>, StateOfEach<List<this[0]>>]>
}
