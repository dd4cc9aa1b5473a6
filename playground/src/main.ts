// The page: its tabs, its link, and a check after each change.

import './style.css'
import { ask, stopChecking } from './compiler.js'
import { announce, part } from './dom.js'
import { onEdit, showFindings, sourceText } from './editor.js'
import { linkTo, readLink, type Shared } from './link.js'
import type { Mode } from './modes/mode.js'
import { puzzleMode } from './modes/puzzles.js'
import { pythonMode } from './modes/python.js'
import { typeScriptMode } from './modes/typescript.js'

type ModeName = Shared['mode']

const modes: Record<ModeName, Mode> = {
  typescript: typeScriptMode(reopen),
  python: pythonMode(reopen, check),
  puzzles: puzzleMode(reopen),
}
const tabs = [...document.querySelectorAll<HTMLInputElement>('input[name=mode]')]

/** Long enough to pass over the keystrokes within a word. */
const pauseInMilliseconds = 300

let current: ModeName = 'typescript'
let pause: number | undefined
/** Counts the changes, so that the answer for an earlier source is dropped. */
let revision = 0

function showStatus(state: 'busy' | 'done' | 'stopped', text: string): void {
  document.body.dataset.state = state
  part('status').textContent = text
  part('results').ariaBusy = String(state === 'busy')
}

function beginRevision(): number {
  clearTimeout(pause)
  showStatus('busy', 'Checking…')
  return ++revision
}

/** The address always carries the source, so a reload keeps it. A puzzle's answer is in storage instead. */
async function keepInAddress(begun: number): Promise<void> {
  const link = current === 'puzzles' ? '#puzzles' : await linkTo(modes[current].share()).catch(() => '#')
  if (begun === revision) history.replaceState(null, '', link)
}

async function check(): Promise<void> {
  const begun = beginRevision()
  void keepInAddress(begun)
  try {
    const outcome = await ask(modes[current].check)
    if (!outcome || begun !== revision) return
    showFindings(outcome.findings)
    part('results').replaceChildren(outcome.report)
    outcome.conclude?.()
    showStatus('done', outcome.summary)
  } catch (error) {
    if (begun !== revision) return
    showFindings([])
    part('results').replaceChildren()
    showStatus('stopped', (error as Error).message)
  }
}

function reopen(): void {
  announce('')
  document.body.dataset.mode = current
  for (const tab of tabs) tab.checked = tab.value === current
  part('results').replaceChildren()
  modes[current].open()
  void check()
}

async function followLink(): Promise<void> {
  let problem = ''
  if (location.hash === '#puzzles') current = 'puzzles'
  else if (location.hash) {
    try {
      const shared = await readLink(location.hash)
      modes[shared.mode].adopt(shared)
      current = shared.mode
    } catch (error) {
      problem = (error as Error).message
    }
  }
  reopen()
  announce(problem)
}

async function copyLink(): Promise<void> {
  try {
    history.replaceState(null, '', await linkTo(modes[current].share()))
  } catch (error) {
    return announce((error as Error).message)
  }
  try {
    await navigator.clipboard.writeText(location.href)
    announce('The link is copied.')
  } catch {
    announce('The link is in the address bar.')
  }
}

onEdit(() => {
  modes[current].edited(sourceText())
  beginRevision()
  pause = window.setTimeout(check, pauseInMilliseconds)
})
for (const tab of tabs) {
  tab.addEventListener('change', () => {
    current = tab.value as ModeName
    reopen()
  })
}
part('stop').addEventListener('click', stopChecking)
part('retry').addEventListener('click', check)
part('share').addEventListener('click', copyLink)
window.addEventListener('hashchange', followLink)
void followLink()
