// No public name or entry comes or goes by accident.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { exportsOf } from '../../scripts/lib/exports.js'
import { entryPoints, readProjectFile } from '../../scripts/lib/project.js'

const promised: Record<string, string[]> = JSON.parse(readProjectFile('test-d/release/exports.json'))
const exported = exportsOf(Object.values(entryPoints()))

for (const [specifier, names] of Object.entries(promised)) {
  test(`${specifier} exports the promised names, and no others`, () => {
    const found = exported.get(entryPoints()[specifier] ?? '') ?? []
    assert.deepEqual(found.map(({ name }) => name).sort(), names)
  })
}

test('package.json publishes every entry', () => {
  const { exports, files } = JSON.parse(readProjectFile('package.json'))
  for (const [specifier, file] of Object.entries(entryPoints())) {
    assert.equal(exports[specifier.replace('starshape', '.')]?.types, `./${file}`)
    assert.ok(files.includes(file), `${file} is not in "files"`)
  }
})
