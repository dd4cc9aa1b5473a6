// The command on input of the largest size.

import assert from 'node:assert/strict'
import { join } from 'node:path'
import { test } from 'node:test'
import { run } from '../../scripts/lib/process.js'
import { root, withFolder } from '../../scripts/lib/project.js'
import { sampleModule } from '../../scripts/lib/sample-module.js'

test('a file of 5,000 lines is checked to its last', () =>
  withFolder({ 'long.py': `${sampleModule(4999)}total0(1, [])\n` }, async (cwd) => {
    const command = [process.execPath, join(root, 'command/starshape.js'), '--timeout', '900', 'long.py'] as const
    const { output } = await run(command, { cwd, seconds: 1000 })
    assert.match(output, /^long.py:5000: error: .* must be str.*\n1 error, 0 warnings in 1 file\n$/)
  }))
