// `npm run puzzles`: which puzzles are solved, and what is wrong with the next.

import { indent, main, UsageError } from './lib/cli.js'
import { formatDiagnostic } from './lib/compiler.js'
import { errorsIn, hintOf, puzzles, taskOf } from './lib/puzzles.js'

const usage = `Usage: npm run puzzles -- [--hint] [NUMBER]

Shows which puzzles in docs/puzzles compile, and the error of the first that does not, or of puzzle NUMBER.

  --hint  show that puzzle's hint too`

await main(usage, { hint: { type: 'boolean' } }, async ({ values, positionals }) => {
  const all = puzzles()
  const chosen = positionals.length > 0 ? Number(positionals.join(' ')) - 1 : undefined
  if (chosen !== undefined && !all[chosen]) throw new UsageError(`NUMBER must be from 1 to ${all.length}`)

  const errors = await errorsIn(all.map(({ path }) => path))
  const solved = errors.map((found) => found.length === 0)
  console.log(
    `[${solved.map((is) => (is ? '#' : '.')).join('')}] ${solved.filter(Boolean).length} of ${all.length} solved`,
  )

  const index = chosen ?? solved.indexOf(false)
  const puzzle = all[index]
  if (!puzzle) return 0
  console.log(`\n${puzzle.path}\n${indent(taskOf(puzzle))}\n`)
  console.log(solved[index] ? 'Solved.' : formatDiagnostic(errors[index][0]))
  if (values.hint) console.log(`\nHint: ${hintOf(puzzle)}`)
  return 0
})
