// Programs about TypeVarTuple: functions, classes, aliases and overloads.
import { asked, callable, isRun, type Program, repeat, tuple } from './program.js'

type Bindings = Record<string, string[]>

const bind = (pattern: string[], bindings: Bindings): string[] => pattern.flatMap((item) => bindings[item] ?? item)

const bindings = (program: Program, oddsOfRun?: number): Bindings => ({
  T: [program.type()],
  U: [program.type()],
  '*Ts': program.items(oddsOfRun),
})

/** `*Ts`, with a prefix or a suffix or both. */
const pattern = (program: Program): string[] => [
  ...program.pick([[], ['T'], [program.type()], [program.type(), 'T'], ['T', program.type()]]),
  '*Ts',
  ...program.pick([[], [], ['U'], [program.type()], [program.type()]]),
]

/** Items for a pattern. Half the time they are meant not to match, as a rule since an item at one end is wrong. */
function subject(program: Program, items: string[], bound = bindings(program)): string[] {
  if (program.oneIn(2)) return program.narrowed(bind(items, bound))
  if (program.oneIn(3)) return program.spoilt(bind(items, bound))
  const other = (item: string) => (item in bound ? item : program.pick(['bytes', 'C']))
  return bind(items.some((item) => !(item in bound)) ? items.map(other) : program.types(0, 1), bound)
}

/** The variables of a pattern in another order, perhaps with more. */
function rearranged(program: Program, items: string[]): string[] {
  const kept = [...new Set(items.filter((item) => /^(?:T|U|\*Ts)$/.test(item)))]
  return program.pick([kept, [...kept].reverse(), [...kept, 'int'], ['str', ...kept]])
}

const starArgs = (items: string[]): string => `*args: ${items.join() === '*Ts' ? '*Ts' : `*${tuple(items)}`}`

const array = (items: string[], name = 'Array'): string => `${name}[${items.join(', ') || '()'}]`

/** The attribute makes the class invariant in both styles. */
const declareArray = (program: Program): void => program.class('Array', ['*Ts'], ['shape: tuple[*Ts]'])

const thrice = (ask: () => void): void => [1, 2, 3].forEach(ask)

function tupleParameter(program: Program) {
  const items = pattern(program)
  const name = program.define([`x: ${tuple(items)}`], tuple(rearranged(program, items)))
  thrice(() => program.call(name, [program.tupleValue(subject(program, items))]))
}

function starredArguments(program: Program) {
  const items = program.oneIn(4) ? [...program.types(0, 1), repeat(program.type()), program.type()] : pattern(program)
  const leading = program.types(0, 1)
  const parameters = [...leading.map((type) => `first: ${type}`), starArgs(items)]
  const name = program.define(parameters, tuple(rearranged(program, items)))
  thrice(() => {
    const given = subject(program, items).flatMap((item) => {
      const repeated = item.match(/^\*tuple\[(.*), \.\.\.\]$/)
      return repeated && !program.oneIn(3) ? program.some(0, 2, () => repeated[1]) : item
    })
    program.call(name, program.arguments(program.perhapsSpoilt([...leading, ...given], 4)))
  })
}

function boundTwice(program: Program) {
  declareArray(program)
  const forms = [
    { spell: tuple, give: program.tupleValue },
    { spell: tuple, give: program.tupleValue },
    { spell: array, give: (items: string[]) => program.variable(array(items)) },
  ]
  const [first, second] = program.list(2, () => program.pick(forms))
  const items = program.oneIn(3) ? pattern(program) : ['*Ts']
  const name = program.define([`x: ${first.spell(['*Ts'])}`, `y: ${second.spell(items)}`], 'tuple[*Ts]')
  thrice(() => {
    const bound = bindings(program, 8)
    const other = program.oneIn(2) ? program.spoilt(bind(items, bound)) : bind(items, bound)
    program.call(name, [first.give(bound['*Ts']), second.give(program.oneIn(4) ? program.narrowed(other) : other)])
  })
}

function arrayParameter(program: Program) {
  declareArray(program)
  const items = program.oneIn(4) ? [program.type(), repeat('Any'), ...program.types(0, 1)] : pattern(program)
  const name = program.define([`x: ${array(items)}`], array(rearranged(program, items)))
  thrice(() => {
    const argument = program.variable(
      array(subject(program, items, { ...bindings(program), [repeat('Any')]: program.items() })),
    )
    program.call(name, [program.oneIn(5) ? `${name}(${argument})` : argument])
  })
}

function genericClass(program: Program) {
  const parameters = program.pick([['*Ts'], ['T', '*Ts'], ['*Ts', 'T']])
  const method = (name: string, rest: string[], returns: string) =>
    program.function(name, ['self', ...rest], returns, [], parameters)
  program.class('Row', parameters, [
    `cells: ${tuple(parameters)}`,
    ...method('__init__', [`cells: ${tuple(parameters)}`], 'None'),
    ...method('put', ['*args: *Ts'], 'tuple[int, *Ts]'),
    ...method('push', ['cell: U'], `"${array([...parameters, 'U'], 'Row')}"`),
    ...method('each', [`visit: ${callable(['*Ts'], 'R')}`], 'list[R]'),
  ])
  thrice(() => {
    const bound = bindings(program, 6)
    const cells = bind(parameters, bound)
    const row = () => program.variable(array(cells, 'Row'))
    const given = program.perhapsSpoilt(bound['*Ts'])
    program.pick([
      () => program.call('Row', [program.tupleValue(cells)]),
      () => program.call(array(cells, 'Row'), [program.tupleValue(program.perhapsSpoilt(cells))]),
      () => program.call(`${row()}.put`, program.arguments(given)),
      () => program.call(`${row()}.each`, [program.variable(callable(given, program.type()))]),
      () => program.reveal(`${row()}.push(${program.value(program.type())}).cells`),
      () => program.reveal(`${row()}.${program.pick(['put', 'each', 'cells'])}`),
      () => program.assign(array(program.perhapsSpoilt(cells), 'Row'), row()),
    ])()
  })
}

function subclass(program: Program) {
  const members = program.function('put', ['self', '*args: *Ts'], 'tuple[*Ts]', [], ['*Ts'])
  program.class('Array', ['*Ts'], ['shape: tuple[*Ts]', ...members])
  const inherited = [...program.types(0, 1), '*Ts', ...program.types(0, 1)]
  program.class('Child', ['*Ts'], [], [array(inherited)])
  const name = program.define(['x: Array[T, *Ts]'], 'tuple[*Ts, T]')
  thrice(() => {
    const bound = bindings(program, 6)
    const child = program.variable(array(bound['*Ts'], 'Child'))
    const items = program.perhapsSpoilt(bind(inherited, bound))
    program.pick([
      () => program.call(`${child}.put`, program.arguments(items)),
      () => program.assign(array(items), child),
      () => program.call(name, [child]),
    ])()
  })
}

function alias(program: Program) {
  const items = pattern(program)
  const spell = program.pick([tuple, tuple, (each: string[]) => callable(each, 'int')])
  program.alias('Alias', spell(items))
  const parameters = items.filter((item) => /^(?:T|U|\*Ts)$/.test(item))
  thrice(() => {
    const bound = bindings(program, 6)
    const type = array(bind(parameters, bound), 'Alias')
    const spelt = spell(program.perhapsSpoilt(bind(items, bound)))
    program.pick([
      () => program.reveal(program.variable(type)),
      () => program.assign(type, program.variable(spelt)),
      () => program.assign(spelt, program.variable(type)),
    ])()
  })
}

/** A function, a value or a lambda that takes these items. */
function callback(program: Program, items: string[]): string {
  if (items.some(isRun) || program.oneIn(3)) return program.variable(callable(items, program.type()))
  const names = items.map((_, index) => `p${index}`)
  if (program.oneIn(5)) return `lambda ${names.join(', ')}: 1.5`
  const optional = program.oneIn(4) ? ['extra: int = 0'] : []
  return program.define([...items.map((type, index) => `${names[index]}: ${type}`), ...optional], program.type())
}

function callbackAndArguments(program: Program) {
  const isSpread = program.oneIn(2)
  const leading = program.types(0, 1)
  const parameters = [`f: ${callable([...leading, '*Ts'], 'R')}`, isSpread ? '*args: *Ts' : 'args: tuple[*Ts]']
  const name = program.define(parameters, program.pick(['R', 'tuple[R, *Ts]']))
  thrice(() => {
    const items = program.items(8)
    const given = program.perhapsSpoilt(items)
    const taker = callback(program, [...leading, ...items])
    program.call(name, [taker, ...(isSpread ? program.arguments(given) : [program.tupleValue(given)])])
  })
}

function callbackReshaped(program: Program) {
  const items = pattern(program)
  const result = rearranged(program, items)
  const name = program.define([`f: ${callable(items, 'R')}`], program.pick([callable(result, 'R'), tuple(result)]))
  thrice(() => {
    program.call(name, [callback(program, subject(program, items, bindings(program, 8)))])
  })
}

/** As methods of a protocol, they need no implementation. Whether overloads overlap is not asked. */
function overloads(program: Program) {
  const patterns = [program.types(1, 2), [program.type(), '*Ts', program.type()], ['T', 'U', 'A', '*Ts']]
  const isSpread = program.oneIn(3)
  const methods = patterns.flatMap((items, index) => {
    const parameters = ['self', isSpread ? starArgs(items) : `x: ${tuple(items)}`]
    const returns = tuple([`Literal[${index}]`, ...rearranged(program, items)])
    return ['@overload', ...program.function('pick', parameters, returns)]
  })
  program.add('# pyright: reportOverlappingOverload=false')
  program.class('Picker', [], methods, ['Protocol'])
  const callee = `${program.variable('Picker')}.pick`
  thrice(() => {
    const given = subject(program, program.pick(patterns), bindings(program, 12))
    program.call(callee, isSpread ? program.arguments(given) : [program.tupleValue(given)])
  })
}

/** Within a function its own variables are opaque. */
function genericBody(program: Program) {
  const parts: Bindings = { '*rest': ['*Ts'], head: ['T'], '1': ['int'], '"a"': ['str'] }
  thrice(() => {
    const written = [...program.some(0, 2, () => program.pick(['head', '1', '"a"']))]
    written.splice(program.below(written.length + 1), 0, '*rest')
    const items = bind(written, parts)
    const returns = program.pick([items, items, items, [...items].reverse(), program.spoilt(items)])
    const rest = program.pick(['*rest: *Ts', 'rest: tuple[*Ts]'])
    program.define(['head: T', rest], tuple(returns), [`return (${written.join(', ')},)${asked}`])
  })
}

export const variadicKinds = {
  tupleParameter,
  starredArguments,
  boundTwice,
  arrayParameter,
  genericClass,
  subclass,
  alias,
  callbackAndArguments,
  callbackReshaped,
  overloads,
  genericBody,
}
