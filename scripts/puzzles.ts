// `npm run puzzles`: which puzzles are solved, and what is wrong with the next.

import { indent, main, UsageError } from './lib/cli.js'
import { readProjectFile } from './lib/project.js'
import { hintOf, judge, puzzlePaths } from './puzzles/files.js'

const usage = `Usage: npm run puzzles -- [--hint] [NUMBER]

Shows which puzzles in docs/puzzles are solved, and the failing cases of the first that is not, or of puzzle NUMBER.

  --hint  show that puzzle's hint too`

const openingComment = (text: string): string => text.split(/\r?\n\r?\n/)[0].replace(/^\/\/ ?/gm, '')

await main(usage, { hint: { type: 'boolean' } }, async ({ values, positionals }) => {
  const paths = puzzlePaths()
  const chosen = positionals.length > 0 ? Number(positionals.join(' ')) - 1 : undefined
  if (chosen !== undefined && !paths[chosen]) throw new UsageError(`NUMBER must be from 1 to ${paths.length}`)

  const texts = paths.map(readProjectFile)
  const failures = await judge(texts)
  const solved = failures.map((found) => found.length === 0)
  console.log(
    `[${solved.map((is) => (is ? '#' : '.')).join('')}] ${solved.filter(Boolean).length} of ${paths.length} solved`,
  )

  const index = chosen ?? solved.indexOf(false)
  const path = paths[index]
  if (!path) return 0
  console.log(`\n${path}\n${indent(openingComment(texts[index]))}\n`)
  for (const { line, message } of failures[index]) console.log(`${path}:${line}: ${message}`)
  if (solved[index]) console.log('Solved.')
  if (values.hint) console.log(`\nHint: ${hintOf(path)}`)
  return 0
})
