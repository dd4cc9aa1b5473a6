// Seeded choices of shapes and axes, for random calls of an array library.

import fc from 'fast-check'

export const words = (text: string): string[] => text.trim().split(/\s+/)

/** The choices that a call is made from. */
export class Draw {
  constructor(private readonly numbers: number[]) {}

  below = (limit: number): number => (this.numbers.pop() ?? 0) % limit
  oneIn = (count: number): boolean => this.below(count) === 0
  pick = <Item>(items: readonly Item[]): Item => items[this.below(items.length)]
  list = <Item>(length: number, make: () => Item): Item[] => Array.from({ length }, make)

  size = (): number => this.pick([1, 2, 2, 3, 3, 4, 5, 6])
  shape = (least = this.oneIn(12) ? 0 : 1, most = 4): number[] =>
    this.list(least + this.below(most - least + 1), this.size)
  /** Now and then with a size changed. */
  near = (shape: number[]): number[] => shape.map((size) => (this.oneIn(12) ? size + 1 : size))
  stretchable = (shape: number[]): number[] =>
    this.near(shape.slice(this.below(2)).map((size) => (this.oneIn(4) ? 1 : size)))
  /** Now and then out of range. */
  axis = (rank: number): number =>
    rank === 0 || this.oneIn(10) ? this.pick([rank, -rank - 1]) : this.below(2 * rank) - rank
  order = (rank: number): number[] => {
    const left = [...Array(rank).keys()]
    return this.list(rank, () => left.splice(this.below(left.length), 1)[0] - (this.oneIn(4) ? rank : 0))
  }
}

/** The numbers for `count` draws. */
export const choices = (count: number, seed: number): number[][] =>
  fc.sample(fc.array(fc.nat(), { minLength: 64, maxLength: 64 }), { seed, numRuns: count, unbiased: true })
