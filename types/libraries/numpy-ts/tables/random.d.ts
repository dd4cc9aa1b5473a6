// `np.random`. Without a size, a draw is a JS number.

import type { Checked } from '../../../shapes/arrays/checks.js'
import type { InsertAxis } from '../../../shapes/operations/edit.js'
import type { Size } from '../../../shapes/operations/size.js'
import type { Axes, Shape } from '../../common/shape.js'
import type { Made, On, Table } from '../../common/table/entry.js'
import type { DType } from '../data-types.js'
import type { AllOf, ShapeOf, TypeOf } from '../operands.js'
import type { Asked } from './creation.js'

type SizeShape<Sizes> = 0 extends 1 & Sizes
  ? number[]
  : Checked<Sizes extends undefined ? [] : Sizes extends number ? [Sizes] : Sizes>

/** The result of a draw whose size is the argument at `At`. */
type Drawn<Call extends Table, At extends 0 | 1 | 2 | 3, Type = 'float64'> = 0 extends 1 & Call[At]
  ? number | Made<number[], Type>
  : Call[At] extends undefined
    ? number
    : Made<On<At, SizeShape<Call[At]>>, Type>

type DrawnSpread<Sizes, Of = Checked<Sizes>> = Of extends []
  ? number
  : Made<Of, 'float64'> | ([] extends Of ? number : never)

/** One vector as long as `Each` for each draw. */
type DrawnVectors<Call extends Table, At extends 1 | 2, Each, Type = 'float64'> = Made<
  InsertAxis<On<At, SizeShape<Call[At]>>, -1, Size<ShapeOf<Each>>>,
  Type
>

/** An array, or the library's `ArrayStorage`. */
type Values = { readonly shape: Shape }

type Standard<Call extends Table> = (size?: Axes) => Drawn<Call, 0>

type Scaled<Call extends Table> = (scale?: number, size?: Axes) => Drawn<Call, 1>

type Located<Call extends Table> = (loc?: number, scale?: number, size?: Axes) => Drawn<Call, 2>

type Powered<Call extends Table, Type = 'float64'> = (a: number, size?: Axes) => Drawn<Call, 1, Type>

/** What `np.random` and its generators share. */
export interface Draws extends Table {
  random: Standard<this>
  standard_normal: Standard<this>
  exponential: Scaled<this>
  normal: Located<this>
  uniform(low?: number, high?: number, size?: Axes): Drawn<this, 2>
  poisson(lam?: number, size?: Axes): Drawn<this, 1, 'int64'>
  binomial(n: number, p: number, size?: Axes): Drawn<this, 2, 'int64'>
  choice(
    a: number | Values,
    size?: Axes,
    replace?: boolean,
    p?: Values | Shape,
  ): Drawn<this, 1, this[0] extends number ? 'int64' : DType>
  permutation(
    x: number | Values,
  ): this[0] extends number
    ? Made<Checked<[this[0]]>, 'int64'>
    : Made<ShapeOf<this[0]> extends readonly [unknown] ? ShapeOf<this[0]> : number[], TypeOf<this[0]>>
}

export interface GeneratorDraws extends Table {
  integers(low: number, high?: number, size?: Axes): Drawn<this, 2, 'int64'>
}

export interface Distributions extends Table {
  rand(...shape: number[]): DrawnSpread<AllOf<this>>
  randn: this['rand']
  randint(low: number, high?: number | null, size?: Axes, dtype?: DType): Drawn<this, 2, Asked<this[3], 'int64'>>
  random_integers(low: number, high?: number, size?: Axes): Drawn<this, 2, 'int64'>
  random_sample: Standard<this>
  ranf: Standard<this>
  sample: Standard<this>
  standard_exponential: Standard<this>
  standard_cauchy: Standard<this>
  rayleigh: Scaled<this>
  laplace: Located<this>
  logistic: Located<this>
  gumbel: Located<this>
  pareto: Powered<this>
  power: Powered<this>
  weibull: Powered<this>
  zipf: Powered<this, 'int64'>
  lognormal(mean?: number, sigma?: number, size?: Axes): Drawn<this, 2>
  gamma(shape: number, scale?: number, size?: Axes): Drawn<this, 2>
  standard_gamma(shape: number, size?: Axes): Drawn<this, 1>
  beta(a: number, b: number, size?: Axes): Drawn<this, 2>
  chisquare(df: number, size?: Axes): Drawn<this, 1>
  standard_t: this['chisquare']
  noncentral_chisquare(df: number, nonc: number, size?: Axes): Drawn<this, 2>
  f(dfnum: number, dfden: number, size?: Axes): Drawn<this, 2>
  noncentral_f(dfnum: number, dfden: number, nonc: number, size?: Axes): Drawn<this, 3>
  triangular(left: number, mode: number, right: number, size?: Axes): Drawn<this, 3>
  wald(mean: number, scale: number, size?: Axes): Drawn<this, 2>
  vonmises(mu: number, kappa: number, size?: Axes): Drawn<this, 2>
  geometric(p: number, size?: Axes): Drawn<this, 1, 'int64'>
  logseries: this['geometric']
  negative_binomial(n: number, p: number, size?: Axes): Drawn<this, 2, 'int64'>
  hypergeometric(ngood: number, nbad: number, nsample: number, size?: Axes): Drawn<this, 3, 'int64'>
  multinomial(n: number, pvals: Shape | Values, size?: Axes): DrawnVectors<this, 2, this[1], 'int64'>
  dirichlet(alpha: Shape | Values, size?: Axes): DrawnVectors<this, 1, this[0]>
  multivariate_normal(
    mean: Shape | Values,
    cov: readonly Shape[] | Values,
    size?: Axes,
    check_valid?: 'warn' | 'raise' | 'ignore',
    tol?: number,
  ): DrawnVectors<this, 2, this[0]>
}
