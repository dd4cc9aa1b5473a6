// The text of a puzzle, and the verdict on an attempt. The playground shares this, so it uses nothing of Node.

export interface Puzzle {
  /** Its file's name without the number, which may change when puzzles are added. */
  id: string
  title: string
  difficulty: string
  task: string
  /** The text above the answer. */
  before: string
  answer: string
  after: string
}

/** What the compiler said of a line. */
export interface Complaint {
  line: number
  code: number
  message: string
}

export type Failure = Omit<Complaint, 'code'>

const aroundAnswer = /^(.*\/\/ Your answer:\n)(.*?)(\n *\/\/ End of your answer\.\n.*)$/s

/** Gives nothing if the comments around the answer are gone. */
export function readPuzzle(path: string, text: string): Puzzle | undefined {
  const [, before, answer, after] = text.replaceAll('\r\n', '\n').match(aroundAnswer) ?? []
  if (before === undefined) return undefined
  const [heading, , ...task] = before
    .split('\n\n')[0]
    .replace(/^\/\/ ?/gm, '')
    .split('\n')
  const [, title = heading, difficulty = ''] = heading.match(/^(.*) \((\w+)\)$/) ?? []
  return { id: idOf(path), title, difficulty, task: task.join(' '), before, answer, after }
}

export const idOf = (path: string): string => path.replace(/^(?:.*\/)?\d+-|\.ts$/g, '')

export const withAnswer = ({ before, after }: Puzzle, answer: string): string => before + answer + after

export function hintFor(id: string, hints: string): string | undefined {
  const sections = hints.split(/^## (.*?)\r?$/m)
  const index = sections.findIndex((heading, place) => place % 2 === 1 && idOf(heading) === id)
  return index < 0 ? undefined : sections[index + 1].trim().replace(/\r?\n/g, ' ')
}

/** No type can tell an honest value from a cast one, or hear an error that was silenced. */
function objectionTo(answer: string): string | undefined {
  if (/@ts-(?:ignore|nocheck|expect-error)/.test(answer)) return 'An answer may not silence the compiler.'
  const statements = answer.replace(/\/\/.*/g, '')
  const isCode = /^\s*(?:const|let|var) /m.test(statements)
  return isCode && /\b(?:as|any|never)\b/.test(statements) ? 'An answer may not cast.' : undefined
}

/** The two arguments of a printed `Mismatch<Got, Wanted>`, given the text after its `<`. */
function twoArguments(text: string): string[] {
  const ends: number[] = []
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|=>|[<[({,})\]>]/g)) {
    if ('<[({'.includes(token)) depth++
    else if ('>])}'.includes(token)) depth--
    if (depth < 0) return ends.length === 1 ? [text.slice(0, ends[0]), text.slice(ends[0] + 2, index)] : []
    if (depth === 0 && token === ',') ends.push(index)
  }
  return []
}

const unquoted = (type: string): string =>
  /^"(?:[^"\\]|\\.)*"$/.test(type) ? type.slice(1, -1).replace(/\\(["\\])/g, '$1') : type

/** The sentence within one of the compiler's messages, where it quotes one of ours. */
export function sentenceIn(message: string): string {
  const quoted =
    message.match(/Fail<"[\w-]+", ("(?:[^"\\]|\\.)*")>/) ??
    message.match(/is not assignable to (?:parameter of |method's 'this' of )?type '("[^"\\ ]* (?:[^"\\]|\\.)*")'/)
  return quoted ? unquoted(quoted[1]) : message
}

const unusedExpectError = 2578

function inWords({ line, code, message }: Complaint, lines: string[]): string {
  if (code === unusedExpectError) {
    return `${lines[line]?.trim()} is accepted, but ${lines[line - 1]?.split('@ts-expect-error: ')[1]}.`
  }
  const [got, wanted] = twoArguments(message.split(/\bMismatch</)[1] ?? '')
  if (wanted === undefined) return sentenceIn(message)
  const reason = got.startsWith('Fail<') ? sentenceIn(got) : wanted === '"no error"' ? unquoted(got) : undefined
  return reason === undefined
    ? `Got ${unquoted(got)}, but wanted ${unquoted(wanted)}.`
    : `Wanted ${unquoted(wanted)}, but: ${reason}`
}

/** Why an attempt is not yet a solution, with one failure for each line. None means that it is one. */
export function failuresOf(attempt: Puzzle, complaints: readonly Complaint[]): Failure[] {
  const objection = objectionTo(attempt.answer)
  if (objection) return [{ line: attempt.before.split('\n').length, message: objection }]

  const lines = withAnswer(attempt, attempt.answer).split('\n')
  // A refused call also fails its case, but its own error says more.
  const isVerdict = ({ message }: Complaint): number => Number(/\bMismatch</.test(message))
  return [...complaints]
    .sort((a, b) => a.line - b.line || isVerdict(a) - isVerdict(b))
    .filter(({ line }, index, all) => line !== all[index - 1]?.line)
    .map((complaint) => ({ line: complaint.line, message: inWords(complaint, lines) }))
}
