// All that the overlays take from behind the public types: ways to look inside a shape, and to word a message.

export type { AnyDim, AnyRun } from '../../arithmetic/dim.js'
export type { Locate, Place, Somewhere, ToAxis } from '../../shapes/items/axis.js'
export type { Gap, ToItems, ToShape, UnknownItems } from '../../shapes/items/items.js'
export type { Rank } from '../../shapes/operations/edit.js'
export type { PrintItem } from '../../shapes/print.js'
export type { Filled, Join, ListOfUnion } from '../../support/list.js'
export type { CharsOf, IsLiteralText, ReplaceAll } from '../../support/text.js'
export type { NoOptions } from '../../typescript/fn.js'
export type { WithScope } from '../../typescript/scope.js'
