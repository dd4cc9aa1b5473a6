// The failure of a rule on arrays.

import type { Eager } from '../../../support/eager.js'
import type { Fail } from '../../../support/fail.js'
import type { Except } from '../../../support/list.js'
import type { Combined } from '../../expressions/protocols.js'

interface MisfitFields<Code extends string, Message extends string> extends Fail<Code, Message> {
  misfit: true
}
/** A `Fail` that says that the library itself would raise, whatever its code. */
export type Misfit<Code extends string = any, Message extends string = any> = Eager<MisfitFields<Code, Message>>

/**
 * The union of the results for the members of a union, or the first `Fail`. Branches that change two shapes together
 * leave members that never meet, so a misfit counts only if nothing fits.
 */
export type UnionOfFitting<Results> =
  Except<Results, Misfit> extends infer Others ? (Others extends [] ? Combined<Results> : Combined<Others>) : never
