// Putting new items into a shape, at axes that are counted in the result.

import type { AllKnown, Describe, Indices } from './axis.js'
import type { Blurred, Gap, UnknownItems } from './items.js'

/** Each of the `New` items goes to its one of the `Axes`, and the old `Items` fill the rest in order. */
export type Scatter<
  Items extends unknown[],
  Axes extends unknown[],
  New extends unknown[],
  Subject = Widened<Items, Axes['length']>,
> = Gap extends Axes[number]
  ? UnknownItems
  : Indices<Frame<Items, Axes>, Axes, Subject> extends infer Targets
    ? Targets extends unknown[]
      ? AllKnown<Targets> extends true
        ? Fill<Items, Placements<Targets, New>, []>
        : Blurred<[...Items, ...New]>
      : Targets
    : never

type Widened<Items, Count extends number> = `${Describe<Items>} with ${Count} new ${Count extends 1 ? 'axis' : 'axes'}`

// As long as the result, with its runs in the same places: a new item stands on the side that its axis counts from.
type Frame<Items extends unknown[], Axes> = Axes extends [infer Axis extends number, ...infer Rest]
  ? Frame<`${Axis}` extends `-${string}` ? [...Items, 1] : [1, ...Items], Rest>
  : Items

interface Placement<Index, Item> {
  index: Index
  item: Item
}

type Placements<Targets extends unknown[], New> = {
  [Key in keyof Targets]: Placement<Targets[Key], New[Key & keyof New]>
}[number]

type Fill<Items, Pending, Done extends unknown[]> =
  Extract<Pending, { index: Done['length'] }> extends infer Here extends Placement<unknown, unknown>
    ? [Here] extends [never]
      ? Items extends [infer First, ...infer Rest]
        ? Fill<Rest, Pending, [...Done, First]>
        : Done
      : Fill<Items, Pending, [...Done, Here['item']]>
    : never
