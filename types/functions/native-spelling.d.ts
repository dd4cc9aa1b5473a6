// TypeScript types in Python's words, so that one type map serves both faces.

import type { AnyDim } from '../arithmetic/dim.js'
import type { IsUnion } from '../support/list.js'
import type { Children, Within } from '../terms/children.js'
import type { NativeItems, NativeMembers } from '../terms/native/from.js'
import type { Repeat } from '../terms/runs/run.js'
import type { ItemsOfShape } from '../terms/sizes.js'
import type { Rebuild } from '../terms/substitute.js'
import type { ClassObject, Computed, Instance, Literal, Native, NoneTerm, Tuple, Union } from '../terms/term.js'
import type { LiteralOf } from '../terms/values.js'

/**
 * Terms that print as annotations, and serve for nothing else. A type that has no spelling goes by its name in
 * `Names`, which is the user's scope, or else by its place: `Arg0`, and within that `Arg0_1`.
 */
export type SpeltEach<Terms, Place extends string, Names> = {
  [Index in keyof Terms]: Spelt<Terms[Index], `${Place}${Index & string}`, Names>
}

type Spelt<Term, Place extends string, Names> =
  Extract<Within<Term>, Native<any, ''>> extends never
    ? Term
    : Term extends Native
      ? SpeltNative<Term['type'], Place, Names>
      : Term extends Instance | Tuple | Union | ClassObject | Repeat
        ? SpeltEach<Children<Term>, `${Place}_`, Names> extends infer Parts extends unknown[]
          ? Rebuild<Term, Parts>
          : never
        : Term

/** A type may hold itself, so the walk ends after eight levels. */
type TooDeep = `${string}_${string}_${string}_${string}_${string}_${string}_${string}_${string}_${string}`

type SpeltNative<Type, Place extends string, Names> = Place extends TooDeep
  ? Native<Type, Place>
  : NativeMembers<Type> extends infer Members extends [unknown, unknown, ...unknown[]]
    ? Union<SpeltEach<Members, `${Place}_`, Names>>
    : [Type] extends [boolean | number | string | undefined]
      ? Primitive<Type, LiteralOf<Native<Type, ''>>, Place>
      : [Type] extends [readonly unknown[]]
        ? List<Type, SpeltEach<NativeItems<Type>, `${Place}_`, Names>>
        : [Type] extends [{ shape: infer Shape extends readonly number[] }]
          ? Computed<{ name: 'Tensor' }, Shape extends readonly [] ? [Native<Type, '()'>] : ItemsOfShape<Shape>> &
              Approximate
          : Native<Type, NameIn<Names, Type, Place>>

type Primitive<Type, Value, Place> = [Type] extends [AnyDim]
  ? Type
  : Value extends number
    ? `${Value}` extends `${bigint}`
      ? Value
      : Native<number, 'float'>
    : Value extends string | boolean
      ? Literal<Value extends string ? 'str' : 'bool', Value>
      : [Type] extends [undefined]
        ? NoneTerm
        : Native<
            Type,
            number extends Type ? 'int' : string extends Type ? 'str' : boolean extends Type ? 'bool' : Place
          >

/** Marks a spelling that leaves something out: a tuple may be readonly, and a tensor has a class. */
export interface Approximate {
  approximate: true
}

type List<Type, Items> = Items extends [Repeat<infer Each>]
  ? Computed<{ name: Type extends unknown[] ? 'list' : 'Sequence' }, [Each]>
  : Tuple<Items> & Approximate

type NameIn<Names, Type, Otherwise> = {
  [Name in keyof Names]: [Names[Name], Type] extends [Type, Names[Name]] ? Name : never
}[keyof Names] extends infer Found
  ? [Found] extends [never]
    ? Otherwise
    : true extends IsUnion<Found>
      ? Otherwise
      : Found
  : never
