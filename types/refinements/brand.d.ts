// How a TypeScript value carries its refinements.
//
// Editors print all that a type holds, so a brand holds only text wherever the text can be read back.

import type { Annotate } from '../annotations/annotate.js'
import type { BuiltinEntity } from '../annotations/builtin.js'
import type { TermEntity } from '../annotations/environment.js'
import type { Context, NoHost } from '../solver/context.js'
import type { ListOfUnion } from '../support/list.js'
import type { TypeFn } from '../support/type-fn.js'
import type { ParseExpression } from '../syntax/parse-expression.js'
import type { Dialects } from '../terms/dialect.js'
import type { PrintItems } from '../terms/print.js'
import type { Computed, Native, Refined } from '../terms/term.js'

/**
 * The brand of a refined value. It is never there at run time. Write such a type with `Type`.
 *
 * @example
 * type Even = Type<'Annotated[int, IsEven[This]]'>
 * //=> number & Refinement<'int, IsEven[This]'>
 */
export interface Refinement<Text extends string> {
  // Keyed by the text, so that two brands on one value do not collide.
  readonly '~refinements': Record<Text, true>
}

/** The brand for predicates that their text does not settle: a user's own, or those that mention a type. */
export interface RefinementWith<Text extends string, Term> {
  readonly '~refinements': Record<Text, Term>
}

/** `int` is the one base that says more than its TypeScript type. */
export type NativeInt = Native<any, 'int'>

export type Brand<Term> = Term extends Refined
  ? `${Term['base'] extends NativeInt ? 'int, ' : ''}${PrintItems<Term['predicates'], 'full'>}` extends infer Text extends
      string
    ? false extends ReadsBack<Term['predicates'][number]>
      ? RefinementWith<Text, Term>
      : Refinement<Text>
    : never
  : unknown

type ReadsBack<Term> = Term extends Computed
  ? Term['operator'] extends { predicate: { builtin: true } } | { sign: unknown } | { name: 'This' | 'Length' }
    ? ReadsBack<Term['args'][number]>
    : false
  : Term extends number
    ? `${Term}` extends `${bigint}`
      ? true
      : false
    : false

/** The `Refined` terms that a TypeScript type is branded with. */
export type RefinementsOf<Type> = [Type] extends [{ '~refinements': infer Brands }]
  ? ListOfUnion<
      { [Text in keyof Brands]: Brands[Text] extends true ? ReadBack<Text & string> : Brands[Text] }[keyof Brands]
    >
  : []

type ReadBack<Text extends string> =
  Annotate<
    ParseExpression<`Annotated[${Text extends `int, ${string}` ? '' : 'object, '}${Text}]`>,
    BuiltinsOnly
  > extends { term: infer Term extends Refined }
    ? Term
    : never

interface BuiltinsOnly {
  lookup: Lookup
  attribute: Lookup
  context: Context<Dialects['extended'], 'eager', NoHost, never>
  implicit: false
}

interface Lookup extends TypeFn {
  result: Meaning<this['args'][0]>
}

type Meaning<Name> = Name extends 'int' | 'object' ? TermEntity<Native<unknown, Name>> : BuiltinEntity<Name>
