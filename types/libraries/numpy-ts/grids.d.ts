// Functions that bring several arrays to one rank or shape.

import type { Broadcast } from '../../shapes/operations/broadcast.js'
import type { Size } from '../../shapes/operations/size.js'
import type { GuardEach } from '../common/guard.js'
import type { Blurred, Checked, Ranked } from '../common/rules.js'
import type { Raised } from './joining.js'
import type { Core, Cores, Full, Operand, Resolved, ShapesOf } from './results.js'

type Operands = readonly Operand[]

type Common<Shapes, Done = []> = Shapes extends readonly [infer First, ...infer Rest]
  ? Common<Rest, Broadcast<Done, First>>
  : Shapes extends readonly []
    ? Done
    : number[]

type Lifted<Of, How extends keyof Raised<[]>, Scalar> = Of extends readonly [] ? Scalar : Raised<Ranked<Of>>[How]

/** One array gives one, and any other number a list. */
type OneOrEach<Shapes> = Shapes extends readonly [infer Only]
  ? Core<Only>
  : Shapes extends readonly [] | readonly [unknown, unknown, ...unknown[]]
    ? Cores<Shapes>
    : Core<number[]> | Core<number[]>[]

type LiftEach<Shapes, How extends keyof Raised<[]>, Scalar> = {
  [Index in keyof Shapes]: Lifted<Shapes[Index], How, Scalar>
}

type AtLeast<How extends keyof Raised<[]>, Scalar> = <Arrays extends Operands>(
  ...arrays: Arrays
) => OneOrEach<Resolved<LiftEach<ShapesOf<Arrays>, How, Scalar>>>

interface GridOptions {
  indexing?: 'xy' | 'ij'
  sparse?: boolean
  copy?: boolean
}

type Lengths<Shapes> = Checked<{ [Index in keyof Shapes]: Size<Shapes[Index]> }>

// By default the first array runs along the columns.
type Oriented<Sizes, Indexing> = Indexing extends 'ij'
  ? Sizes
  : Sizes extends [infer X, infer Y, ...infer Rest]
    ? [Y, X, ...Rest]
    : Sizes

type Option<Options, Name, Default> = Name extends keyof Options ? Options[Name] : Default

type GridShape<Shapes, Options> =
  true extends Option<Options, 'sparse', false>
    ? Blurred<Lengths<Shapes>>
    : Oriented<Lengths<Shapes>, Option<Options, 'indexing', 'xy'>>

type Mesh<Arrays, Options> = { -readonly [Index in keyof Arrays]: Full<GridShape<ShapesOf<Arrays>, Options>> }

type Meshed<Args> = Args extends Operands
  ? Mesh<Args, unknown>
  : Args extends readonly [...infer Arrays extends Operands, infer Options]
    ? Mesh<Arrays, Options>
    : Full<number[]>[]

export interface Grids {
  atleast_1d: AtLeast<'same', [1]>
  atleast_2d: AtLeast<'row', [1, 1]>
  atleast_3d: AtLeast<'depth', [1, 1, 1]>
  broadcast_arrays<Arrays extends Operands>(
    ...arrays: GuardEach<Arrays, Common<ShapesOf<Arrays>>>
  ): { -readonly [Index in keyof Arrays]: Core<Common<ShapesOf<Arrays>>> }
  meshgrid<const Args extends readonly (Operand | GridOptions)[]>(...arraysAndOptions: Args): Meshed<Args>
}
