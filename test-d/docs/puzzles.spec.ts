// Every solution passes, and no cheat does. Nothing here reads a puzzle's own file, which a learner changes.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { readProjectFile } from '../../scripts/lib/project.js'
import { hintOf, judge, puzzlePaths, solutionOf } from '../../scripts/puzzles/files.js'
import { type Puzzle, readPuzzle, withAnswer } from '../../scripts/puzzles/format.js'

const solutions = puzzlePaths().map((path) => readPuzzle(path, solutionOf(path)) as Puzzle)
const hardCoded: Record<string, string[]> = JSON.parse(readProjectFile('test-d/docs/puzzle-cheats.json'))

function cheatsFor({ id, answer }: Puzzle): string[] {
  const heads = answer.match(/^type \w+(?:<.*?>(?= = ))?(?= = )/gm)?.slice(0, answer.includes('`') ? 1 : 2) ?? []
  const allAre = (type: string) => heads.map((head) => `${head} = ${type}`).join('\n')
  const gradual = heads[0] === 'type Signature' ? ["'(*args: Any) -> Any'", "'(*args: Any) -> Never'"] : []
  const loose = heads.length > 0 ? ['any', 'never', 'ReturnType<typeof cases>', ...gradual].map(allAre) : []
  return [...loose, ...hardCoded[id], `// @ts-ignore\n${answer}`]
}

const named = (id: string) => solutions.find((puzzle) => puzzle.id === id) as Puzzle

const attempts = {
  wrongShape: withAnswer(named('transpose'), "type Signature = '(x: Tensor[*S]) -> Tensor[*S]'"),
  noMatch: withAnswer(named('both-ends'), "type Pattern = '[First, Middle, Last]'"),
  wrongPython: withAnswer(named('split-a-variadic'), "type Answer = 'tuple[int, *Ds]'"),
  unreadable: withAnswer(named('zip'), 'type Signature = ('),
  otherNames: withAnswer(named('concatenate'), "type Signature = '(p:Tensor[A,*R],q:Tensor[B,*R])->Tensor[B+A,*R]'"),
  otherForm: withAnswer(
    named('a-tuple-of-unknown-length'),
    "type Answer = 'Tuple[str, Unpack[Tuple[int, ...]], bytes]'",
  ),
}

const texts = [
  ...Object.values(attempts),
  ...solutions.flatMap((puzzle) => [puzzle.answer, ...cheatsFor(puzzle)].map((answer) => withAnswer(puzzle, answer))),
]
const verdicts = await judge(texts)
const saidOf = (text: string) => verdicts[texts.indexOf(text)].map(({ message }) => message)

test('there are at least 40 puzzles, numbered without gaps', () => {
  assert.ok(solutions.length >= 40)
  assert.deepEqual(
    puzzlePaths().map((path) => Number(path.match(/\d+/))),
    solutions.map((_, index) => index + 1),
  )
})

for (const [index, puzzle] of solutions.entries()) {
  test(`puzzle ${puzzle.id}`, () => {
    assert.deepEqual(saidOf(withAnswer(puzzle, puzzle.answer)), [])
    for (const cheat of cheatsFor(puzzle)) assert.notDeepEqual(saidOf(withAnswer(puzzle, cheat)), [], cheat)
    assert.match(puzzle.difficulty, /^(easy|medium|hard)$/)
    assert.ok(hintOf(puzzlePaths()[index]), 'it has no hint')
  })
}

test('each case fails by itself, and says what came out', () => {
  assert.deepEqual(saidOf(attempts.wrongShape), [
    'Got Tensor<[7, 2]>, but wanted Tensor<[2, 7], string>.',
    'Got Tensor<[1, 9]>, but wanted Tensor<[9, 1], string>.',
    'transpose(tensor(4)) is accepted, but a vector is no matrix.',
  ])
  assert.match(saidOf(attempts.noMatch)[0], /^Wanted \{ First: "a".*, but: .*it has 4 items, not 3$/)
  assert.match(saidOf(attempts.wrongPython)[0], /^Wanted no error, but: .*tuple\[\*Ds\[1:\], int, Ds\[0\]\]/)
  assert.match(saidOf(attempts.unreadable)[0], /expected/)
})

test('any spelling of a right answer passes', () => {
  assert.deepEqual([saidOf(attempts.otherNames), saidOf(attempts.otherForm)], [[], []])
})
