// No public name or entry comes or goes by accident.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { exportsOf } from '../../scripts/lib/exports.js'
import { entryPoints, readProjectFile } from '../../scripts/lib/project.js'

const exported = exportsOf(Object.values(entryPoints()))

for (const [specifier, file] of Object.entries(entryPoints())) {
  test(`${specifier} exports the promised names, and no others`, () => {
    const names: string[] = JSON.parse(readProjectFile(`test-d/release/exports/${file.replace('.d.ts', '.json')}`))
    const found = exported.get(file) ?? []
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
