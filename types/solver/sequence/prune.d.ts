// What keeps the search (search.d.ts) quick when a pattern repeats its variables, where the cache cannot help.

import type { Fail } from '../../support/fail.js'
import type { IdsIn, IdsInAll } from '../../terms/mentions.js'
import type { Run } from '../../terms/runs/run.js'
import type { SubstituteItems } from '../../terms/substitute.js'
import type { Fits } from '../relate/relate.js'
import type { Start, State } from '../state.js'
import type { Widened } from '../variables/join.js'
import type { Complete } from '../variables/solution.js'
import type { Plan } from './search.js'

/** The pattern with `Any` for its variables. What does not match even that fails without trying their values. */
export type Relaxed<Pattern, Now extends State> = SubstituteItems<
  Pattern,
  Complete<Start<Now['goal']['variables'], Now['goal']['sizes'], Now['goal']['context']>>
>

/** Each variadic that a pattern repeats multiplies the work by the length of the subject. */
export type TooCostly<Subject, Pattern, Free> = [RepeatedRuns<Pattern, Free, never, []>, Subject] extends
  | [{ 2: unknown }, { 20: unknown }]
  | [{ 3: unknown }, { 12: unknown }]
  | [{ 1: unknown }, { 64: unknown }]
  ? true
  : false

type RepeatedRuns<Pattern, Free, Seen, Found extends unknown[]> = Pattern extends [infer Item, ...infer Rest]
  ? [Exclude<IdsIn<Extract<Item, Run>>, Seen> & Free & IdsInAll<Rest>] extends [never]
    ? RepeatedRuns<Rest, Free, Seen, Found>
    : RepeatedRuns<Rest, Free, Seen | IdsIn<Item>, [...Found, Item]>
  : Found

export type PastRepeatLimit = Fail<
  'limit',
  'too many variadics are repeated for so long a list: the limit is 2 in 64 items, 3 in 20, and any number in 12'
>

/** The same for variadics that a pattern shares with another argument's, whose search waits too. */
export type TooEntangled<Subject, Pattern, Shared> = [SharedRuns<Pattern, Shared, []>, Subject] extends
  | [{ 2: unknown }, { 40: unknown }]
  | [{ 3: unknown }, { 16: unknown }]
  | [{ 4: unknown }, { 10: unknown }]
  ? true
  : false

type SharedRuns<Pattern, Shared, Found extends unknown[]> = Pattern extends [infer Item, ...infer Rest]
  ? SharedRuns<Rest, Shared, IdsIn<Extract<Item, Run>> & Shared extends never ? Found : [...Found, Item]>
  : Found

export type PastSharedLimit = Fail<
  'limit',
  'two arguments share too many variadics for so long a list: the limit is 3 in 40 items, 4 in 16, and more in 10'
>

/** Where no unions are formed, a variable that is wanted again can only start with an item that comes again. */
export type MayRecur<Taken, Left, IsWantedAgain, With extends Plan, Now extends State> = [
  IsWantedAgain,
  Now['goal']['policy'],
  Taken,
] extends [true, 'strict', [infer First, ...unknown[]]]
  ? true extends Resembles<
      Widened<unknown, First, With['mode'], Now>,
      Widened<unknown, Left[number & keyof Left], With['mode'], Now>,
      Now
    >
    ? true
    : false
  : true

type Resembles<First, Item, Now extends State> = Item extends unknown
  ? [Extract<First | Item, Run>] extends [never]
    ? Fits<Item, First, Now> | Fits<First, Item, Now> | (number extends Item ? true : false)
    : true
  : never
