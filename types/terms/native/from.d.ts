// From TypeScript types to terms.

import type { RunStart } from '../../shapes/items/exposed.js'
import type { Absent } from '../../support/absent.js'
import type { IsIdentical } from '../../support/identical.js'
import type { IsUnion, IsWide, ListOfUnion } from '../../support/list.js'
import type { Repeat } from '../runs/run.js'
import type { AnyTerm, Native, NeverTerm } from '../term.js'
import type { Boxed, IsOpen, Open } from './open.js'
import type { AnyStandIn, StoodFor } from './rigid.js'

export type FromNative<Type> = 0 extends 1 & Type ? AnyTerm : [Type] extends [never] ? NeverTerm : Native<Type, ''>

/** `FromNative` for a type that may be open. `Guard` is any type parameter of the caller that is not. */
export type NativeTerm<Type, Guard> =
  IsOpen<Boxed<Type, Guard>> extends true ? Native<Open<Type>, ''> : FromNative<Type>

/** The same for an element of a tuple, which may stand for a run. */
export type NativeItem<Type, Guard> =
  IsOpen<Boxed<Type, Guard>> extends true
    ? Native<Open<Type>, ''>
    : [Type] extends [AnyStandIn]
      ? FromNative<Type> extends Native
        ? StoodFor<Type>
        : FromNative<Type>
      : Native<Type, ''>

/** The items of a tuple or array type. From an optional element on, the length counts as unknown. */
export type NativeItems<List, Front extends unknown[] = [], Back extends unknown[] = []> = List extends readonly []
  ? [...Front, ...Back]
  : List extends readonly [infer First, ...infer Rest]
    ? NativeItems<Rest, [...Front, NativeItem<First, Rest>], Back>
    : List extends readonly [...infer Rest, infer Last]
      ? NativeItems<Rest, Front, [NativeItem<Last, Rest>, ...Back]>
      : List extends readonly (infer Each)[]
        ? [...Front, Repeat<NativeTerm<Each, List>>, ...Back]
        : never

/** The members of a union, as terms. Any other type is its own one member. */
export type NativeMembers<Type> =
  true extends IsUnion<Type>
    ? [Type] extends [boolean]
      ? [Native<Type, ''>]
      : Wrapped<boolean extends Type ? [...ListOfUnion<Exclude<Type, boolean>>, boolean] : ListOfUnion<Type>>
    : [FromNative<Type>]

/** The strings and numbers of a union, if they are too many to be taken one by one. Otherwise `never`. */
export type ManyLiterals<Type, Literals = Extract<Type, string | number>> =
  IsWide<Literals> extends true
    ? IsWide<PlainLiterals<Literals>> extends true
      ? PlainLiterals<Literals>
      : never
    : never

type PlainLiterals<Type> = Type extends unknown ? ([WidenNative<Type>] extends [Type] ? never : Type) : never

type Wrapped<Types> = { [Index in keyof Types]: Native<Types[Index], ''> }

/** The size that a number stands for, or `Absent`. A union of numbers is no one size. */
export type SizeOfNative<Type> = [Type] extends [number]
  ? true extends IsUnion<Type>
    ? Absent
    : [Type] extends [RunStart]
      ? number
      : Type
  : Absent

/** A literal's primitive type. A union of literals, an enum and a branded type were declared on purpose, and stay. */
export type WidenNative<Type> = [Type] extends [string | number | boolean | bigint]
  ? IsIdentical<Type, Respelt<Type>> extends true
    ? true extends IsUnion<Type>
      ? Type
      : PrimitiveOf<Type>
    : Type
  : Type

// Spelt out and read again, a literal is itself. A member of an enum is then only its value, and a brand is lost.
type Respelt<Type> = Type extends string
  ? Record<never, never> extends Record<Type, unknown>
    ? string
    : `${Type}`
  : Type extends number
    ? [keyof Type, `${Type}`] extends [keyof number, `${infer Value extends number}`]
      ? Value
      : number
    : Type

type PrimitiveOf<Type> = Type extends string
  ? string
  : Type extends number
    ? number
    : Type extends boolean
      ? boolean
      : bigint
