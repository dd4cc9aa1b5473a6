// One failure for a union of results.

import type { Fail } from '../support/fail.js'
import type { ListOfUnion } from '../support/list.js'

/** One of the `Fail`s in a union, or else the union itself. */
export type OrFailure<Results> = [Extract<Results, Fail>] extends [never]
  ? Results
  : ListOfUnion<Extract<Results, Fail>> extends [infer First, ...unknown[]]
    ? First
    : never
