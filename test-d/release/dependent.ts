// A module that knows `consumer.ts` only by the declarations that the compiler wrote for it.

import type { Tensor } from 'starshape'
import { afterDate, afterDates, apply, dated, dense, greet, mlp, retried, w, x, y } from './consumer.js'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

export const results = {
  mlp: mlp(x, w, { shape: [4, 5] }),
  retried: retried(y, { shape: [4, 3] }, w),
  dense: dense(x),
  apply: apply((tensor) => tensor.shape, y),
  greet: greet('you'),
  afterDate: afterDate('a'),
  afterDates: afterDates[0](1),
  dated: dated({ shape: [2] }),
}

export const exact: Same<
  typeof results,
  {
    mlp: Tensor<[8, 2, 5]>
    retried: Tensor<[8, 2, 4]>
    dense: Tensor<[8, 2, 4]>
    apply: [8, 2, 4]
    greet: string
    afterDate: [Date, string]
    afterDates: [Date, number]
    dated: [Date, Tensor<[2]>]
  }
> = true

// @ts-expect-error: the shapes are still checked
dense(y)
