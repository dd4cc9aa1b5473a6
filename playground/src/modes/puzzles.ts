// The puzzles of docs/puzzles.

import hints from '../../../docs/puzzles/hints.md?raw'
import { failuresOf, hintFor, type Puzzle, readPuzzle, withAnswer } from '../../../scripts/puzzles/format.js'
import { announce, part, withCode } from '../dom.js'
import { openSource, placeCursor } from '../editor.js'
import type { Checker, Finding } from '../findings.js'
import type { Shared } from '../link.js'
import { attemptAt, saveAttempt } from '../progress.js'
import { counted, findingList } from '../results.js'
import type { Mode, Outcome } from './mode.js'

const files = import.meta.glob<string>('../../../docs/puzzles/[0-9]*.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** The panel states the task, so the editor leaves out the comment that does. */
const withoutTask = (puzzle: Puzzle): Puzzle => ({ ...puzzle, before: puzzle.before.replace(/^.*?\n\n/s, '') })

const puzzles: Puzzle[] = Object.entries(files)
  .flatMap(([path, text]) => readPuzzle(path, text) ?? [])
  .map(withoutTask)

const isSolved = ({ id }: Puzzle): boolean => attemptAt(id)?.solved === true

/** The answer within a source, unless anything around it has changed. */
function answerIn(text: string, { before, after }: Puzzle): string | undefined {
  const isIntact = text.startsWith(before) && text.slice(before.length - 1).endsWith(after)
  return isIntact ? text.slice(before.length, -after.length) : undefined
}

function showProgress(menu: HTMLSelectElement, current: Puzzle): void {
  for (const [index, puzzle] of puzzles.entries()) {
    if (!menu.options[index]) menu.add(new Option())
    menu.options[index].text = `${index + 1}. ${puzzle.title} (${puzzle.difficulty})${isSolved(puzzle) ? ' ✓' : ''}`
  }
  menu.selectedIndex = puzzles.indexOf(current)
  part('progress').textContent = `${puzzles.filter(isSolved).length} of ${puzzles.length} solved`
}

function showTask({ id, title, task }: Puzzle): void {
  part('title').textContent = title
  part('task').replaceChildren(...withCode(task))
  part('hint-text').replaceChildren(...withCode(hintFor(id, hints) ?? ''))
  part<HTMLDetailsElement>('hint').open = false
}

export function puzzleMode(reopen: () => void): Mode {
  const menu = part<HTMLSelectElement>('puzzle')
  let puzzle = puzzles.find((candidate) => !isSolved(candidate)) ?? puzzles[0]
  let source = withAnswer(puzzle, attemptAt(puzzle.id)?.answer ?? puzzle.answer)
  // An answer from a link is somebody else's, and does not replace the user's own until they edit it.
  let isBorrowed = false

  function save(answer: string, solved: boolean): void {
    if (isBorrowed) return
    if (!saveAttempt(puzzle.id, { answer, solved })) announce('This browser does not let the page save your progress.')
    showProgress(menu, puzzle)
  }
  function choose(next: Puzzle): void {
    puzzle = next
    source = withAnswer(next, attemptAt(next.id)?.answer ?? next.answer)
    isBorrowed = false
    reopen()
  }
  menu.addEventListener('change', () => choose(puzzles[menu.selectedIndex]))
  part('next').addEventListener('click', () => choose(puzzles[(puzzles.indexOf(puzzle) + 1) % puzzles.length]))
  part('reset').addEventListener('click', () => {
    save(puzzle.answer, false)
    choose(puzzle)
  })

  return {
    open(): void {
      openSource('typescript', source)
      placeCursor(puzzle.before.split('\n').length)
      showProgress(menu, puzzle)
      showTask(puzzle)
    },
    adopt(shared: Shared): void {
      const linked = puzzles.find(({ id }) => shared.mode === 'puzzles' && id === shared.puzzle)
      if (!linked) throw new Error('This link is to a puzzle that is not here.')
      puzzle = linked
      source = withAnswer(linked, shared.text)
      isBorrowed = true
    },
    edited(text: string): void {
      source = text
      isBorrowed = false
      const answer = answerIn(text, puzzle)
      if (answer !== undefined) save(answer, isSolved(puzzle))
    },
    share: (): Shared => ({ mode: 'puzzles', puzzle: puzzle.id, text: answerIn(source, puzzle) ?? puzzle.answer }),
    async check(checker: Checker): Promise<Outcome> {
      const answer = answerIn(source, puzzle)
      if (answer === undefined) {
        const summary = 'Change only the lines between the two comments. Undo, or start over.'
        return { summary, findings: [], report: findingList([]) }
      }
      const attempt = { ...puzzle, answer }
      const failures = failuresOf(attempt, (await checker.checkTypeScript()).errors)
      const findings = failures.map((failure): Finding => ({ ...failure, severity: 'error' }))
      const report = findingList(findings)
      if (findings.length > 0)
        return { summary: `Not yet: ${counted(findings.length, 'failing line')}`, findings, report }
      return { summary: 'Solved', findings, report, conclude: () => save(answer, true) }
    },
  }
}
