// What an editor shows for numpy-ts under `auto`, through a real language server.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { withEditor } from '../../scripts/lib/editor.js'
import { root } from '../../scripts/lib/project.js'

const source = `/// <reference path="${root}/numpy-ts/auto.d.ts" />
import * as np from 'numpy-ts'
const grid = np.zeros([2, 3], 'float32')
const totals = grid.sum(0)
np.linspace(0, 1)
np.linalg.svd(grid)
grid.cumsum(0)`

test('hovers and signature help have the names, types and documentation of the library', () =>
  withEditor(source, async (editor) => {
    assert.match(await editor.hover('|totals'), /NDArray<\[3\], "float32">/)
    assert.match(await editor.hover('grid.|cumsum'), /cumulative sum/i)
    assert.match(await editor.signature('linspace(|'), /start: number, stop: number, num\?: number.*, dtype\?: /)
    assert.match(await editor.signature('grid.sum(|'), /axis\?: .*, keepdims\?: boolean/)
    assert.match(await editor.signature('svd(|'), /a: Operand, full_matrices\?: boolean.*, compute_uv\?: boolean/)
    assert.match(await editor.definition('np.|zeros'), /numpy-ts\/dist\/types\/index\.d\.ts$/)
    assert.deepEqual(await editor.errors(), [])
  }))
