// `Renewed` rests on something that the compiler does not promise. If this fails after an upgrade, long Python sources
// will end in "excessively deep", and types/support/allowance.d.ts needs another way to start a new count.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { compile } from '../../scripts/lib/compiler.js'
import { readProjectFile } from '../../scripts/lib/project.js'

// Each round looks up two thousand cached types, which is the cheapest way to be counted.
const loop = (renewed: boolean): string => `
import type { Renewed } from './allowance.js'
type Same<Type> = Type
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type Each<Key, Round> = Key extends unknown ? (Round extends Key ? 1 : 0) : never
type Work<Round> = Each<\`\${Digit}\${Digit}\${Digit}\${0 | 1}\`, Round>
type Loop<Round extends string> = Round extends '${'.'.repeat(900)}' ? 'done' : Work<Round> extends 0 ? Loop<${renewed ? 'Renewed' : 'Same'}<\`\${Round}.\`>> : never
export const result: Loop<''> = 'done'`

async function errorsOf(renewed: boolean): Promise<number[]> {
  const files = { 'allowance.d.ts': readProjectFile('types/support/allowance.d.ts'), 'loop.ts': loop(renewed) }
  return (await compile(files)).diagnostics.map(({ code }) => code)
}

test('the loop is too long for one allowance', async () => {
  assert.deepEqual(await errorsOf(false), [2589])
})

test('taking the keys of a new type still starts a new count of instantiations', async () => {
  assert.deepEqual(await errorsOf(true), [])
})
