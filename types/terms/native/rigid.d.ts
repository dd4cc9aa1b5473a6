// How the rigid variables of a `Define` body are written as TypeScript types.
//
// A size is a `Dim` and any other variable is a `TypeVar`. A run stands in a tuple as one element of either kind.

import type { AnyRun, NamedSize, SizeText } from '../../arithmetic/dim.js'
import type { IdOf } from '../../support/id.js'
import type { ItemsOfShape, ShapeOf } from '../sizes.js'
import type { Element } from '../variable.js'

/** A variable within the body of a `Define`: a type of which nothing is known, and which equals only itself. */
export interface TypeVar<Name> {
  readonly '~variable': Name
}

/** The tag of the variables that a call solves. Those of any other tag are rigid. */
export type FreeTag = 'fn'

export type FreeId = IdOf<string, `${FreeTag}${string}`>

/** Ends the id of a rigid variadic whose items are types and not sizes. */
export type TypesMark = '_'

/** The element that stands for a rigid variadic, a slice of one or one of its items. */
export type StandIn<Term extends { id: unknown }> =
  ShapeOf<[Term]> extends [infer Size]
    ? Term['id'] extends `${string}${TypesMark}`
      ? TypeVar<SizeText<Size>>
      : Size
    : never

/** Matches what `StandIn` gives. */
export type AnyStandIn = TypeVar<`*${string}` | `${string}]`> | AnyRun

/** The term that a stand-in was made from. */
export type StoodFor<Type> =
  Type extends TypeVar<infer Text>
    ? Text extends `*${string}`
      ? ItemsOfShape<[NamedSize<Text>]>[0]
      : Text extends `${infer Id}[${infer From}:${infer To}]`
        ? Element<Id, From, To>
        : never
    : ItemsOfShape<[Type]>[0]
