// Comparing number literals that need not be whole.

import type { CompareAtoms } from '../order.js'
import type { TrimZeros } from './columns.js'
import type { AddIntegers, CompareIntegers, SubtractIntegers } from './integer.js'

/** Compares two literals by their text, which may have a point and an exponent. */
export type CompareDecimals<A, B> = A extends B
  ? 'equal'
  : A extends `-${infer Left}`
    ? B extends `-${infer Right}`
      ? CompareMagnitudes<Right, Left>
      : 'less'
    : B extends `-${string}`
      ? 'greater'
      : CompareMagnitudes<A, B>

/** The compiler prints a literal in one way only, so digits that stand at the same place compare as text. */
type CompareMagnitudes<A, B> = [Scientific<A>, Scientific<B>] extends [
  [infer Left, infer LeftPlace],
  [infer Right, infer RightPlace],
]
  ? LeftPlace extends RightPlace
    ? CompareAtoms<Left, Right>
    : CompareIntegers<LeftPlace, RightPlace>
  : never

/** The digits from the first that is not zero, and the power of ten of that one. */
type Scientific<Text> = Text extends '0'
  ? ['0', '-999']
  : Text extends 'Infinity'
    ? ['1', '999']
    : Text extends `${infer Digits}e${infer Exponent}`
      ? [DropPoint<Digits>, Exponent extends `+${infer Positive}` ? Positive : Exponent]
      : Text extends `0.${infer Fraction}`
        ? [TrimZeros<Fraction>, PlaceInFraction<Fraction, '-1'>]
        : [DropPoint<Text>, PlaceInWhole<Text, '-1'>]

type DropPoint<Text> = Text extends `${infer Whole}.${infer Fraction}` ? `${Whole}${Fraction}` : Text

type PlaceInFraction<Text, Place> = Text extends `0${infer Rest}`
  ? PlaceInFraction<Rest, SubtractIntegers<Place, '1'>>
  : Place

type PlaceInWhole<Text, Place> = Text extends `.${string}`
  ? Place
  : Text extends `${any}${infer Rest}`
    ? PlaceInWhole<Rest, AddIntegers<Place, '1'>>
    : Place
