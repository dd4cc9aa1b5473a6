// The loose harness for numpy-ts, less what docs/numpy-ts.md says is trusted or refused.

import type { Comparison } from '../library-harness.js'
import { compareLoosely, loosenAll } from '../loose-harness.js'
import { drawTypedCalls } from './typed-calls.js'
import type { Version } from './versions.js'

const takesSizes = /^(ones|zeros|empty|full|eye|identity)$/

/** The types trust that a named size is not 0 in these. */
const trustsSizes = /fft|slice|vindex|rows|cols|delete|matmul|matvec|vecmat/

/** These functions, and some on complex arrays, check neither shapes nor axes. They return nonsense where NumPy raises. */
const checksNothing = /hypot|arctan2|atan2|heaviside|float_power|ldexp|clip|delete|trace|norm|vecdot|fft|complex/

export async function compareLooseCalls(count: number, seed: number, version: Version): Promise<Comparison[]> {
  // Given operands of different shapes, these two may never return.
  const drawn = drawTypedCalls(count, seed).filter((call) => !/gcd|lcm/.test(call))
  const calls = loosenAll(drawn, version, { seed, takesSizes }).map((call) => ({
    ...call,
    runs: call.runs.filter(({ size }) => size !== 0 || !trustsSizes.test(call.typed)),
  }))
  const options = { compilerOptions: version.compilerOptions, seconds: 600 }
  return (await compareLoosely(calls, version, options)).map(excuseNonsense)
}

export function excuseNonsense(each: Comparison): Comparison {
  const isNonsense = checksNothing.test(each.call) && /cannot broadcast|out of range|one point/.test(each.detail)
  return each.verdict === 'false alarm' && isNonsense ? { ...each, verdict: 'refused' } : each
}
