// The tables that are learnt at school. A lookup costs the compiler one instantiation, so nothing is counted.

/** The index signature lets the compiler accept a lookup whose key is itself a lookup. */
interface Table {
  [row: number]: number[]
}

/** `Sums[A][B]`, for an `A` that may itself be the sum of two digits. */
export interface Sums extends Table {
  0: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  1: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  2: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  3: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
  4: [4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
  5: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
  6: [6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  7: [7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
  8: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17]
  9: [9, 10, 11, 12, 13, 14, 15, 16, 17, 18]
  10: [10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
  11: [11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
  12: [12, 13, 14, 15, 16, 17, 18, 19, 20, 21]
  13: [13, 14, 15, 16, 17, 18, 19, 20, 21, 22]
  14: [14, 15, 16, 17, 18, 19, 20, 21, 22, 23]
  15: [15, 16, 17, 18, 19, 20, 21, 22, 23, 24]
  16: [16, 17, 18, 19, 20, 21, 22, 23, 24, 25]
  17: [17, 18, 19, 20, 21, 22, 23, 24, 25, 26]
  18: [18, 19, 20, 21, 22, 23, 24, 25, 26, 27]
}

export interface Products extends Table {
  0: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  1: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  2: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18]
  3: [0, 3, 6, 9, 12, 15, 18, 21, 24, 27]
  4: [0, 4, 8, 12, 16, 20, 24, 28, 32, 36]
  5: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45]
  6: [0, 6, 12, 18, 24, 30, 36, 42, 48, 54]
  7: [0, 7, 14, 21, 28, 35, 42, 49, 56, 63]
  8: [0, 8, 16, 24, 32, 40, 48, 56, 64, 72]
  9: [0, 9, 18, 27, 36, 45, 54, 63, 72, 81]
}

/** `9 - Digit`. */
export type Nines = [...[9, 8, 7, 6, 5, 4, 3, 2, 1, 0]]

type Decade = Sums[0]
type ThreeDecades = [...Decade, ...Decade, ...Decade]

/** The last digit of a number below 90. */
export type Ones = [...ThreeDecades, ...ThreeDecades, ...ThreeDecades]

type Fill<Slots extends unknown[], Value> = { [Slot in keyof Slots]: Value }

/** The digits in turn: each even one as many times as `Even` has slots, each odd one as `Odd` has. */
type Stairs<Even extends unknown[], Odd extends unknown[]> = [
  ...Fill<Even, 0>,
  ...Fill<Odd, 1>,
  ...Fill<Even, 2>,
  ...Fill<Odd, 3>,
  ...Fill<Even, 4>,
  ...Fill<Odd, 5>,
  ...Fill<Even, 6>,
  ...Fill<Odd, 7>,
  ...Fill<Even, 8>,
  ...Fill<Odd, 9>,
]

/** The first digit of a number below 100. */
export type Tens = Stairs<Decade, Decade>

/** `Hundred[First][Second]` is the number with those two digits. */
export interface Hundred extends Table {
  0: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  1: [10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
  2: [20, 21, 22, 23, 24, 25, 26, 27, 28, 29]
  3: [30, 31, 32, 33, 34, 35, 36, 37, 38, 39]
  4: [40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  5: [50, 51, 52, 53, 54, 55, 56, 57, 58, 59]
  6: [60, 61, 62, 63, 64, 65, 66, 67, 68, 69]
  7: [70, 71, 72, 73, 74, 75, 76, 77, 78, 79]
  8: [80, 81, 82, 83, 84, 85, 86, 87, 88, 89]
  9: [90, 91, 92, 93, 94, 95, 96, 97, 98, 99]
}

type Slots<Count, Done extends 0[] = []> = Done['length'] extends Count ? Done : Slots<Count, [...Done, 0]>

/**
 * For a divisor that starts with `Lead`: the highest digit that the quotient can have, by the first two digits of
 * what is being divided. `Half` is `[0]` if the divisor is at least `Lead` and a half, and `[]` otherwise.
 */
export type Guesses<Lead, Half extends 0[]> =
  Slots<Lead> extends infer Width extends 0[] ? [...Stairs<Width, [...Width, ...Half]>, ...Fill<Decade, 9>] : never
