// Checks that each of a list of mistakes is one error, in its place and in its words.

import assert from 'node:assert/strict'
import { type CompileOptions, compile, formatDiagnostic } from '../../scripts/lib/compiler.js'

/** `^` marks where the error starts. */
export type Mistake = [line: string, says: string]

export const resolutions = [
  { module: 'preserve', moduleResolution: 'bundler' },
  { module: 'nodenext', moduleResolution: 'nodenext' },
]

export async function assertMistakes(prelude: string, mistakes: Mistake[], options: CompileOptions): Promise<void> {
  const source = [prelude.replaceAll('\n', '; '), ...mistakes.map(([line]) => `${line.replace('^', '')};`)].join('\n')
  const { diagnostics } = await compile({ 'mistakes.ts': source }, options)
  const reported = (line: number) => diagnostics.filter((diagnostic) => diagnostic.line === line)
  const missed = mistakes.flatMap(([text, says], index) => {
    const [first, ...others] = reported(index + 2)
    const isRight = first?.column === text.indexOf('^') + 1 && first.message.includes(says) && others.length === 0
    return isRight
      ? []
      : [
          `${text}: ${
            reported(index + 2)
              .map(formatDiagnostic)
              .join('; ') || 'no error'
          }`,
        ]
  })
  assert.deepEqual([...reported(1).map(formatDiagnostic), ...missed], [])
}
