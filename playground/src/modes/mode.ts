// What the page asks of each of its three tabs.

import type { Checker, Finding } from '../findings.js'
import type { Shared } from '../link.js'

export interface Outcome {
  summary: string
  /** For the editor. */
  findings: Finding[]
  /** For the panel beside it. */
  report: HTMLElement
  /** Runs only if the source has not changed since. */
  conclude?: () => void
}

export interface Mode {
  /** Puts its source in the editor. */
  open(): void
  /** Takes a link's source for its own. Throws a sentence if it cannot. */
  adopt(shared: Shared): void
  edited(text: string): void
  share(): Shared
  check(checker: Checker): Promise<Outcome>
}
