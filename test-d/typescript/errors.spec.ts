// Each expected error of the tests in this folder stands where it should and says what it should.
//
// A directive reads "@ts-expect-error at `code`: words". The compiler must report the next line once, starting at
// that code, with those words in the first line of its message.

import assert from 'node:assert/strict'
import { basename } from 'node:path'
import { test } from 'node:test'
import { type CompileOptions, compile } from '../../scripts/lib/compiler.js'
import { projectFiles, readProjectFile } from '../../scripts/lib/project.js'

const directive = /\/\/ @ts-expect-error at `(.*?)`: (.*)/

const sources = Object.fromEntries(
  projectFiles('test-d/typescript', /(?:\.test|fixture)\.ts$/).map((file) => [
    basename(file),
    readProjectFile(file).replace('../../index.js', 'starshape'),
  ]),
)

const expected = Object.entries(sources).flatMap(([file, source]) =>
  source.split('\n').flatMap((text, index) => {
    const [, at, words] = text.match(directive) ?? []
    assert.equal(text.includes('@ts-expect-error'), at !== undefined, `${file}:${index + 1} must say where and what`)
    return at === undefined || words === undefined ? [] : [{ file, line: index + 2, at, words }]
  }),
)

async function assertErrors(files: string[], options: CompileOptions): Promise<void> {
  const chosen = Object.entries(sources).filter(([file]) => files.includes(file))
  const bare = chosen.map(([file, source]) => [file, source.replaceAll('@ts-expect-error', '')])
  const { diagnostics } = await compile(Object.fromEntries(bare), options)
  const found = diagnostics.map(({ file, line, column, message }) => {
    const code = sources[file]?.split('\n')[line - 1]?.slice(column - 1) ?? ''
    const [said = ''] = message.replaceAll('\\"', '"').split('\n')
    const isMet = (error: (typeof expected)[number]) =>
      error.file === file && error.line === line && code.startsWith(error.at) && said.includes(error.words)
    return expected.some(isMet) ? `${file}:${line}` : `${file}:${line} at ${code}: ${said}`
  })
  const wanted = expected.filter(({ file }) => files.includes(file)).map(({ file, line }) => `${file}:${line}`)
  assert.deepEqual(
    found.filter((error) => !wanted.includes(error)),
    [],
  )
  assert.deepEqual(found.sort(), wanted.sort())
}

test('errors are placed and worded as expected, with exact optional properties too', () =>
  assertErrors(Object.keys(sources), { compilerOptions: { exactOptionalPropertyTypes: true } }))

test('and so they are on TypeScript 5.9', () =>
  assertErrors(['fixture.ts', 'calls.test.ts', 'define.test.ts'], { compiler: '5.9' }))
