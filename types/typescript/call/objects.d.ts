// Records and options whose type stands for several calls: a union, or a property that is one or may be missing.

import type { IsUnion, ListOfUnion } from '../../support/list.js'
import type { Boxed, Holds, IsOpen } from '../../terms/native/open.js'
import type { Flat } from '../../terms/native/parameters.js'
import type { HasSeveralShapes } from '../../terms/native/several.js'
import type { Native } from '../../terms/term.js'
import type { Members } from './unions.js'

/** The union of the argument lists in which each object is one object, as far as its `Keys` go. */
export type ObjectVariants<Args, Keys, Done extends unknown[] = []> = Args extends readonly [infer First, ...infer Rest]
  ? EachObject<Boxed<First, Rest>, Keys, ''> extends infer Box
    ? Box extends [infer Member]
      ? ObjectVariants<Rest, Keys, [...Done, Member]>
      : never
    : never
  : Args extends readonly unknown[]
    ? [...Done, ...Args]
    : never

/** The keys among these that a type has, if it is no tensor, list or function. */
export type KeysIn<Type, Keys> = Type extends { shape: unknown } | readonly unknown[] | ((...args: never) => unknown)
  ? never
  : Type extends object
    ? string extends keyof Type
      ? never
      : keyof Type & Keys
    : never

// Each member is boxed, so that `any` and `never` stay one member each.
type EachObject<Box extends Native, Keys, Depth extends string> = true extends
  | IsOpen<Box>
  | Holds<Box, never>
  | (Depth extends '...' ? true : false)
  ? [Box['type']]
  : [KeysIn<Box['type'], Keys>] extends [never]
    ? [Box['type']]
    : EachMember<Box['type'], Keys, Depth>

// Each key at least doubles the calls. With more than four, the solver takes their sizes for unknown.
type EachMember<Type, Keys, Depth extends string> = Type extends unknown
  ? ListOfUnion<SeveralAt<Type, KeysIn<Type, Keys>, Keys, Depth>> extends infer Split extends [
      unknown?,
      unknown?,
      unknown?,
      unknown?,
    ]
    ? SplitKeys<Type, Split, Keys, Depth>
    : [Type]
  : never

// A number that is one of several is left to be an unknown size.
type SeveralAt<Type, Key, Keys, Depth extends string> = Key extends keyof Type
  ? IsOpen<Boxed<Type[Key], Key>> extends true
    ? never
    : [Type[Key]] extends [number | undefined]
      ? never
      : true extends IsUnion<ValuesOf<Type[Key], Keys, Depth>>
        ? Key
        : never
  : never

type ValuesOf<Type, Keys, Depth extends string> =
  true extends HasSeveralShapes<Type> ? Members<Type, ''> : EachObject<Boxed<Type, Depth>, Keys, `${Depth}.`>

type SplitKeys<Type, Split, Keys, Depth extends string> = Split extends [infer Key extends keyof Type, ...infer Rest]
  ? WithValue<Type, Key, ValuesOf<Type[Key], Keys, Depth>> extends infer Next
    ? Next extends unknown
      ? SplitKeys<Next, Rest, Keys, Depth>
      : never
    : never
  : [Type]

/** An optional property stays so only where it is `undefined`. */
type WithValue<Type, Key extends keyof Type, Box> = Box extends [infer Value]
  ? [Value, Omit<Type, Key>] extends [undefined, Type]
    ? Flat<Omit<Type, Key> & Partial<Record<Key, undefined>>>
    : Flat<Omit<Type, Key> & Record<Key, Value>>
  : never
