// How a TypeScript value carries its refinements.
//
// Editors and declaration files show all that a type holds. So a brand holds no terms, but the text of its
// predicates and what the names in that text stand for, and is read again when it is needed.

import type { AnyDim, PrintSize } from '../../arithmetic/dim.js'
import type { Within } from '../children.js'
import type { PredicateName, TypeFunctionName } from '../dialect.js'
import type { PrintItems } from '../print/print.js'
import type { Computed, Literal, Native, Refined, Universal } from '../term.js'
import type { LiteralOf } from '../values.js'
import type { ToNative } from './to.js'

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

/**
 * The brand of a refined value whose predicates use names that are not built in.
 *
 * @example
 * type Index = Type<'Annotated[int, IsLessThan[This, "Batch"]]'>
 * //=> number & ScopedRefinement<'int, IsLessThan[This, Batch]', { Batch: Dim<'Batch'> }>
 */
export interface ScopedRefinement<Text extends string, Names> {
  readonly '~refinements': Record<Text, Names>
}

/** `int` is the one base that says more than its TypeScript type. */
export type NativeInt = Native<any, 'int'>

export type Brand<Term> = Term extends Refined
  ? SpellEach<Term['predicates'], '', []> extends infer Spelt extends unknown[]
    ? BrandFor<`${Term['base'] extends NativeInt ? 'int, ' : ''}${PrintItems<Spelt>}`, Entry<Within<Spelt[number]>>>
    : never
  : unknown

type BrandFor<Text extends string, Entries extends [string, unknown]> = [Entries] extends [never]
  ? Refinement<Text>
  : { [Each in Entries as Each[0]]: Each[1] } extends infer Names
    ? ScopedRefinement<Text, Names>
    : never

/** Gives a name to each argument that no text spells. `Path` says where it stands. */
type Spell<Term, Path extends string> = Term extends Computed
  ? Computed<Term['operator'], SpellEach<Term['args'], Path, []>>
  : Term extends Refined & Universal
    ? Refined<Spell<Term['base'], `${Path}_`>, SpellEach<Term['predicates'], Path, []>>
    : Term extends Native<any, NumberName>
      ? Term
      : SpellValue<LiteralOf<Term>, ToNative<Term>, Path>

type SpellEach<Terms, Path extends string, Done extends unknown[]> = Terms extends [infer First, ...infer Rest]
  ? SpellEach<Rest, Path, [...Done, Spell<First, `${Path}_${Done['length']}`>]>
  : Done

type SpellValue<Value, Type, Path extends string> = Value extends number
  ? `${Value}` extends `${string}e${string}`
    ? Native<Value, Path>
    : Value
  : Value extends boolean
    ? Literal<'bool', Value>
    : Value extends string
      ? Value extends `${string}${'\\' | '\n' | '"' | "'"}${string}`
        ? Native<Value, Path>
        : Literal<'str', Value>
      : Native<Type, NameOfSize<Type, Path>>

/** A size that is one name goes by that name. */
type NameOfSize<Type, Otherwise> = [Type] extends [AnyDim]
  ? PrintSize<Type> extends
      | `${string}${' ' | '*' | '-' | '['}${string}`
      | TypeFunctionName
      | PredicateName
      | 'This'
      | NumberName
    ? Otherwise
    : PrintSize<Type>
  : Otherwise

export type NumberName = 'int' | 'float'

/** A name that is not built in, and what it stands for. */
type Entry<Part> = Part extends Native
  ? Part['name'] extends NumberName
    ? never
    : [Part['name'], Part['type']]
  : Part extends Computed
    ? Part['operator'] extends { predicate: { builtin: true } } | { sign: unknown } | { name: Structural }
      ? never
      : [Part['operator']['name'], Part['operator'] extends { predicate: infer Own } ? Own : Part['operator']]
    : never

type Structural = 'This' | 'Length' | 'Head' | 'Tail' | 'If'
