// The whole of tfjs, for the differential harness.

import * as tf from '@tensorflow/tfjs'
import type { CompileOptions } from '../../scripts/lib/compiler.js'
import { type Comparison, compareWithLibrary, type Library, type Ran } from '../differential/library-harness.js'

export { tf }

// Silences the library's greeting, and its advice on large or unusual layers.
tf.env().set('IS_TEST', true)
console.warn = () => {}

const describe = (value: unknown): string =>
  Array.isArray(value)
    ? `[${value.map(describe).join(', ')}]`
    : value instanceof tf.Tensor
      ? `Tensor<[${value.shape.join(', ')}], "${value.dtype}">`
      : typeof value

export const tfjs: Library = {
  prelude: `import type { Sequential, Shaped, Tensor } from 'starshape/tfjs'
    declare const tf: Shaped<typeof import('@tensorflow/tfjs')>`,
  scope: { tf },
  describe,
  // An axis that is left empty, and inputs with different numbers of samples.
  refusals: /is left of an axis|off an axis|does not fit in an axis|but another has/,
}

async function run(call: string): Promise<Ran> {
  const compute = new Function('tf', `return (async () => ${call.replace(': Sequential', '')})()`)
  try {
    return { type: describe(await compute(tf)) }
  } catch (error) {
    return { thrown: `${error}` }
  }
}

/** These calls may await, and may annotate one model as `Sequential`. */
export async function compareWithTfjs(calls: string[], options?: CompileOptions): Promise<Comparison[]> {
  const runs: Ran[] = []
  for (const call of calls) runs.push(await run(call))
  return compareWithLibrary(calls, tfjs, { seconds: 600, ...options }, runs)
}
