// How a TypeScript value carries its refinements.

import type { ListOfUnion } from '../support/list.js'
import type { PrintItems } from '../terms/print.js'
import type { Refined } from '../terms/term.js'

/**
 * The brand of a refined value, as in `number & Refinement<'IsEven[This]', …>`. It is never there at run time.
 * Write the type as `Type<'Annotated[int, IsEven[This]]'>`.
 *
 * @example
 * type Facts = Type<'Annotated[int, IsEven[This]]'> extends Refinement<infer Text> ? Text : never
 * //=> 'IsEven[This]'
 */
export interface Refinement<Text extends string, Term = any> {
  // Keyed by the text, so that two brands on one value do not collide.
  readonly '~refinements': Record<Text, Term>
}

export type Brand<Term> = Term extends Refined ? Refinement<PrintItems<Term['predicates'], 'full'>, Term> : unknown

/** The `Refined` terms that a TypeScript type is branded with. */
export type RefinementsOf<Type> = [Type] extends [{ '~refinements': infer Brands }]
  ? ListOfUnion<Brands[keyof Brands]>
  : []
