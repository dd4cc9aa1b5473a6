// Ordinary slips that PyTorch refuses at run time, as scripts/record/slips.py recorded them with Pyrefly's verdicts.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { diagnose } from '../../../scripts/check/diagnose.js'
import { readProjectFile } from '../../../scripts/lib/project.js'

interface Slip {
  name: string
  annotated: boolean
  wrong: string
  right: string
  pyrefly: { caught: boolean; falseAlarm: boolean }
}

const slips: Slip[] = readProjectFile('test-d/differential/recorded/slips.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

async function haveErrors(texts: string[]): Promise<boolean[]> {
  const verdicts = await diagnose(texts.map((text) => ({ text, options: { dialect: 'extended' } })))
  return verdicts.map(({ diagnostics, failure }) => {
    assert.ok(diagnostics, failure)
    return diagnostics.length > 0
  })
}

for (const annotated of [false, true]) {
  test(`each slip is caught and no repair is refused, ${annotated ? 'with' : 'without'} annotations`, async (context) => {
    const chosen = slips.filter((slip) => slip.annotated === annotated)
    const found = await haveErrors([...chosen.map(({ wrong }) => wrong), ...chosen.map(({ right }) => right)])
    const missed = chosen.filter((_, index) => !found[index]).map(({ name }) => name)
    const refused = chosen.filter((_, index) => found[chosen.length + index]).map(({ name }) => name)
    const theirs = chosen.filter(({ pyrefly }) => pyrefly.caught).length
    context.diagnostic(`of ${chosen.length}, starshape catches ${chosen.length - missed.length} and Pyrefly ${theirs}`)
    assert.deepEqual({ missed, refused }, { missed: [], refused: [] })
  })
}
