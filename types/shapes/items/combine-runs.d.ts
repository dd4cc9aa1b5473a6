// The run that two `...` of one signature broadcast to.
//
// Inside a `Define` body each parameter's `...` is a rigid run of its own: `*...a@f`, `*...b@f`. Every call
// has checked that they broadcast, to `*...a|b@f`. The names are a sorted set, so order and repeats do not matter.

import type { NamedSize, SizeText } from '../../arithmetic/dim.js'
import type { CompareAtoms } from '../../arithmetic/order.js'
import type { IdOf } from '../../support/id.js'
import type { Join } from '../../support/list.js'
import type { Pieces } from '../../support/text.js'

/** The combined stand-in, or `false` if the two are not the `...` of one signature. */
export type CombineRuns<Left, Right> =
  SizeText<Left> extends IdOf<`*...${infer LeftNames}`, infer Tag>
    ? SizeText<Right> extends IdOf<`*...${infer RightNames}`, Tag>
      ? NamedSize<IdOf<`*...${Join<Merge<Pieces<LeftNames, '|'>, Pieces<RightNames, '|'>, []>, '|'>}`, Tag>>
      : false
    : false

type Merge<Left extends unknown[], Right extends unknown[], Done extends unknown[]> = [Left, Right] extends [
  [infer LeftName, ...infer LeftRest],
  [infer RightName, ...infer RightRest],
]
  ? LeftName extends RightName
    ? Merge<LeftRest, RightRest, [...Done, LeftName]>
    : CompareAtoms<LeftName, RightName> extends 'less'
      ? Merge<LeftRest, Right, [...Done, LeftName]>
      : Merge<Left, RightRest, [...Done, RightName]>
  : [...Done, ...Left, ...Right]
