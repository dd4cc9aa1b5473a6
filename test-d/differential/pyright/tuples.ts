// Programs about tuples as values: indexing, slicing, destructuring, joining and assignment.
import { isRun, type Program, repeat, tuple } from './program.js'

const items = (program: Program): string[] => [...program.types(0, 1), ...program.items(2)]

function indexing(program: Program) {
  const subject = program.variable(tuple(items(program)))
  program.list(3, () => program.reveal(`${subject}[${program.below(7) - 3}]`))
}

function slicing(program: Program) {
  const subject = program.variable(tuple(items(program)))
  const bound = () => program.pick(['', '', '0', '1', '1', '2', '-1', '-1', '-2'])
  program.list(2, () => program.reveal(`${subject}[${bound()}:${bound()}]`))
}

function destructuring(program: Program) {
  for (const prefix of ['a', 'b']) {
    const given = items(program)
    const count = Math.max(1, given.length + program.pick([0, 0, 0, 1, -1]))
    const names = Array.from({ length: count }, (_, index) => `${prefix}${index}`)
    const starred = program.oneIn(2) ? program.below(count) : -1
    const targets = names.map((name, index) => (index === starred ? `*${name}` : name))
    program.ask(`${targets.join(', ')}, = ${program.variable(tuple(given))}`)
    // After an error the targets are anyone's guess.
    if (count === given.length) program.reveal(`(${names.join(', ')},)`)
  }
}

function joining(program: Program) {
  const [left, right] = [[program.type(), ...program.items(3)], program.items(3)].map((each) =>
    program.variable(tuple(each)),
  )
  program.reveal(program.pick([`${left} + ${right}`, `(*${left}, *${right})`, `(*${left}, 1.5)`, `[*${left}]`]))
}

/** The same items with a stretch of them as one run. */
function loosened(program: Program, given: string[]): string[] {
  if (given.some(isRun)) return given.map((item) => (isRun(item) ? repeat(program.pick(['Any', 'object'])) : item))
  const from = program.below(given.length + 1)
  const run = repeat(program.pick([given[from] ?? 'int', given[from] ?? 'str', 'object', 'Any']))
  return [...given.slice(0, from), run, ...given.slice(from + program.below(3))]
}

function assignment(program: Program) {
  program.list(4, () => {
    const given = items(program)
    const [narrow, wide] = [program.perhapsSpoilt(given, 4), program.oneIn(3) ? given : loosened(program, given)]
    if (program.oneIn(4)) program.assign(tuple(narrow), program.variable(tuple(wide)))
    else program.assign(tuple(wide), program.tupleValue(narrow))
  })
}

export const tupleKinds = { indexing, slicing, destructuring, joining, assignment }
