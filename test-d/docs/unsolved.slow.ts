// The puzzles as they are handed out. This fails in a clone where some are solved, so only CI runs it.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { readProjectFile } from '../../scripts/lib/project.js'
import { judge, puzzlePaths, solutionOf } from '../../scripts/puzzles/files.js'
import { readPuzzle } from '../../scripts/puzzles/format.js'

const paths = puzzlePaths()
const failures = await judge(paths.map(readProjectFile))

const frameOf = (text: string) => ({ ...readPuzzle('', text.replace('../solved.js', './solved.js')), answer: '' })

for (const [index, path] of paths.entries()) {
  test(`${path} is unsolved, and differs from its solution only in the answer`, () => {
    assert.notDeepEqual(failures[index], [])
    assert.deepEqual(frameOf(readProjectFile(path)), frameOf(solutionOf(path)))
  })
}
