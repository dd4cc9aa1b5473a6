// The literal value, the length and the items of a term, on either face.

import type { Add, Mul } from '../arithmetic/size.js'
import type { Absent } from '../support/absent.js'
import type { IsUnion } from '../support/list.js'
import type { IsLiteralText, TenCharacters } from '../support/text.js'
import type { NativeItems } from './native/from.js'
import type { Run } from './runs/run.js'
import type { Fresh, Literal, Native, Refined, Tuple } from './term.js'

export type Bool<Value> = Literal<'bool', Value>

/** The one value of a type: a number, a string, a boolean or a tuple of those. Else `Absent`. */
export type LiteralOf<Term> = Term extends number
  ? OnlyValue<Term>
  : Term extends Literal<'str' | 'bool'>
    ? Term['value']
    : Term extends Fresh
      ? LiteralOf<Term['of']>
      : ItemsOf<Term> extends infer Items extends unknown[]
        ? LiteralsOf<Items, []>
        : Term extends Native
          ? OnlyValue<Term['type']>
          : Absent

type LiteralsOf<Items, Done extends unknown[]> = Items extends [infer First, ...infer Rest]
  ? LiteralOf<First> extends infer Value
    ? Value extends Absent
      ? Absent
      : LiteralsOf<Rest, [...Done, Value]>
    : never
  : Done

type OnlyValue<Type> =
  true extends IsUnion<Type>
    ? Absent
    : Type extends boolean
      ? Type
      : Type extends string | number
        ? WithoutBrand<Type>
        : Absent

/** The member of an enum counts as its value. */
type WithoutBrand<Type extends string | number> =
  IsLiteralText<`${Type}`> extends false
    ? Absent
    : Type extends string
      ? `${Type}`
      : `${Type}` extends `${infer Value extends number}`
        ? Value
        : Absent

/** The items of a tuple type, or `Absent`. */
export type ItemsOf<Term> = Term extends Tuple
  ? Term['items']
  : Term extends Native<readonly unknown[]>
    ? true extends IsUnion<Term['type']>
      ? Absent
      : NativeItems<Term['type']>
    : Term extends Fresh
      ? ItemsOf<Term['of']>
      : Term extends Refined
        ? ItemsOf<Term['base']>
        : Absent

/** The length of a tuple without runs or of a literal string, or `Absent`. */
export type LengthOf<Term> =
  ItemsOf<Term> extends infer Items extends unknown[]
    ? [Extract<Items[number], Run>] extends [never]
      ? Items['length']
      : Absent
    : LiteralOf<Term> extends infer Text extends string
      ? CountCharacters<Text, []>
      : Term extends Literal<'bytes'>
        ? Term['value'] extends `${string}\\${string}`
          ? Absent
          : CountCharacters<Term['value'], []>
        : Absent

/** A tuple with runs is no shorter than its other items. */
export type LeastLength<Term> = ItemsOf<Term> extends infer Items extends unknown[] ? CountFixed<Items, []> : 0

type CountFixed<Items, Counted extends 0[]> = Items extends [infer First, ...infer Rest]
  ? CountFixed<Rest, First extends Run ? Counted : [...Counted, 0]>
  : Counted['length']

/** Ten characters a step. Text that would take more steps than the compiler allows has no known length. */
type CountCharacters<Text, Tens extends 0[]> = Text extends `${TenCharacters}${infer Rest}`
  ? Tens['length'] extends 900
    ? Absent
    : CountCharacters<Rest, [...Tens, 0]>
  : Add<Mul<Tens['length'], 10>, CountFew<Text, []>>

type CountFew<Text, Counted extends 0[]> = Text extends `${any}${infer Rest}`
  ? CountFew<Rest, [...Counted, 0]>
  : Counted['length']
