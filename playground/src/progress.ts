// Progress on the puzzles, in the browser's storage. Every later version must read it.
//
// Each puzzle has an entry of its own, so two tabs lose nothing of each other's, and nor does a damaged entry.

export interface Attempt {
  answer: string
  solved: boolean
}

const keyOf = (puzzle: string): string => `starshape.v1.puzzle.${puzzle}`

/** What could not be stored lasts until the page is left. */
const unsaved = new Map<string, Attempt>()

export function attemptAt(puzzle: string): Attempt | undefined {
  try {
    const { answer, solved } = unsaved.get(puzzle) ?? JSON.parse(localStorage.getItem(keyOf(puzzle)) ?? '')
    return typeof answer === 'string' ? { answer, solved: solved === true } : undefined
  } catch {
    return undefined
  }
}

/** Says whether the browser took it. */
export function saveAttempt(puzzle: string, attempt: Attempt): boolean {
  try {
    localStorage.setItem(keyOf(puzzle), JSON.stringify(attempt))
    unsaved.delete(puzzle)
    return true
  } catch {
    unsaved.set(puzzle, attempt)
    return false
  }
}
