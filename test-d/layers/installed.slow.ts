// Layers and ONNX Runtime for those who have installed the package: with some of its peers missing, and in a library.

import assert from 'node:assert/strict'
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import { compileProject, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { root, withFolder } from '../../scripts/lib/project.js'

/** The errors outside the peers' own declarations. The package is copied, so that it finds only these peers. */
function errorsWith(peers: string[], source: string): Promise<string[]> {
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    types: [],
    strict: true,
    declaration: true,
    noEmit: true,
  }
  const files = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, preserveSymlinks: true } }),
    'user.ts': source,
  }
  return withFolder(files, async (folder) => {
    for (const part of ['package.json', 'tfjs.d.ts', 'onnxruntime.d.ts', 'tfjs', 'types']) {
      cpSync(join(root, part), join(folder, 'node_modules/starshape', part), { recursive: true })
    }
    for (const peer of peers) {
      mkdirSync(dirname(join(folder, 'node_modules', peer)), { recursive: true })
      symlinkSync(join(root, 'node_modules', peer), join(folder, 'node_modules', peer), 'junction')
    }
    const { diagnostics } = await compileProject(folder, 'tsconfig.json', { seconds: 600 })
    return diagnostics.filter(({ file }) => !/node_modules\/(?!starshape)/.test(file)).map(formatDiagnostic)
  })
}

test('tfjs-core is enough', async () => {
  const source = `/// <reference types="starshape/tfjs/auto" />
    import * as tf from '@tensorflow/tfjs-core'
    import type { Tensor } from 'starshape/tfjs'
    export const spectrum: Tensor<[2, 5]>['shape'] = tf.rfft(tf.ones([2, 8])).shape
    tf.matMul(tf.ones([2, 3]), tf.ones([2, 3]))`
  const errors = await errorsWith(['@tensorflow/tfjs-core'], source)
  assert.equal(errors.length, 1, errors.join('\n'))
  assert.match(errors[0], /^user\.ts:5:.*inner sizes 3 and 2/)
})

test('declaration files can name all that is inferred', async () => {
  const source = `/// <reference types="starshape/tfjs/auto" />
    import * as tf from '@tensorflow/tfjs'
    import * as runtime from 'onnxruntime-web'
    import type { Session, Shaped } from 'starshape/onnxruntime'
    import type { Sequential } from 'starshape/tfjs'
    export const layer = tf.layers.dense({ units: 2, inputDim: 3 })
    export const input = tf.input({ shape: [3] })
    export const [open, listed] = [tf.sequential(), tf.sequential({ layers: [layer] })]
    export const wrapped = tf.layers.timeDistributed({ layer: listed })
    export const model = tf.model({ inputs: input, outputs: layer.apply(input) })
    export const either = (flag: boolean) => (flag ? input : layer.apply(input))
    export function build() {
      const added: Sequential = tf.sequential()
      added.add(layer)
      added.compile({ optimizer: 'sgd', loss: 'meanSquaredError' })
      return added
    }
    export const slope = tf.grad((x) => x.sum())
    export const ort = runtime as unknown as Shaped<typeof runtime>
    export const run = (session: Session<'(feeds: {x: Tensor[B]}) -> {y: Tensor[B]}'>) =>
      session.run({ x: new ort.Tensor('float32', [1]) })`
  assert.deepEqual(await errorsWith(['@tensorflow', 'onnxruntime-web', 'onnxruntime-common'], source), [])
})
