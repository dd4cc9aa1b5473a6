// The findings in words, beside the editor.

import { element } from './dom.js'
import { goTo } from './editor.js'
import { type Dialect, dialects, type Finding } from './findings.js'

export const counted = (amount: number, noun: string): string => `${amount || 'No'} ${noun}${amount === 1 ? '' : 's'}`

export const errorCount = (findings: readonly Finding[]): string =>
  counted(findings.filter(({ severity }) => severity === 'error').length, 'error')

function lineButton(finding: Finding, ...label: (Node | string)[]): HTMLButtonElement {
  const button = element('button', '', ...label)
  button.addEventListener('click', () => goTo(finding))
  return button
}

const worded = ({ severity, message }: Finding): HTMLElement =>
  element('span', `message ${severity}`, element('span', 'unseen', `${severity}: `), message)

export const findingList = (findings: readonly Finding[]): HTMLElement =>
  element(
    'ul',
    'findings',
    ...findings.map((finding) =>
      element('li', '', lineButton(finding, element('span', 'line', String(finding.line)), worded(finding))),
    ),
  )

/** A row for each line of which any dialect says something. */
export function dialectTable(source: string, verdicts: Record<Dialect, Finding[]>): HTMLElement {
  const lines = source.split('\n')
  const mentioned = new Map(Object.values(verdicts).flatMap((found) => found.map((one) => [one.line, one] as const)))
  const rows = [...mentioned.values()]
    .sort((a, b) => a.line - b.line)
    .map((finding) => {
      const code = element('code', '', lines[finding.line - 1]?.trim() ?? '')
      const cells = dialects.map((dialect) => {
        const found = verdicts[dialect].filter(({ line }) => line === finding.line)
        return element('td', '', ...(found.length > 0 ? found.map(worded) : [element('span', 'passes', 'passes')]))
      })
      const heading = element('th', '', lineButton(finding, element('span', 'line', String(finding.line)), code))
      return element('tr', '', heading, ...cells)
    })
  const headings = ['line', ...dialects].map((name) => element('th', '', name))
  return element(
    'table',
    'dialects',
    element('thead', '', element('tr', '', ...headings)),
    element('tbody', '', ...rows),
  )
}
