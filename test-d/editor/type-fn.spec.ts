// Type functions, as a language server shows them.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { withEditor } from '../../scripts/lib/editor.js'

const source = `
import type { Apply, TypeFn } from 'starshape'
interface ListOf extends TypeFn { result: this['args'][0][] }
declare const words: Apply<ListOf, [string]>
Math.abs(words)
`

test('a result hovers as itself, and an error sits under its argument', () =>
  withEditor(source, async (editor) => {
    assert.equal(await editor.hover('const |words'), 'const words: string[]')
    assert.deepEqual(await editor.errors(), [
      {
        line: 5,
        under: 'words',
        message: "Argument of type 'string[]' is not assignable to parameter of type 'number'.",
      },
    ])
  }))
