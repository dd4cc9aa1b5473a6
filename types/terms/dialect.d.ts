// The dialects, as records of rules. Code asks for a rule and never compares a dialect's name.

import type { RuleName } from '../shapes/rules.js'

interface SpecRules {
  /** For messages only. */
  name: 'spec'
  /** A list may hold more than one run. */
  severalVariadics: false
  /** A rigid variadic may be split: `Ds[0]`, `*Ds[1:]`. */
  splitsVariadics: false
  /** A TypeVarTuple may stand for a tuple of unknown length. */
  unboundedVariadics: true
  /** A TypeVarTuple that is bound twice is solved place by place. Otherwise both must be identical. */
  joinsVariadics: true
  /** A TypeVarTuple without a star stands for a tuple. */
  packedVariadics: false
  /** A TypeVarTuple may be declared, or inferred to be, covariant or contravariant. */
  variadicVariance: true
  /** The variance inferred for a TypeVarTuple that its class never uses. */
  unusedVariadic: 'covariant'
  /** Type parameters may be listed in brackets: `def f[T]`, `class C[*Ts]`, `type A[T] = …`. */
  typeParameterLists: true
  /** What follows the constructor in a Map: one `tuple`, or any number of `items`. */
  mapOperands: 'none'
  /** A class may be decorated with `@overload`. */
  classOverloads: false
  /** The parameters before `*args: P.args` must be `__anonymous`. */
  anonymousLeading: false
  /** `*args` and `**kwargs` may be passed on together only if one function declares both. */
  pairedComponents: false
  /** `*args: *tuple[int, str]` gets a warning, since two parameters would say the same. */
  discouragesFixedArgs: false
  /** Sizes, colons, ellipses and arithmetic may stand in the brackets of a variadic class. */
  shapes: false
  /** A record may be written in braces, or as `TypedDict[{…}]`. */
  records: false
  /** Subscriptable functions, type maps, type functions and refinements. */
  programmable: false
  /** The names of other dialects that this one does not have. */
  lacks: Draft2020Name | 'Map' | ExtendedName
}

interface ExtendedRules {
  name: 'extended'
  severalVariadics: true
  splitsVariadics: true
  unboundedVariadics: true
  joinsVariadics: true
  packedVariadics: false
  variadicVariance: true
  unusedVariadic: 'invariant'
  typeParameterLists: true
  mapOperands: 'items'
  classOverloads: false
  anonymousLeading: false
  pairedComponents: false
  discouragesFixedArgs: false
  shapes: true
  records: true
  programmable: true
  lacks: Draft2020Name
}

interface Draft2021Rules {
  name: 'draft-2021'
  severalVariadics: false
  splitsVariadics: false
  unboundedVariadics: false
  joinsVariadics: false
  packedVariadics: false
  variadicVariance: false
  unusedVariadic: 'invariant'
  typeParameterLists: false
  mapOperands: 'none'
  classOverloads: false
  anonymousLeading: false
  pairedComponents: false
  discouragesFixedArgs: false
  shapes: false
  records: false
  programmable: false
  lacks: Draft2020Name | 'Map' | ExtendedName
}

interface Draft2020Rules {
  name: 'draft-2020'
  severalVariadics: false
  splitsVariadics: false
  unboundedVariadics: false
  joinsVariadics: false
  packedVariadics: true
  variadicVariance: false
  unusedVariadic: 'invariant'
  typeParameterLists: false
  mapOperands: 'tuple'
  classOverloads: true
  anonymousLeading: true
  pairedComponents: true
  discouragesFixedArgs: true
  shapes: false
  records: false
  programmable: false
  lacks: 'TypeVarTuple' | 'Unpack' | 'Concatenate' | ExtendedName
}

type Draft2020Name = 'TypeTupleVar' | 'Expand' | 'ParameterSpecification'

type ExtendedName =
  RuleName | ShapeName | SubscriptName | TypeFunctionName | PredicateName | 'TypeMap' | 'This' | 'assume'

type ShapeName = 'Gufunc' | 'Tensor' | 'NDArray' | 'Shape' | 'Ndim' | 'ShapeVar' | 'DimensionVar'

export type SubscriptName =
  'subscriptable' | 'subscriptablefunction' | 'subscriptablemethod' | 'subscriptableclassmethod'

export type TypeFunctionName =
  | ('If' | 'Eq' | 'Is' | 'Even')
  | ('Add' | 'Plus' | 'Minus' | 'Mul' | 'Times')
  | ('Length' | 'IsEmpty' | 'Head' | 'Tail')

export type PredicateName =
  | ('Equals' | 'IsPositive' | 'IsNegative' | 'IsEven' | 'IsOdd')
  | ('IsLessThan' | 'IsLessEq' | 'IsGreater' | 'IsGreaterThan' | 'IsGreaterEq')
  | ('And' | 'Or' | 'Not')

export interface Dialects {
  extended: ExtendedRules
  spec: SpecRules
  'draft-2021': Draft2021Rules
  'draft-2020': Draft2020Rules
}

export type Rules = Dialects[keyof Dialects]
