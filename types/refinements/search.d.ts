// Whether formulas can hold together: each way of choosing among their alternatives must clash.

import type { Eager } from '../support/eager.js'
import type { AllOf, AnyOf, Attribute, Constraint } from './formula.js'
import type { Clash } from './linear.js'

interface BranchFields<Open, Constraints, Attributes> {
  open: Open
  constraints: Constraints
  attributes: Attributes
}
/** One way of choosing: the formulas still to be read, and what the others have said. */
type Branch<Open = any, Constraints = any, Attributes = any> = Eager<BranchFields<Open, Constraints, Attributes>>

/** `true` only if the formulas cannot all hold. It gives up after 100 branches. */
export type Impossible<Formulas> = Search<[Branch<Formulas, [], []>], []>

type Search<Branches, Tried extends 0[]> = Branches extends [infer First extends Branch, ...infer Rest]
  ? Tried['length'] extends 100
    ? false
    : Explore<Read<First['open'], [], First['constraints'], First['attributes']>> extends infer Next extends unknown[]
      ? Search<[...Next, ...Rest], [...Tried, 0]>
      : false
  : true

/** Reads all that needs no choice, and leaves the `AnyOf`s open. `false` if one of the formulas is. */
type Read<
  Formulas,
  Choices extends unknown[],
  Constraints extends unknown[],
  Attributes extends unknown[],
> = Formulas extends [infer First, ...infer Rest]
  ? First extends Constraint
    ? Read<
        Rest,
        Choices,
        First['relation'] extends '==' ? [First, ...Constraints] : [...Constraints, First],
        Attributes
      >
    : First extends AllOf
      ? Read<[...First['parts'], ...Rest], Choices, Constraints, Attributes>
      : First extends AnyOf
        ? Read<Rest, [...Choices, First], Constraints, Attributes>
        : First extends false
          ? false
          : Read<Rest, Choices, Constraints, First extends Attribute ? [...Attributes, First] : Attributes>
  : Branch<Choices, Constraints, Attributes>

/** The branches that follow from one: none if it clashes, and `'possible'` if there is nothing left to choose. */
type Explore<From> = From extends Branch
  ? true extends Clash<From['constraints']> | AttributesClash<From['attributes']>
    ? []
    : From['open'] extends [AnyOf<infer Options>, ...infer Others]
      ? Fork<Options, Others, From>
      : 'possible'
  : []

type Fork<Options, Others extends unknown[], From extends Branch> = {
  [Index in keyof Options]: Branch<[Options[Index], ...Others], From['constraints'], From['attributes']>
}

type AttributesClash<Attributes, All extends Attribute[] = Extract<Attributes, Attribute[]>> = Attributes extends [
  infer First extends Attribute,
  ...infer Rest,
]
  ? [Remaining<All, First['key'], unknown, never>] extends [never]
    ? true
    : AttributesClash<Rest, All>
  : false

/** The values that an attribute can still have. */
type Remaining<Attributes, Key, Allowed, Excluded> = Attributes extends [infer First, ...infer Rest]
  ? First extends Attribute<Key, infer Values, infer Among>
    ? Among extends true
      ? Remaining<Rest, Key, Allowed & Values, Excluded>
      : Remaining<Rest, Key, Allowed, Excluded | Values>
    : Remaining<Rest, Key, Allowed, Excluded>
  : Exclude<Allowed, Excluded>
