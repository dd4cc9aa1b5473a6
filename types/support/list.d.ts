// Helpers for short tuples.

export type Reverse<List, Done extends unknown[] = []> = List extends readonly [infer First, ...infer Rest]
  ? Reverse<Rest, [First, ...Done]>
  : Done

export type Mutable<List> = List extends unknown[] ? List : List extends readonly unknown[] ? [...List] : never

/** `Count` copies of `Item`, built digit by digit. The compiler allows a tuple fewer than 10,000 items. */
export type Filled<Item, Count extends number> = FillDigits<Item, `${Count}`, []>

type FillDigits<Item, Digits, Done extends unknown[]> = Digits extends `${infer Digit extends number}${infer Rest}`
  ? FillDigits<Item, Rest, [...Tenfold<Done>, ...Few<Item, Digit>]>
  : Done

type Tenfold<List extends unknown[]> = Twice<[...List, ...List, ...List, ...List, ...List]>

type Twice<List extends unknown[]> = [...List, ...List]

type Few<Item, Count, Done extends unknown[] = []> = Done['length'] extends Count
  ? Done
  : Few<Item, Count, [...Done, Item]>

export type Join<Texts, Separator extends string> = Texts extends readonly [infer First extends string, ...infer Rest]
  ? JoinOnto<First, Rest, Separator>
  : ''

type JoinOnto<Done extends string, Texts, Separator extends string> = Texts extends [
  infer First extends string,
  ...infer Rest,
]
  ? JoinOnto<`${Done}${Separator}${First}`, Rest, Separator>
  : Done

export type IsUnion<Type, Whole = Type> = Type extends unknown ? ([Whole] extends [Type] ? false : true) : never

/** Whether a type is neither a union nor `never`. */
export type IsOneType<Type> = IsJustFalse<IsUnion<Type>>

type IsJustFalse<Verdict> = [Verdict, false] extends [false, Verdict] ? true : false

/**
 * Whether a union of literals has more than 25 members, in linear time: listing a thousand takes minutes. The compiler
 * tries a field's literals one by one against a union of objects only up to that number.
 */
export type IsWide<Literals> = [Literals] extends [never]
  ? false
  : Holding<Literals> extends EachHeld<Literals>
    ? false
    : true

interface Holding<Value> {
  value: Value
}

type EachHeld<Literals> = Literals extends unknown ? Holding<Literals> : never

/** A union's members, in the compiler's order. That order is not stable, so use it for messages only. */
export type ListOfUnion<Union, Done extends unknown[] = []> = [Union] extends [never]
  ? Done
  : LastMember<Union> extends infer Last
    ? ListOfUnion<Exclude<Union, Last>, [Last, ...Done]>
    : never

/** The member that the compiler lists last. The members become overloads, and inference reads the last overload. */
export type LastMember<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never

/**
 * All but the first item. Where a test mostly fails, `[First, ...unknown[]]` and this cost far less than one pattern
 * with `infer`, for which the compiler builds two tuples before it finds that they differ.
 */
export type Tail<List> = List extends [unknown, ...infer Rest] ? Rest : []

/** The first item that matches a pattern, or else `Otherwise`. */
export type FirstMatch<List, Pattern, Otherwise> = List extends [infer First, ...infer Rest]
  ? First extends Pattern
    ? First
    : FirstMatch<Rest, Pattern, Otherwise>
  : Otherwise

/** The items that do not match a pattern. */
export type Except<List, Pattern, Kept extends unknown[] = []> = List extends [infer First, ...infer Rest]
  ? Except<Rest, Pattern, First extends Pattern ? Kept : [...Kept, First]>
  : Kept

/** The first item that fits a pattern and the list without it, or `false`. */
export type Take<List, Pattern, Before extends unknown[] = []> = List extends [infer Head, ...infer Rest]
  ? Head extends Pattern
    ? [Head, [...Before, ...Rest]]
    : Take<Rest, Pattern, [...Before, Head]>
  : false
