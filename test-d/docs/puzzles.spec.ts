// Every puzzle fails as it is handed out, and passes with its solution.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { readProjectFile } from '../../scripts/lib/project.js'
import { errorsIn, hintOf, puzzles } from '../../scripts/lib/puzzles.js'

const all = puzzles()
const errors = await errorsIn(all.flatMap(({ path, solution }) => [path, solution]))

const withoutAnswer = (path: string) =>
  readProjectFile(path)
    .replace(/\/\/ Your answer:\n.*\n/, '')
    .replace('../solved.js', './solved.js')

test('the puzzles are numbered without gaps', () => {
  assert.ok(all.length >= 20)
  assert.deepEqual(
    all.map(({ name }) => Number.parseInt(name, 10)),
    all.map((_, index) => index + 1),
  )
})

for (const [index, puzzle] of all.entries()) {
  test(`puzzle ${puzzle.name}`, () => {
    const [unsolved, solved] = errors.slice(2 * index)
    assert.notDeepEqual(unsolved, [], 'it compiles unsolved')
    assert.deepEqual(solved, [])
    assert.equal(
      withoutAnswer(puzzle.solution),
      withoutAnswer(puzzle.path),
      'the solution changes more than the answer',
    )
    assert.ok(hintOf(puzzle), 'it has no hint')
  })
}
