// Turning diagnostics into a compile error.

import type { Diagnostic } from './diagnostic.js'

/** A tuple of diagnostics in which none is an error. */
type NoErrors = readonly Diagnostic<number, 'warning' | 'note'>[]

/**
 * A compile error that lists the diagnostics if any of them is an error, or if `Check` gave a `Fail`. Warnings and
 * notes pass.
 *
 * @example
 * type Clean = AssertClean<Check<'size: int = 3'>>
 * //=> true
 */
export type AssertClean<Diagnostics extends NoErrors> = Diagnostics extends unknown ? true : never
