// Sizes and shapes that must be equal. An unknown one fits, and learns from the other.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { PrintItem } from '../print.js'
import type { Gap, HasRun, Run, UnknownItems } from './items.js'

/** The size that both are, or `never`. Of a union, the members that fit are kept. */
export type Agree<Left, Right> = number extends Left ? Right : number extends Right ? Left : Extract<Left, Right>

/** The items that both lists are, or as text the reason why they differ. Runs are approached from both ends. */
export type AgreeItems<
  Left extends unknown[],
  Right extends unknown[],
  Head extends unknown[] = [],
  Tail extends unknown[] = [],
> = Left extends UnknownItems
  ? [...Head, ...Right, ...Tail]
  : Right extends UnknownItems
    ? [...Head, ...Left, ...Tail]
    : [Left, Right] extends [[infer LeftFirst, ...infer LeftRest], [infer RightFirst, ...infer RightRest]]
      ? Comparable<LeftFirst, RightFirst> extends false
        ? AgreeFromEnd<Left, Right, Head, Tail>
        : [Agree<LeftFirst, RightFirst>] extends [never]
          ? Differ<LeftFirst, RightFirst>
          : AgreeItems<LeftRest, RightRest, [...Head, Agree<LeftFirst, RightFirst>], Tail>
      : [Left, Right] extends [[], []]
        ? [...Head, ...Tail]
        : RanksDiffer<[...Left, ...Right]>

type AgreeFromEnd<Left extends unknown[], Right extends unknown[], Head extends unknown[], Tail extends unknown[]> = [
  Left,
  Right,
] extends [[...infer LeftRest, infer LeftLast], [...infer RightRest, infer RightLast]]
  ? Comparable<LeftLast, RightLast> extends false
    ? Gap extends Left[number] | Right[number]
      ? [...Head, ...Left, ...Tail]
      : RanksDiffer<[...Left, ...Right]>
    : [Agree<LeftLast, RightLast>] extends [never]
      ? Differ<LeftLast, RightLast>
      : AgreeItems<LeftRest, RightRest, Head, [Agree<LeftLast, RightLast>, ...Tail]>
  : never

// Two sizes, or one rigid run twice.
type Comparable<Left, Right> = [Extract<Left | Right, Run>] extends [never]
  ? true
  : [Left, Right] extends [AnyRun, Left]
    ? true
    : false

type Differ<Left, Right> = `sizes ${PrintItem<Left>} and ${PrintItem<Right>} differ`

type RanksDiffer<Unmatched> = HasRun<Unmatched> extends true ? 'their ranks may differ' : 'their ranks differ'
