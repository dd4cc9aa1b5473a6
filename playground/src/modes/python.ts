// Python, under one dialect or all four.

import { part } from '../dom.js'
import { openSource } from '../editor.js'
import { type Checker, type Dialect, dialects, type Finding } from '../findings.js'
import type { Shared } from '../link.js'
import { dialectTable, errorCount, findingList } from '../results.js'
import { leaveExamples, offerExamples } from './examples.js'
import type { Mode, Outcome } from './mode.js'

async function underAll(checker: Checker, source: string): Promise<Outcome> {
  const verdicts = {} as Record<Dialect, Finding[]>
  for (const dialect of dialects) verdicts[dialect] = await checker.checkPython(source, dialect)
  return {
    summary: dialects.map((dialect) => `${dialect}: ${errorCount(verdicts[dialect]).toLowerCase()}`).join(' · '),
    findings: verdicts.extended,
    report: dialectTable(source, verdicts),
  }
}

export function pythonMode(reopen: () => void, recheck: () => void): Mode {
  const menu = part<HTMLSelectElement>('dialect')
  const chosen = (): Dialect | 'all' => menu.value as Dialect | 'all'
  menu.addEventListener('change', recheck)

  let source = offerExamples('python-example', '.py', (text) => {
    source = text
    menu.value = text.split('\n')[0].includes('dialects') ? 'all' : 'extended'
    reopen()
  })
  function edited(text: string): void {
    source = text
    leaveExamples('python-example')
  }
  return {
    open: (): void => openSource('python', source),
    adopt(shared: Shared): void {
      edited(shared.text)
      if (shared.mode === 'python') menu.value = shared.dialect
    },
    edited,
    share: (): Shared => ({ mode: 'python', text: source, dialect: chosen() }),
    async check(checker: Checker): Promise<Outcome> {
      const dialect = chosen()
      if (dialect === 'all') return underAll(checker, source)
      const findings = await checker.checkPython(source, dialect)
      return { summary: errorCount(findings), findings, report: findingList(findings) }
    },
  }
}
