// From the types of TypeScript's arguments to the solver's.

import type { Argument } from '../../solver/call/call.js'
import type { ConstantIn } from '../../solver/call/named-arguments.js'
import type { OrElse } from '../../support/absent.js'
import type { Filled, IsUnion, ListOfUnion } from '../../support/list.js'
import type { Callable, Exact, Parameter } from '../../terms/callable.js'
import type { NativeItem, NativeItems, NativeTerm } from '../../terms/native/from.js'
import type { Boxed, Holds } from '../../terms/native/open.js'
import type { RequiredKeyword } from '../../terms/native/parameters.js'
import type { ToNative } from '../../terms/native/to.js'
import type { Signed } from '../../terms/native/unfold.js'
import type { AnyTerm, Native, NeverTerm, Postponed } from '../../terms/term.js'
import type { Variable } from '../../terms/variable.js'
import type { SignaturesOf } from '../callee.js'
import type { AnyPlan } from './plan.js'

/** Stands for an argument whose type is not known yet: a lambda that waits for its parameters' types. */
export interface Waiting {
  readonly '~waiting': true
}

export type ArgumentsOf<Args, Plan extends AnyPlan> = Args extends readonly unknown[]
  ? AreOnlyValues<Args['length'], Plan> extends true
    ? Values<Args>
    : ArgumentsWithOptions<Args, Plan>
  : ArgumentsWithOptions<Args, Plan>

/** Whether so many arguments are all by position, and none of them may ask for a default. */
type AreOnlyValues<Count extends number, Plan extends AnyPlan> = number extends Count
  ? false
  : true extends IsUnion<Count> | Plan['layout']['forwards']
    ? false
    : Plan['optional'] & keyof Filled<0, Count> extends never
      ? true extends MayEndInOptions<Plan['layout'], Count>
        ? false
        : true
      : false

type MayEndInOptions<Layout, Count extends number> = Layout extends {
  keywords: infer Keyword
  leading: infer Leading
}
  ? [Keyword] extends [never]
    ? false
    : keyof Filled<0, Count> extends keyof Leading
      ? false
      : true
  : never

type Values<Args> = { -readonly [Index in keyof Args]: Argument<'', Item<Args[Index], Index>> }

type ArgumentsWithOptions<Args, Plan extends AnyPlan> = Plan['layout']['keywords'] extends never
  ? true extends Plan['layout']['forwards']
    ? Forwarded<Args, KeywordsOfCallbacks<Args>, Plan>
    : Positionals<Args, Plan>
  : Args extends readonly [...infer Front, infer Last]
    ? true extends TakesAsOptions<Plan['layout'], Front, Boxed<Last, Front>>
      ? [...Positionals<Front, Plan>, ...Keywords<Last, Plan['layout']['keywords'], Plan>]
      : Positionals<Args, Plan>
    : Positionals<Args, Plan>

/** `P.args` ends in options if the function that `P` comes from takes them. */
type Forwarded<Args, Keyword, Plan extends AnyPlan> = [Keyword] extends [never]
  ? Positionals<Args, Plan>
  : Args extends readonly [...infer Front, infer Last]
    ? true extends LooksLikeOptions<Boxed<Last, Front>, Keyword>
      ? [...Positionals<Front, Plan>, ...Keywords<Last, Keyword, Plan>]
      : Positionals<Args, Plan>
    : Positionals<Args, Plan>

type KeywordsOfCallbacks<Args> = Args extends readonly [infer First, ...infer Rest]
  ? KeywordsOf<NativeTerm<First, Rest>> | KeywordsOfCallbacks<Rest>
  : never

type KeywordsOf<Term> =
  Term extends Native<Signed<Callable>>
    ? '~signature' extends keyof Term['type']
      ? Extract<NonNullable<Term['type']['~signature']>['parameters'][number], Parameter<'keyword' | 'keywords'>>
      : never
    : never

type Positionals<Args, Plan extends AnyPlan, Done extends unknown[] = []> = Args extends readonly [
  infer First,
  ...infer Rest,
]
  ? Positionals<
      Rest,
      Plan,
      [
        ...Done,
        Argument<
          '',
          `${Done['length']}` extends Plan['optional']
            ? Defined<First, Rest, DefaultOf<Plan['layout']['leading'][Done['length']], Plan>>
            : Item<First, Rest>
        >,
      ]
    >
  : Args extends readonly []
    ? Done
    : [...Done, ...Spread<NativeItems<Args>>]

type Spread<Items> = Items extends [infer First, ...infer Rest] ? [Argument<'', First>, ...Spread<Rest>] : []

type Item<Type, Guard> =
  NativeItem<Type, Guard> extends infer Term ? (Term extends Native<Waiting> ? Postponed : Term) : never

// Where there is a default, `undefined` asks for it. One that binds nothing is `Postponed`.
type Defined<Type, Guard, Default> =
  NativeItem<Type, Guard> extends infer Term
    ? Term extends { type: infer Closed }
      ? [Closed] extends [undefined | Waiting]
        ? [Closed, Default] extends [Waiting, unknown] | [unknown, never]
          ? Postponed
          : Native<Default, ''>
        : undefined extends Closed
          ? NativeItem<Exclude<Closed, undefined> | Default, Guard>
          : Term
      : Term
    : never

type DefaultOf<Each, Plan extends AnyPlan> =
  Each extends Parameter<any, any, Variable>
    ? Each['default'] extends `${infer Value extends number}`
      ? Value
      : Exact<Each['type']['id']> extends SignaturesOf<Plan['callee']>['sizes']
        ? ToNative<OrElse<ConstantIn<Each['default']>, NeverTerm>>
        : never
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

type Keywords<Options, Keyword, Plan extends AnyPlan> = 0 extends 1 & Options
  ? [Argument<'**', AnyTerm>]
  : [Options] extends [undefined]
    ? []
    : [Options] extends [Waiting]
      ? [Argument<'**', Postponed>]
      : Fields<ListOfUnion<keyof Options & string>, Options, Keyword, Plan, []>

type OptionalNames<Keyword> = Exclude<NamesOf<Keyword>, NamesOf<Extract<Keyword, RequiredKeyword>>>

type NamesOf<Keyword> = Keyword extends Parameter<'keyword', infer Name> ? Name : never

type Fields<Keys, Options, Keyword, Plan extends AnyPlan, Done extends unknown[]> = Keys extends [
  infer Key extends keyof Options,
  ...infer Rest,
]
  ? Fields<
      Rest,
      Options,
      Keyword,
      Plan,
      [
        ...Done,
        Argument<
          string extends Key ? '**' : Key,
          Key extends OptionalNames<Keyword>
            ? Defined<Options[Key], Rest, DefaultOf<Extract<Keyword, Parameter<'keyword', Key>>, Plan>>
            : NativeTerm<Options[Key], Rest>
        >,
      ]
    >
  : Done
