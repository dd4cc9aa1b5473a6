// The function type for a signature with callbacks: each leading argument has a type parameter of its own.

import type { SignaturesOf } from '../callee.js'
import type { Waiting } from './arguments.js'
import type { Anything, HintAt } from './hints.js'
import type { Once, Slot, UseDefineOrACast } from './parameter.js'
import type { Plan } from './plan.js'
import type { Calling, MethodSlots, Slots } from './slots.js'

// Editors show an interface by the name it was declared with, so this one is declared as `Fn`.
/**
 * What `Fn` evaluates to if it takes a callback, exported so that the compiler can name it in the declaration
 * files it writes.
 *
 * @example
 * declare const apply: CallbackFn<'(f: Callable[[T], R], x: T) -> R', {}>
 * const length = apply((text) => text.length, 'a')
 * //=> number
 */
export interface Fn<in out Source, in out Options> extends Calls<Source, Options> {
  readonly '~signature'?: Plan<Source, Options>['callee']
}

export interface Calls<in out Source, in out Options> {
  // biome-ignore lint/style/useShorthandFunctionType: an interface is built only when it is called
  <
    First extends At<Source, Options, '0'> = Waiting,
    Second extends At<Source, Options, '1'> = Waiting,
    Third extends At<Source, Options, '2'> = Waiting,
    Fourth extends At<Source, Options, '3'> = Waiting,
    Fifth extends At<Source, Options, '4'> = Waiting,
    Sixth extends At<Source, Options, '5'> = Waiting,
    Seventh extends At<Source, Options, '6'> = Waiting,
    Eighth extends At<Source, Options, '7'> = Waiting,
    Rest extends Plan<Source, Options>['tailHints'] = Waiting[],
    Seen extends Anything[] = [],
  >(
    ...args: Slots<Plan<Source, Options>, [First, Second, Third, Fourth, Fifth, Sixth, Seventh, Eighth], Rest, Seen>
  ): UseDefineOrACast<
    Calling<Plan<Source, Options>, [First, Second, Third, Fourth, Fifth, Sixth, Seventh, Eighth], Rest, []>[Once<
      Rest,
      'result'
    >]
  >
}

/**
 * What `Method` evaluates to if it takes a callback, exported for the same reason as `CallbackFn`.
 *
 * @example
 * declare const row: { shape: [3]; size: CallbackMethod<'(self: Tensor[N], f: Callable[[N], R]) -> R', {}> }
 * const text = row.size((size) => size.toFixed())
 * //=> string
 */
export interface Method<in out Source, in out Options> {
  // biome-ignore lint/style/useShorthandFunctionType: editors show an interface by its name
  <
    Self,
    Second extends At<Source, Options, '1'> = Waiting,
    Third extends At<Source, Options, '2'> = Waiting,
    Fourth extends At<Source, Options, '3'> = Waiting,
    Fifth extends At<Source, Options, '4'> = Waiting,
    Sixth extends At<Source, Options, '5'> = Waiting,
    Seventh extends At<Source, Options, '6'> = Waiting,
    Eighth extends At<Source, Options, '7'> = Waiting,
    Rest extends Plan<Source, Options>['tailHints'] = Waiting[],
    Seen extends Anything[] = [],
  >(
    this: Slot<
      Self,
      Calling<
        Plan<Source, Options>,
        [Self, Second, Third, Fourth, Fifth, Sixth, Seventh, Eighth],
        Rest,
        Seen,
        '0'
      >[Once<Rest, 'slot'>]
    >,
    ...args: MethodSlots<
      Plan<Source, Options>,
      [Self, Second, Third, Fourth, Fifth, Sixth, Seventh, Eighth],
      Rest,
      Seen
    >
  ): UseDefineOrACast<
    Calling<Plan<Source, Options>, [Self, Second, Third, Fourth, Fifth, Sixth, Seventh, Eighth], Rest, []>[Once<
      Rest,
      'result'
    >]
  >
}

type At<Source, Options, Position> = HintAt<SignaturesOf<Plan<Source, Options>['callee']>, Position> | Anything
