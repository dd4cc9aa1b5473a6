// The rules for NumPy's functions and data types, against the answers that scripts/record/numpy_rules.py recorded.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { evaluate } from '../../../scripts/lib/evaluate.js'
import { literalValue } from '../../../scripts/lib/literal.js'
import { readProjectFile, root } from '../../../scripts/lib/project.js'

const prelude = `
import type { ArrayRules } from '${root}/types/shapes/arrays/rules.js'
import type { IsSubtype } from '${root}/types/shapes/data-types/groups.js'
import type { DataTypeNamed } from '${root}/types/shapes/data-types/names.js'
import type { CanStore } from '${root}/types/shapes/data-types/promote.js'
import type { DataTypeRules } from '${root}/types/shapes/data-types/results.js'
import type { IndexArray, Mask } from '${root}/types/shapes/patterns/indexing.js'
import type { Range } from '${root}/types/shapes/patterns/slice-syntax.js'
import type { Fail } from '${root}/types/support/fail.js'
type Plain<T> = T extends Fail ? null : number extends T ? 'unknown' : T extends unknown[] ? { [I in keyof T]: Plain<T[I]> } : T
type Row<Name extends keyof DataTypeRules<[]>, Lists> = { [I in keyof Lists]: Lists[I] extends unknown[] ? DataTypeRules<Lists[I]>[Name] : never }
type Stores<Name, Targets> = { [I in keyof Targets]: CanStore<Name, Targets[I]> }
type Subtypes<Name, Groups> = { [I in keyof Groups]: IsSubtype<Name, Groups[I]> }`

const cases: [expression: string, answer: unknown][] = readProjectFile('test-d/differential/recorded/numpy-rules.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

/** How many elements a mask picks is in the data. */
function agrees(expression: string, typed: unknown, answer: unknown): boolean {
  if (!expression.includes('Mask') || !Array.isArray(typed)) return JSON.stringify(typed) === JSON.stringify(answer)
  if (answer === null) return expression.match(/Mask|IndexArray/g)?.length !== 1
  const isVague = typed.filter((size) => size === 'unknown').length <= 1
  const sizes = answer as number[]
  return isVague && typed.length === sizes.length && typed.every((size, at) => [sizes[at], 'unknown'].includes(size))
}

test('every rule gives what NumPy does, and fails where NumPy raises', async () => {
  const printed = await evaluate(
    cases.map(([expression]) => `Plain<${expression}>`),
    { prelude },
  )
  const differences = cases.flatMap(([expression, answer], index) =>
    agrees(expression, literalValue(printed[index]), answer)
      ? []
      : [`${expression}: typed ${printed[index]}, NumPy ${JSON.stringify(answer)}`],
  )
  assert.ok(cases.length > 700)
  assert.deepEqual(differences, [])
})
