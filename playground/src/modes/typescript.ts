// TypeScript with the tfjs overlay.

import { sentenceIn } from '../../../scripts/puzzles/format.js'
import { openSource } from '../editor.js'
import type { Checker } from '../findings.js'
import type { Shared } from '../link.js'
import { errorCount, findingList } from '../results.js'
import { leaveExamples, offerExamples } from './examples.js'
import type { Mode, Outcome } from './mode.js'

export function typeScriptMode(reopen: () => void): Mode {
  let source = offerExamples('typescript-example', '.ts', (text) => {
    source = text
    reopen()
  })
  function edited(text: string): void {
    source = text
    leaveExamples('typescript-example')
  }
  return {
    open: (): void => openSource('typescript', source),
    adopt: ({ text }: Shared): void => edited(text),
    edited,
    share: (): Shared => ({ mode: 'typescript', text: source }),
    async check(checker: Checker): Promise<Outcome> {
      const found = await checker.checkTypeScript()
      const errors = found.errors.map((error) => ({ ...error, message: sentenceIn(error.message) }))
      return { summary: errorCount(errors), findings: [...errors, ...found.shapes], report: findingList(errors) }
    },
  }
}
