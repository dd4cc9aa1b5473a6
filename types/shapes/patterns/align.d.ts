// Laying a pattern over a shape: an index, an einsum term, one side of a rearrangement.

import type { AnyRun } from '../../arithmetic/dim.js'
import type { Gap, Run, RunsIn, UnknownItems } from '../items/items.js'
import type { DependsOn } from '../print.js'

/** The entry of a pattern that takes all the axes that the others leave. A pattern has one at most. */
export type Ellipsis = '...'

/**
 * For each entry of the pattern the size that it covers, and for the ellipsis a list of items.
 * If the rank does not fit, as text the reason.
 */
export type Align<Pattern, Items, Head extends unknown[] = [], Tail extends unknown[] = []> = Pattern extends [Ellipsis]
  ? [...Head, Items, ...Tail]
  : Pattern extends []
    ? Items extends [] | UnknownItems
      ? [...Head, ...Tail]
      : Misfit<Items, 'the shape has too many axes'>
    : [Pattern, Items] extends [[infer Entry, ...infer Entries], [infer Item, ...infer Rest]]
      ? Takes<Entry, Item> extends true
        ? Align<Entries, Rest, [...Head, Item], Tail>
        : AlignEnd<Pattern, Items, Head, Tail>
      : 'the shape has too few axes'

type AlignEnd<Pattern, Items, Head extends unknown[], Tail extends unknown[]> = [Pattern, Items] extends [
  [...infer Entries, infer Entry],
  [...infer Rest, infer Item],
]
  ? Takes<Entry, Item> extends true
    ? Align<Entries, Rest, Head, [Item, ...Tail]>
    : Gap extends RunsIn<Items>
      ? AlignGap<Pattern, Head, Tail>
      : Misfit<Items, never>
  : never

// Nothing tells which axes the remaining entries cover.
type AlignGap<Pattern, Head extends unknown[], Tail extends unknown[]> = Pattern extends unknown[]
  ? [...Head, ...UnknownSizes<Pattern>, ...Tail]
  : never

type UnknownSizes<Pattern extends unknown[]> = {
  [Index in keyof Pattern]: [Pattern[Index]] extends [Ellipsis] ? UnknownItems : number
}

type Takes<Entry, Item> = [Entry] extends [Ellipsis] ? false : [Item] extends [Run] ? false : true

type Misfit<Items, Otherwise> = [Extract<RunsIn<Items>, AnyRun>] extends [never]
  ? Otherwise
  : DependsOn<Extract<RunsIn<Items>, AnyRun>>
