// `np.random`. Without a size, a draw is a JS number.

import type { Guard } from '../common/guard.js'
import type { Checked, Sizes } from '../common/rules.js'
import type { Shape } from '../common/shape.js'
import type { DType } from './base.js'
import type { Full, Operand } from './results.js'

type AnySize = number | Shape | undefined

type DrawShape<Size> = Size extends undefined ? [] : Sizes<Size extends number ? [Size] : Size>

type Drawn<Size> = Size extends undefined ? number : Full<DrawShape<Size>>

// The digit is the number of parameters before the size.

type Draw0 = <const Size extends AnySize = undefined>(size?: Guard<Size, DrawShape<Size>>) => Drawn<Size>

type Draw1 = <const Size extends AnySize = undefined>(
  parameter?: number,
  size?: Guard<Size, DrawShape<Size>>,
) => Drawn<Size>

type Draw2 = <const Size extends AnySize = undefined>(
  first?: number,
  second?: number,
  size?: Guard<Size, DrawShape<Size>>,
) => Drawn<Size>

type DrawSpread = <Of extends number[]>(...shape: Of) => Of extends [] ? number : Full<Sizes<Of>>

interface Distributions {
  random: Draw0
  standard_normal: Draw0
  exponential: Draw1
  poisson: Draw1
  normal: Draw2
  uniform: Draw2
  binomial<const Size extends AnySize = undefined>(
    trials: number,
    chance: number,
    size?: Guard<Size, DrawShape<Size>>,
  ): Drawn<Size>
  choice<const Size extends AnySize = undefined>(
    from: number | Operand,
    size?: Guard<Size, DrawShape<Size>>,
    replace?: boolean,
    chances?: Operand | readonly number[],
  ): Drawn<Size>
  permutation<From extends number | Operand>(
    from: From,
  ): Full<From extends Operand<infer Of> ? (Of extends readonly [unknown] ? Of : number[]) : Checked<[From]>>
  shuffle(array: Operand): void
}

export interface Generator extends Distributions {
  integers<const Size extends AnySize = undefined>(
    low: number,
    high?: number,
    size?: Guard<Size, DrawShape<Size>>,
  ): Drawn<Size>
}

export interface Random extends Distributions {
  default_rng(seed?: number): Generator
  rand: DrawSpread
  randn: DrawSpread
  random_sample: Draw0
  standard_exponential: Draw0
  standard_cauchy: Draw0
  laplace: Draw2
  logistic: Draw2
  lognormal: Draw2
  gumbel: Draw2
  randint<const Size extends AnySize = undefined>(
    low: number,
    high?: number | null,
    size?: Guard<Size, DrawShape<Size>>,
    dtype?: DType,
  ): Drawn<Size>
}
