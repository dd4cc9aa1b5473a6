// Calls within a generic function, where a size or a whole shape is the user's own type parameter.
//
// No conditional type resolves on such an open type. So the rules see an unknown size in its place, which remembers
// it. Where that size comes through to the result, it is put back.

import type { Recovered } from '../../shapes/items/exposed.js'
import type { OpenSize, Phantom } from '../../shapes/items/open-size.js'
import type { InShape, KindsIn } from '../../shapes/items/plain.js'
import type { Boxed, Holds, IsOpen, Unboxed } from '../../terms/native/open.js'
import type { Native } from '../../terms/term.js'
import type { Shape } from './shape.js'

/** Sizes without open types. It waits for `Call`, a type parameter that only a call gives its value. */
export type Closed<Sizes, Call = Sizes> = Call extends unknown
  ? Unboxed<Boxed<KindsIn<Sizes>, Call>> extends InShape
    ? Sizes
    : Close<Boxed<Sizes, Call>>
  : never

type Close<Box extends Native> =
  IsOpen<Box> extends true
    ? number[] & OpenShape<Box['type']>
    : Holds<Box, Shape> extends true
      ? Recovered<CloseEach<Box['type']>>
      : Box['type']

type CloseEach<Sizes extends Shape> =
  IsOpen<Boxed<Sizes[number], Sizes>> extends true
    ? { [Axis in keyof Sizes]: CloseSize<Boxed<Sizes[Axis], Axis>> }
    : Sizes

type CloseSize<Box extends Native> = IsOpen<Box> extends true ? number & OpenSize<Box['type']> : Box['type']

export interface OpenShape<Of> {
  readonly '~open shape': Of
}

/** A closed shape with its open types back in their places. */
export type Reopened<Of> = AsShape<Boxed<Reopen<Of>, Of>>

type AsShape<Box> = Box extends Native<infer Of extends Shape> | object ? Of : never

type Reopen<Of> = '~open shape' extends keyof Of ? Of['~open shape'] : { [Axis in keyof Of]: ReopenSize<Of[Axis]> }

type ReopenSize<Size> = '~open size' extends keyof Size
  ? Size['~open size'] extends Phantom<infer Open> | undefined
    ? Open
    : never
  : Size

/** Whether two closed shapes are one open shape. */
export type IsSameOpen<Left, Right> = '~open shape' extends keyof Left
  ? Holds<Boxed<[Left, Right], Left>, [Right, Left]>
  : false
