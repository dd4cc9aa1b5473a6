// An argument that may be `undefined`, where one overload has a default for it and another has none.
//
// It is then two calls: one that leaves it out, and one that gives it.

import type { LastMember } from '../../support/list.js'
import type { Parameter } from '../../terms/callable.js'
import type { Boxed, Holds, IsOpen } from '../../terms/native/open.js'
import type { Flat } from '../../terms/native/parameters.js'
import type { AnyPlan } from './plan.js'

/** The union of those calls for the last argument, or for one of the options in it. `never` if there is no such one. */
export type Omissions<Args, Of extends AnyPlan> = Args extends [...infer Front, infer Last]
  ? true extends IsOpen<Boxed<Last, Front>> | Holds<Boxed<unknown, Front>, Last>
    ? never
    : undefined extends Last
      ? `${Front['length']}` extends Of['layout']['optional']
        ? Front | WithLast<Front, Exclude<Last, undefined>>
        : never
      : WithLast<Front, OptionOmissions<Last, LastMember<MaybeOmitted<Last, Of['layout']['keywords']>>>>
  : never

type WithLast<Front extends unknown[], Last> = Last extends unknown ? [...Front, Last] : never

type MaybeOmitted<Options, Keyword> =
  Keyword extends Parameter<'keyword', infer Name extends keyof Options & string, any, `${any}${string}`>
    ? true extends IsOpen<Boxed<Options[Name], Name>> | Holds<Boxed<unknown, Name>, Options[Name]>
      ? never
      : undefined extends Options[Name]
        ? Name
        : never
    : never

type OptionOmissions<Options, Key> = Key extends keyof Options
  ? Flat<Omit<Options, Key>> | WithOption<Omit<Options, Key>, Key, Exclude<Options[Key], undefined>>
  : never

type WithOption<Others, Key extends PropertyKey, Value> = Value extends unknown
  ? Flat<Others & Record<Key, Value>>
  : never
