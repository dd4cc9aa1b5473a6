// Functions that change the shape of one array.

import type { AnyDim } from '../../../arithmetic/dim.js'
import type { Compare } from '../../../arithmetic/size.js'
import type { After, Checked, Flat, Matrices } from '../../../shapes/arrays/checks.js'
import type { Diag, DiagFlat, Diagonal } from '../../../shapes/arrays/diagonals.js'
import type { BroadcastTo, OneEach, Pad, Repeat, Rotate } from '../../../shapes/arrays/resizing.js'
import type { Indices, ToAxes } from '../../../shapes/items/axis.js'
import type { ToItems } from '../../../shapes/items/items.js'
import type { ReplaceAxis, SizeAt } from '../../../shapes/operations/edit.js'
import type { ExpandDims } from '../../../shapes/operations/expand-dims.js'
import type { MoveAxis } from '../../../shapes/operations/move-axis.js'
import type { Reshape } from '../../../shapes/operations/reshape.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { Squeeze } from '../../../shapes/operations/squeeze.js'
import type { SwapAxes } from '../../../shapes/operations/swap-axes.js'
import type { Tile } from '../../../shapes/operations/tile.js'
import type { Transpose } from '../../../shapes/operations/transpose.js'
import type { Refuse } from '../../common/guard.js'
import type { Axes, Shape } from '../../common/shape.js'
import type { On, Table } from '../../common/table/entry.js'
import type { Like, Operand, Or, ShapeOf } from '../operands.js'

type Blurred<Of> = Of extends readonly [] ? Of : ReplaceAxis<Of, number, number>

// The library inserts the axes in the order given, which is right only if their destinations ascend.
type Moved<Of, From, To> = To extends readonly [unknown, unknown, ...unknown[]]
  ? After<
      MoveAxis<Of, From, To>,
      Ascends<Indices<ToItems<Of>, ToAxes<To>>> extends true ? MoveAxis<Of, From, To> : Blurred<Of>
    >
  : MoveAxis<Of, From, To>

type Ascends<Places> = Places extends [infer First, infer Second, ...infer Rest]
  ? Compare<First, Second> extends 'less'
    ? Ascends<[Second, ...Rest]>
    : false
  : true

type Repeated<Of, Counts, Axis, Length = Axis extends undefined ? Size<Of> : SizeAt<Of, Axis>> = After<
  On<2, Length>,
  On<1, After<Counts extends readonly [unknown] ? OneEach<Length, 1> : [], Repeat<Of, Counts, Axis>>>
>

// A named size may be 1. A lone axis goes in as a list, which Squeeze refuses at rank 0.
type Squeezed<Of, Axis> = Axis extends undefined
  ? Squeeze<{ [At in keyof Of]: Of[At] extends AnyDim ? number : Of[At] }>
  : Squeeze<Of, [Axis]>

type Widths = number | readonly Axes[]

type PadMode =
  | 'constant'
  | 'edge'
  | 'linear_ramp'
  | 'maximum'
  | 'mean'
  | 'median'
  | 'minimum'
  | 'reflect'
  | 'symmetric'
  | 'wrap'
  | 'empty'

type Padded<Of, By, Mode> = [Mode] extends [Exclude<PadMode, 'constant'>]
  ? On<2, Refuse<`numpy-ts pads with constants only, and throws on '${Mode}'`>>
  : Of extends readonly []
    ? SizeAt<Of, 0>
    : On<1, Pad<Of, By>>

/** The shape, if it has each of the axes. */
export type HavingAxes<Of, Axis> = Axis extends undefined | readonly []
  ? Of
  : After<SizeAt<Of, Axis extends Shape ? Axis[number] : Axis>, Of>

export interface Manipulation extends Table {
  reshape(a: Operand, newShape: Shape): Like<this, On<1, Reshape<ShapeOf<this[0]>, this[1]>>>
  resize(a: Operand, new_shape: Shape): Like<this, On<1, Checked<this[1]>>>
  broadcast_to(a: Operand, shape: Shape): Like<this, On<1, BroadcastTo<ShapeOf<this[0]>, this[1]>>>
  flatten(a: Operand): Like<this, Flat<ShapeOf<this[0]>>>
  ravel: this['flatten']

  squeeze(a: Operand, axis?: number): Like<this, On<1, Squeezed<ShapeOf<this[0]>, this[1]>>>
  expand_dims(a: Operand, axis: number): Like<this, On<1, ExpandDims<ShapeOf<this[0]>, this[1]>>>

  transpose(a: Operand, axes?: Shape): Like<this, On<1, Transpose<ShapeOf<this[0]>, this[1]>>>
  permute_dims: this['transpose']
  matrix_transpose(a: Operand): Like<this, SwapAxes<Matrices<ShapeOf<this[0]>>, -1, -2>>
  swapaxes(
    a: Operand,
    axis1: number,
    axis2: number,
  ): Like<this, After<On<1, SizeAt<ShapeOf<this[0]>, this[1]>>, On<2, SwapAxes<ShapeOf<this[0]>, this[1], this[2]>>>>
  moveaxis(a: Operand, source: Axes, destination: Axes): Like<this, On<2, Moved<ShapeOf<this[0]>, this[1], this[2]>>>
  rollaxis(
    a: Operand,
    axis: number,
    start?: number,
  ): Like<this, On<1, Or<this[2], 0> extends 0 ? MoveAxis<ShapeOf<this[0]>, this[1], 0> : Blurred<ShapeOf<this[0]>>>>

  tile(a: Operand, reps: Axes): Like<this, On<1, Tile<ShapeOf<this[0]>, this[1]>>>
  repeat(a: Operand, repeats: Axes, axis?: number): Like<this, Repeated<ShapeOf<this[0]>, Or<this[1], 1>, this[2]>>
  pad(
    arr: Operand,
    pad_width: Widths,
    mode?: PadMode,
    constant_values?: Widths,
  ): Like<this, Padded<ShapeOf<this[0]>, Or<this[1], 0>, Or<this[2], 'constant', PadMode>>>

  flip(m: Operand, axis?: Axes): Like<this, On<1, HavingAxes<ShapeOf<this[0]>, this[1]>>>
  flipud(m: Operand): Like<this, HavingAxes<ShapeOf<this[0]>, ShapeOf<this[0]> extends readonly [] ? 0 : undefined>>
  fliplr(m: Operand): Like<this, Matrices<ShapeOf<this[0]>>>
  roll(a: Operand, shift: Axes, axis?: Axes): Like<this, On<2, HavingAxes<ShapeOf<this[0]>, this[2]>>>
  rot90(
    m: Operand,
    k?: number,
    axes?: readonly [number, number],
  ): Like<this, Rotate<ShapeOf<this[0]>, Or<this[1], 1>, Or<this[2], [0, 1], Shape>>>

  tril(m: Operand, k?: number): Like<this, Matrices<ShapeOf<this[0]>>>
  triu: this['tril']
  diag(v: Operand, k?: number): Like<this, Diag<ShapeOf<this[0]>, Or<this[1], 0>>>
  diagflat(v: Operand, k?: number): Like<this, DiagFlat<ShapeOf<this[0]>, Or<this[1], 0>>>
  diagonal(
    a: Operand,
    offset?: number,
    axis1?: number,
    axis2?: number,
  ): Like<this, Diagonal<ShapeOf<this[0]>, Or<this[1], 0>, Or<this[2], 0>, Or<this[3], 1>>>
}
