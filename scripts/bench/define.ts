// Many `Define`s, each with a new text, three operations and one call, against the same on tfjs's own types.

import { type Benchmark, costOfEach, measure, sideBySide, times } from '../lib/benchmark.js'

const library = "import * as core from '@tensorflow/tfjs-core'"

const shapedSetup = `${library}
import type { Define, Shaped } from 'starshape/tfjs'
const tf = core as unknown as Shaped<typeof core>
const def = ((_signature: string, body: unknown) => body) as Define
const x = tf.zeros([8, 16]), w = tf.zeros([16, 4]), b = tf.zeros([4])`

const plainSetup = `${library}
const tf = core
const x = tf.zeros([8, 16]), w = tf.zeros([16, 4]), b = tf.zeros([4])`

const body = 'tf.relu(tf.add(tf.matMul(x, w), b))'

// The call must give the right size, and not `any`.
const shaped = (index: number): string => `
const layer${index} = def('(x: Tensor[B, I], w${index}: Tensor[I, O], b: Tensor[O]) -> Tensor[B, O]', (x, w, b) => ${body})
const size${index}: 4 = layer${index}(x, w, b).shape[1]`

const plain = (index: number): string => `
const layer${index} = (x: core.Tensor, w: core.Tensor, b: core.Tensor): core.Tensor => ${body}
const size${index} = layer${index}(x, w, b).shape[1]`

export default (async ({ compiler, runs }) => {
  const each = await costOfEach(shapedSetup + shaped(100), times(100, shaped), compiler)
  const options = { compiler, seconds: 300 }
  let megabytes = 0
  const withShapes = async () => {
    const run = await measure(shapedSetup + times(1000, shaped).join(''), options)
    megabytes = run.megabytes
    return run.seconds
  }
  const without = async () => (await measure(plainSetup + times(1000, plain).join(''), options)).seconds
  const seconds = await sideBySide({ withShapes, without }, runs)
  return [
    { name: 'one Define and one call', value: each, unit: 'instantiations', target: 5000 },
    { name: '1,000 of them, whole run', value: seconds.withShapes, unit: 's' },
    { name: "against tfjs's own types", value: seconds.withShapes / seconds.without, unit: 'times', target: 12 },
    { name: 'memory', value: megabytes, unit: 'MB', target: compiler === '7' ? 500 : 2000 },
  ]
}) satisfies Benchmark
