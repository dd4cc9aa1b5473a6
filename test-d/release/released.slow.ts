// The examples and puzzle solutions of each release still compile, as they were then.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { compile, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { run } from '../../scripts/lib/process.js'

const releases = ['b5b3ebc', '122c505']

for (const release of releases) {
  const listed = await run(['git', 'ls-tree', '-r', '--name-only', release, 'examples', 'docs/puzzles'])
  const paths = listed.stdout.split('\n').filter((path) => /^examples\/.*\.ts$|\/solutions\/|solved\.ts$/.test(path))
  const skip = listed.status !== 0 && 'this clone does not have that commit'

  for (const compiler of ['7', '5.9'] as const) {
    test(`${release} on TypeScript ${compiler}`, { skip }, async () => {
      const files: Record<string, string> = {}
      for (const path of paths) files[path] = (await run(['git', 'show', `${release}:${path}`])).stdout
      const compilerOptions = { types: ['node'], lib: ['esnext'] }
      const { diagnostics } = await compile(files, { compiler, compilerOptions, seconds: 600 })
      assert.ok(paths.length > 0)
      assert.deepEqual(diagnostics.map(formatDiagnostic), [])
    })
  }
}
