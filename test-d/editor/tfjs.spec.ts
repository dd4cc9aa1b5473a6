// tfjs's functions under `auto`, as a language server shows them.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { withEditor } from '../../scripts/lib/editor.js'

const source = `/// <reference types="starshape/tfjs/auto" />
import * as tf from '@tensorflow/tfjs'
declare const rows: tf.Tensor2D
const x = tf.zeros([2, 3])
const summed = tf.sum(x, 1)
const product = rows.matMul(x)
const weights = x.variable()
tf.mean(x, )
x.sum(7, true)
tf.conv2d(tf.ones([1, 8, 8, 3]), )
tf.losses.meanSquaredError(x, x)
tf.sequential({ layers: [tf.layers.dense({ units: 2, inputShape: [3] })] })
`

test('tfjs in an editor', (t) =>
  withEditor(source, async (editor) => {
    await t.test('results show no machinery', async () => {
      assert.equal(await editor.hover('const |summed'), 'const summed: Tensor<[2], "float32">')
      assert.equal(await editor.hover('const |product'), 'const product: Tensor<[number, 3]>')
      assert.equal(await editor.hover('const |weights'), 'const weights: Variable<[2, 3], "float32">')
    })

    await t.test("signature help has the library's names, and types that say what may be passed", async () => {
      assert.match(await editor.signature('tf.mean(x, |)'), /\(x: Operand, axis\?: Axes \| null.*, keepDims\?: boolean/)
      assert.match(await editor.signature('3]), |)'), /\(x: Operand, filter: Operand, strides: Extent, pad: Padding,/)
      assert.match(await editor.signature('x.sum(7, |true)'), /axis\?: "axis 7 is out of range .*, keepDims\?: boolean/)
    })

    await t.test("a hover has the library's documentation where that is on the name, and otherwise ours", async () => {
      assert.match(await editor.hover('tf.|zeros'), /Creates a `tf.Tensor` with all elements set to 0/)
      assert.match(await editor.hover('layers.|dense'), /Creates a dense \(fully connected\) layer/)
      assert.match(await editor.hover('tf.|sum'), /The sum over the axes listed/)
      assert.match(await editor.hover('rows.|matMul'), /The product of matrices/)
      assert.match(await editor.hover('losses.|meanSquaredError'), /The loss `\(labels - predictions\)/)
      assert.match(await editor.hover('tf.|sequential'), /A model whose layers each feed the next/)
    })

    await t.test("go-to-definition finds the entry with its rule, and the library's function", async () => {
      assert.match(await editor.definition('tf.losses.|meanSquaredError'), /tfjs-core\/dist\/ops\/ops\.d\.ts/)
      assert.match(await editor.definition('rows.|matMul'), /tfjs\/operations\/products\.d\.ts/)
      assert.match(
        await editor.definition('tf.|sum'),
        /operations\/reduction\.d\.ts\n.*tfjs-core\/dist\/ops\/ops\.d\.ts$/,
      )
      assert.match(await editor.definition('tf.|zeros'), /tfjs-core\/dist\/ops\/zeros\.d\.ts/)
    })
  }))
