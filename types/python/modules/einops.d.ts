// einops, for the arrays of either library. modules.d.ts says how a module is written.

import type { NamedEinsum } from '../../shapes/patterns/einsum.js'
import type { Einops } from '../../shapes/patterns/rearrange.js'
import type { Verb } from '../../shapes/patterns/rearrange-syntax.js'
import type { Fail } from '../../support/fail.js'
import type { Gradual, Instance, Literal, Tuple, UnknownTerm } from '../../terms/term.js'
import type { Sealed } from '../scopes/fields.js'
import type { AsArray, ShapeOfOperand } from './rules/operands.js'
import type { ResultOf } from './rules/results.js'
import type { PlainOf, WholeOf } from './rules/values.js'
import type { TermIn } from './torch/arguments.js'
import type { LayerOrigin } from './torch/layers.js'

export interface EinopsModules {
  einops: [
    `
def rearrange repeat(tensor: Term, pattern, **sizes): return Rearranged(__name__, tensor, pattern, sizes)
def reduce(tensor: Term, pattern, reduction: Term, **sizes): return Rearranged(__name__, tensor, pattern, sizes, reduction)
def einsum(first: Term, second: Term, third: Term = None, fourth: Term = None, fifth: Term = None): return Contracted(first, second, third, fourth, fifth)
`,
  ]
  'einops.layers.torch': [Record<'Rearrange' | 'Reduce', LayerOrigin>]
}

export interface EinopsRules<in out Args extends unknown[]> {
  Rearranged: Rearranged<Args[0], TermIn<Args[1]>, Args[2], Args[3], Args[4]>
  Contracted: Contracted<TermsIn<Args, []>>
}

type Rearranged<Does, Operand, Pattern, Sizes, Reduction> = Does extends Verb
  ? ArrayLike<
      Operand extends Tuple<[infer First, ...unknown[]]> ? First : Operand,
      Einops<Does, Pattern, OrUnranked<ShapeOfOperand<Operand>>, SizesIn<Sizes>>,
      KeepsType<Operand, Reduction>,
      Operand | Sizes[keyof Sizes]
    >
  : UnknownTerm

type Contracted<Terms> = Terms extends [infer First, ...infer Others, Literal<'str', infer Pattern>]
  ? ArrayLike<
      First,
      NamedEinsum<Pattern, ShapesOf<[First, ...Others]>>,
      AreAlike<First, Others[number]>,
      First | Others[number]
    >
  : UnknownTerm

type OrUnranked<Shape> = Shape extends Gradual ? number[] : Shape

type ShapesOf<Operands> = { [Place in keyof Operands]: OrUnranked<ShapeOfOperand<Operands[Place]>> }

type SizesIn<Keywords> = { [Name in keyof Keywords]: WholeOf<Keywords[Name]> }

type TermsIn<Args, Found extends unknown[]> = Args extends [{ term: infer Term }, ...infer Rest]
  ? TermsIn<Rest, [...Found, Term]>
  : Found

type DataTypeIn<Operand> = AsArray<Operand> extends Instance<any, [infer Type, unknown]> ? PlainOf<Type> : UnknownTerm

type AreAlike<First, Other> = Other extends unknown
  ? DataTypeIn<Other> extends DataTypeIn<First>
    ? true
    : false
  : never

/** A reduction of floats keeps their data type, and so does a list of arrays that agree on it. */
type KeepsType<Operand, Reduction> =
  Operand extends Tuple<[infer First, ...infer Others]>
    ? AreAlike<First, Others[number]> | KeepsType<First, Reduction>
    : Reduction extends undefined | { term: Literal<'str', 'min' | 'max'> }
      ? true
      : [Reduction, DataTypeIn<Operand>] extends [
            { term: Literal<'str', 'sum' | 'mean' | 'prod'> },
            `${string}float${string}`,
          ]
        ? true
        : false

/** If the operand is unknown, so is the library of the result. */
type ArrayLike<Operand, Shape, IsSameType, Sources> = [Shape, AsArray<Operand>] extends [
  infer Sizes extends unknown[],
  Instance<{ id: infer Class }, [infer Type, unknown]>,
]
  ? Sealed<ResultOf<Class, false extends IsSameType ? string : Type, Sizes, Sources>>
  : [Shape] extends [infer Failure extends Fail]
    ? Failure
    : UnknownTerm
