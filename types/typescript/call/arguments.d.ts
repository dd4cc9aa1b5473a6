// From the types of TypeScript's arguments to the solver's.

import type { Argument } from '../../solver/call.js'
import type { ListOfUnion } from '../../support/list.js'
import type { Parameter } from '../../terms/callable.js'
import type { NativeItem, NativeItems, NativeTerm } from '../../terms/native/from.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { RequiredKeyword } from '../../terms/native/parameters.js'
import type { AnyTerm, Postponed } from '../../terms/term.js'
import type { AnyPlan } from './plan.js'

/** Stands for an argument whose type is not known yet: a lambda that waits for its parameters' types. */
export interface Waiting {
  readonly '~waiting': true
}

export type ArgumentsOf<Args, Plan extends AnyPlan> = [Plan['layout']['keywords']] extends [never]
  ? Positionals<Args, Plan['optional']>
  : Args extends readonly [...infer Front, infer Last]
    ? true extends TakesAsOptions<Plan['layout'], Front, Boxed<Last, Front>>
      ? [...Positionals<Front, Plan['optional']>, ...Keywords<Last, Plan['layout']['keywords']>]
      : Positionals<Args, Plan['optional']>
    : Positionals<Args, Plan['optional']>

type Positionals<Args, Optional, Done extends unknown[] = []> = Args extends readonly [infer First, ...infer Rest]
  ? Positionals<
      Rest,
      Optional,
      [...Done, Argument<'', `${Done['length']}` extends Optional ? Defined<First, Rest> : Item<First, Rest>>]
    >
  : Args extends readonly []
    ? Done
    : [...Done, ...Spread<NativeItems<Args>>]

type Spread<Items> = Items extends [infer First, ...infer Rest] ? [Argument<'', First>, ...Spread<Rest>] : []

type Item<Type, Guard> =
  NativeItem<Type, Guard> extends infer Term ? (Term extends { type: Waiting } ? Postponed : Term) : never

// Where there is a default, `undefined` asks for it. `Postponed` binds nothing, as a missing argument does.
type Defined<Type, Guard> =
  NativeItem<Type, Guard> extends infer Term
    ? Term extends { type: infer Closed }
      ? [Closed] extends [undefined | Waiting]
        ? Postponed
        : undefined extends Closed
          ? NativeItem<Exclude<Closed, undefined>, Guard>
          : Term
      : Term
    : never

// The options follow all positional parameters. After `*args`, only their keys can tell them from one more of those.
type TakesAsOptions<Layout, Front extends unknown[], Last> = Layout extends {
  keywords: infer Keyword
  leading: infer Leading extends unknown[]
}
  ? [Keyword] extends [never]
    ? false
    : Layout extends { takesMore: true }
      ? `${Front['length']}` extends keyof Leading
        ? false
        : Layout extends { needsOptions: true }
          ? IsObject<Last>
          : LooksLikeOptions<Last, Keyword>
      : Front['length'] extends Leading['length']
        ? IsObject<Last>
        : false
  : never

type IsObject<Box> =
  Holds<Box, object | undefined> extends true
    ? Holds<Box, readonly unknown[]> extends true
      ? IsAny<Box>
      : true
    : false

type IsAny<Box> = Box extends { type: infer Type } ? (0 extends 1 & Type ? true : false) : false

type LooksLikeOptions<Box, Keyword> = Box extends { type: infer Type }
  ? Holds<Box, Waiting> extends true
    ? [Type] extends [never]
      ? false
      : IsAny<Box> extends true
        ? false
        : true
    : Holds<Box, object> extends false
      ? false
      : Holds<Box, readonly unknown[] | { shape: unknown }> extends true
        ? false
        : Keyword extends Parameter<'keyword', infer Name>
          ? Name extends keyof Type
            ? true
            : false
          : Holds<Box, Record<string, unknown>>
  : false

type Keywords<Options, Keyword> = 0 extends 1 & Options
  ? [Argument<'**', AnyTerm>]
  : [Options] extends [undefined]
    ? []
    : [Options] extends [Waiting]
      ? [Argument<'**', Postponed>]
      : Fields<ListOfUnion<keyof Options & string>, Options, OptionalNames<Keyword>, []>

type OptionalNames<Keyword> = Exclude<NamesOf<Keyword>, NamesOf<Extract<Keyword, RequiredKeyword>>>

type NamesOf<Keyword> = Keyword extends Parameter<'keyword', infer Name> ? Name : never

type Fields<Keys, Options, Optional, Done extends unknown[]> = Keys extends [
  infer Key extends keyof Options,
  ...infer Rest,
]
  ? Fields<
      Rest,
      Options,
      Optional,
      [
        ...Done,
        Argument<
          string extends Key ? '**' : Key,
          Key extends Optional ? Defined<Options[Key], Rest> : NativeTerm<Options[Key], Rest>
        >,
      ]
    >
  : Done
