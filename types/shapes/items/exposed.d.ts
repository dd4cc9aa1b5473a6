// A shape with a rigid run, as the code of a body may see it.
//
// The rules know `[*B, D]` as a tuple of two items, in which `shape[1]` would be `D` whatever the rank. So a tensor
// shows it as `[RunStart<[*B]>, ...RunAxis[], D]`. Each element that is read by position is then an unknown size,
// while a spread keeps all three parts together, and the run can be recovered from them.

import type { AnyRun } from '../../arithmetic/dim.js'

/** Stands for the items from the first run to the last. */
export type RunStart<Items = unknown> = number & StartOf<Items>

interface StartOf<Items> {
  readonly '~run': Items
}

// The brand is optional, so this is an unknown size to all that do not ask for it.
type RunAxis = number & { readonly '~run'?: never }

/** Whether a size was read by position from within a run. */
export type IsFromRun<Size> = '~run' extends KeysOfEach<Size> ? true : false

type KeysOfEach<Size> = Size extends unknown ? keyof Size : never

/** The shape as a tensor's type holds it. One without a rigid run stays as it is. */
export type Exposed<Shape> = Shape extends readonly (infer Item)[]
  ? [Extract<Item, AnyRun>] extends [never]
    ? Shape
    : number extends Shape['length']
      ? Shape
      : AroundRuns<Shape, [], []>
  : Shape

type AroundRuns<Items, Front extends unknown[], Back extends unknown[]> = Items extends readonly [
  infer First,
  ...infer Rest,
]
  ? [First] extends [AnyRun]
    ? Items extends readonly [...infer Others, infer Last]
      ? [Last] extends [AnyRun]
        ? [...Front, RunStart<[...Others, Last]>, ...RunAxis[], ...Back]
        : AroundRuns<Others, Front, [Last, ...Back]>
      : never
    : AroundRuns<Rest, [...Front, First], Back>
  : [...Front, ...Back]

/** The inverse of `Exposed`, for any list that such a shape was spread into. Other types stay as they are. */
export type Recovered<List> = List extends readonly unknown[]
  ? number extends List['length']
    ? [Extract<List[number], RunStart>] extends [never]
      ? List
      : Recover<List, [], [], List>
    : List
  : List

type Recover<List, Front extends unknown[], Back extends unknown[], Whole> = List extends readonly [
  infer First,
  ...infer Rest,
]
  ? Recover<Rest, [...Front, First], Back, Whole>
  : List extends readonly [...infer Rest, infer Last]
    ? Recover<Rest, Front, [Last, ...Back], Whole>
    : [Front, IsRunAxes<List>] extends [[...infer Before, StartOf<infer Items extends unknown[]>], true]
      ? [...Before, ...Items, ...Back]
      : Whole

// Two shapes that are spread into one list melt into a rest of several types.
type IsRunAxes<List> = List extends readonly (infer Each)[] ? ([IsRunAxis<Each>] extends [true] ? true : false) : false

type IsRunAxis<Size> = Size extends RunStart ? false : '~run' extends keyof Size ? true : false
