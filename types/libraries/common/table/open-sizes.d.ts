// Under `strict` two type parameters are two sizes. So the rule runs once more, with a name for each.

import type { NamedSize } from '../../../arithmetic/brand.js'
import type { IsSameOpenSize, OpenSize } from '../../../shapes/items/open-size.js'
import type { KindOf, KindsIn } from '../../../shapes/items/plain.js'
import type { Absent } from '../../../support/absent.js'
import type { Fail } from '../../../support/fail.js'
import type { InUsersWords, OpenName } from '../../../support/users-words.js'
import type { AnyView, Blamed, View } from './entry.js'
import type { Entry, Outcome } from './outcome.js'

export type ClashOfOpenSizes<Of extends Entry, Args extends unknown[]> =
  'other' extends KindsInArgument<Args[number]>
    ? OpenSizesIn<Args, []> extends infer Opens extends [unknown, unknown, ...unknown[]]
      ? Outcome<Of, Extract<WithNames<Args, Opens>, unknown[]>> extends infer Failure extends Fail
        ? Blamed<
            Failure extends { position: infer At } ? At : 0,
            InUsersWords<Failure['message'], TypeParameters<Opens>>
          >
        : Absent
      : Absent
    : Absent

// An open size is of no plain kind, so most calls need no search. Within a union, `KindsIn` is no tail call, and so is
// cached.
type KindsInArgument<Arg> = Arg extends View
  ? KindsIn<Arg['shape']> | 'size'
  : Arg extends unknown[]
    ? KindsIn<Arg> | 'size'
    : number extends Arg
      ? KindOf<Arg>
      : never

type OpenSizesIn<Value, Found extends unknown[]> = 0 extends 1 & Value
  ? Found
  : [Value] extends [AnyView]
    ? OpenSizesIn<Value['shape' & keyof Value], Found>
    : [Value] extends [readonly [infer First, ...infer Rest]]
      ? OpenSizesIn<Rest, Extract<OpenSizesIn<First, Found>, unknown[]>>
      : '~open size' extends keyof Value
        ? PlaceOf<Value, Found, []> extends Found['length']
          ? [...Found, Value]
          : Found
        : Found

/** The length of the list, if the size is not in it. */
type PlaceOf<Size, Opens, Passed extends unknown[]> = Opens extends [infer First, ...infer Rest]
  ? IsSameOpenSize<Size, First> extends true
    ? Passed['length']
    : PlaceOf<Size, Rest, [...Passed, First]>
  : Passed['length']

type WithNames<Value, Opens> = 0 extends 1 & Value
  ? any
  : Value extends View<infer Of, infer DType>
    ? View<WithNames<Of, Opens>, DType>
    : Value extends readonly [unknown, ...unknown[]]
      ? { [Index in keyof Value]: WithNames<Value[Index], Opens> }
      : '~open size' extends keyof Value
        ? NamedSize<OpenName<PlaceOf<Value, Opens, []> & number>>
        : Value

type TypeParameters<Opens> = {
  [Index in keyof Opens]: Opens[Index] extends OpenSize<infer Size> ? { type: Size } : never
}
