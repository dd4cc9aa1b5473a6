// Programs about parameters: calls, ParamSpec, Concatenate and callable subtyping.
import { asked, callable, type Program, tuple } from './program.js'

const kinds = ['positional', 'standard', 'rest', 'keyword', 'keywords'] as const

interface Parameter {
  kind: (typeof kinds)[number]
  name: string
  type: string
  isOptional: boolean
}

const isPositional = ({ kind }: Parameter): boolean => kind === 'positional' || kind === 'standard'

const defaults: Record<string, string> = { int: '0', str: '""', bool: 'True', None: 'None', 'str | None': 'None' }

function signature(program: Program): Parameter[] {
  const names = [...'abcdefg']
  const counts = [program.pick([0, 0, 1]), program.below(3), +program.oneIn(4), program.pick([0, 0, 1, 2])]
  return kinds.flatMap((kind, index) =>
    program.list(counts[index] ?? +program.oneIn(5), () => ({
      kind,
      name: { rest: 'args', keywords: 'kwargs' }[kind as string] ?? names.shift() ?? '',
      type: program.type(),
      isOptional: program.oneIn(4),
    })),
  )
}

/** With the `/` and `*` that are due, and a default on every positional parameter after the first that has one. */
function spell(parameters: Parameter[]): string[] {
  return parameters.flatMap((parameter, index) => {
    const { kind, name, type } = parameter
    if (kind === 'rest' || kind === 'keywords') return `${kind === 'rest' ? '*' : '**'}${name}: ${type}`
    const deciding = isPositional(parameter) ? parameters.slice(0, index + 1) : [parameter]
    const fallback = deciding.some(({ isOptional }) => isOptional) ? ` = ${defaults[type] ?? '...'}` : ''
    const star = kind === 'keyword' && (index === 0 || isPositional(parameters[index - 1]))
    const slash = kind === 'positional' && parameters[index + 1]?.kind !== kind
    return [...(star ? ['*'] : []), `${name}: ${type}${fallback}`, ...(slash ? ['/'] : [])]
  })
}

/** Arguments that fit, or that have one slip. */
function argumentsFor(program: Program, parameters: Parameter[]): string[] {
  const cut = program.below(parameters.length + 2)
  const byPosition: string[] = []
  const byName: [string, string][] = []
  for (const [index, { kind, name, type, isOptional }] of parameters.entries()) {
    if (kind === 'positional' || (kind === 'standard' && index < cut)) byPosition.push(type)
    else if (kind === 'rest' && index <= cut) byPosition.push(...program.pick([[], [type], [`*tuple[${type}, ...]`]]))
    else if (kind === 'keywords') byName.push([program.pick(['z=', '**']), type])
    else if (kind !== 'rest' && !(isOptional && program.oneIn(2))) byName.push([`${name}=`, type])
  }
  const slip = program.below(7)
  if (slip === 0) byName.unshift([`${program.pick(['a', 'y'].filter((n) => !`${byName}`.includes(`${n}=`)))}=`, 'int'])
  if (slip === 1 && byName.length > 0) byName.splice(0, 1, ...program.some(0, 1, () => [byName[0][0], 'C'] as never))
  return [
    ...program.arguments(slip === 2 || slip === 3 ? program.spoilt(byPosition) : program.narrowed(byPosition)),
    ...byName.map(([how, type]) => how + (how === '**' ? program.variable(`dict[str, ${type}]`) : program.value(type))),
  ]
}

const leading = (types: string[]): Parameter[] =>
  types.map((type, index) => ({ kind: 'positional', name: `p${index}`, type, isOptional: false }))

const over = (types: string[], returns: string, spec = 'P'): string =>
  `Callable[${types.length > 0 ? `Concatenate[${types.join(', ')}, ${spec}]` : spec}, ${returns}]`

const components = ['*args: P.args', '**kwargs: P.kwargs']

function plainCall(program: Program) {
  const parameters = signature(program)
  const name = program.define(spell(parameters), program.type())
  program.list(4, () => program.call(name, argumentsFor(program, parameters)))
}

function decorator(program: Program) {
  const [removed, added] = program.list(2, () => program.pick([[], [], program.types(1, 2)]))
  const name = program.define([`f: ${over(removed, 'R')}`], over(added, program.pick(['R', 'list[R]'])))
  const parameters = signature(program)
  const first = leading(removed).map((each) => ({
    ...each,
    kind: parameters[0]?.kind === 'positional' ? each.kind : 'standard',
  }))
  program.add(`@${name}`)
  const decorated = program.define(spell([...(first as Parameter[]), ...parameters]), program.type())
  program.reveal(decorated)
  program.list(2, () => program.call(decorated, argumentsFor(program, [...leading(added), ...parameters])))
  program.call(name, [
    program.define(spell([...leading(program.perhapsSpoilt(removed)), ...signature(program)]), 'int'),
  ])
}

function decoratedMethod(program: Program) {
  const kept = program.pick([[], ['T']])
  const name = program.define([`f: ${over(kept, 'R')}`], over(kept, 'list[R]'))
  const parameters = signature(program)
  program.class('Service', [], [`@${name}`, ...program.function('run', ['self', ...spell(parameters)], program.type())])
  program.reveal(program.pick(['Service().run', 'Service.run']))
  program.list(2, () => program.call('Service().run', argumentsFor(program, parameters)))
}

function forwardedCall(program: Program) {
  const supplied = program.pick([[], [], [program.type()]])
  const name = program.define([`fn: ${over(supplied, 'R')}`, ...program.pick([[], ['/']]), ...components], 'R')
  const parameters = signature(program)
  const target = program.define(spell([...leading(supplied), ...parameters]), program.type())
  program.list(3, () => program.call(name, [target, ...argumentsFor(program, parameters)]))
}

/** A wrapper's body, which must pass on both components, once each and last. */
function forwardingBody(program: Program) {
  const supplied = program.some(0, 2, () => program.pick(['int', 'str']))
  const constant = (type: string) => ({ int: '1', str: '"a"', bool: 'True' })[type] ?? '1.5'
  const wrong = [
    ['*args'],
    ['**kwargs'],
    [],
    ['*kwargs', '**args'],
    ['*args', '1', '**kwargs'],
    ['*args', '*args', '**kwargs'],
  ]
  const calls = program.list(3, () => {
    const passed = program.oneIn(4) ? program.pick(wrong) : ['*args', '**kwargs']
    return `reveal_type(f(${[...program.perhapsSpoilt(supplied, 6).map(constant), ...passed].join(', ')}))${asked}`
  })
  const added = program.types(0, 1)
  const parameters = [...spell(leading(added)), ...components]
  const inner = program.function('inner', parameters, 'None', calls, ['P', 'R'])
  program.define([`f: ${over(supplied, 'R')}`], over(program.perhapsSpoilt(added, 3), 'None'), [
    ...inner,
    `return inner${asked}`,
  ])
}

function classOverParamSpec(program: Program) {
  const method = (name: string, rest: string[], returns: string) =>
    program.function(name, ['self', ...rest], returns, [], ['P', 'R'])
  program.class(
    'Task',
    ['P', 'R'],
    ['f: Callable[P, R]', ...method('__init__', ['f: Callable[P, R]'], 'None'), ...method('__call__', components, 'R')],
  )
  const parameters = signature(program)
  const task = `Task(${program.define(spell(parameters), program.type())})`
  program.reveal(task + program.pick(['', '.f']))
  program.call(task, argumentsFor(program, parameters))
  const types = program.types()
  const declared = program.variable(`Task[${program.oneIn(5) ? '...' : `[${types.join(', ')}]`}, int]`)
  program.pick([
    () => program.reveal(declared + program.pick(['', '.f'])),
    () => program.call(declared, program.arguments(program.perhapsSpoilt(types))),
    () => program.assign(callable(program.perhapsSpoilt(types), 'float'), declared),
  ])()
}

/** One parameter changed in kind, name, type or default, or left out. */
function varied(program: Program, parameters: Parameter[]): Parameter[] {
  const at = program.below(parameters.length + 1)
  const changed = parameters.flatMap((parameter, index): Parameter[] => {
    if (index !== at) return [parameter]
    const isSingle = parameter.kind !== 'rest' && parameter.kind !== 'keywords'
    return program.pick([
      [],
      [{ ...parameter, type: program.pick(['object', 'C']) }],
      [{ ...parameter, name: 'other' }],
      [{ ...parameter, isOptional: !parameter.isOptional }],
      [
        {
          ...parameter,
          kind: isSingle ? program.pick(['positional', 'standard', 'keyword'] as const) : parameter.kind,
        },
      ],
    ])
  })
  return changed.sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))
}

function callbackProtocol(program: Program) {
  const parameters = signature(program)
  program.class('Handler', [], program.function('__call__', ['self', ...spell(parameters)], 'int'), ['Protocol'])
  program.list(3, () => program.assign('Handler', program.define(spell(varied(program, parameters)), 'int')))
}

function callableAssignment(program: Program) {
  const parameters = signature(program).map((each) => ({
    ...each,
    isOptional: each.isOptional || each.kind === 'keyword',
  }))
  const name = program.define(spell(parameters), 'int')
  const taken = parameters.flatMap((each) => {
    if (each.kind === 'rest') return program.pick([[], [each.type], [`*tuple[${each.type}, ...]`]])
    return isPositional(each) ? each.type : []
  })
  program.list(2, () => program.assign(callable(program.perhapsSpoilt(taken), program.pick(['int', 'float'])), name))
  program.assign(
    over(
      program
        .perhapsSpoilt(taken)
        .filter((type) => type[0] !== '*')
        .slice(0, 1),
      'int',
      '...',
    ),
    name,
  )
}

function sharedParamSpec(program: Program) {
  const name = program.define(['f: Callable[P, int]', 'g: Callable[P, int]'], 'Callable[P, bool]')
  const parameters = signature(program)
  const first = program.define(spell(parameters), 'int')
  program.list(2, () => program.call(name, [first, program.define(spell(varied(program, parameters)), 'int')]))
}

function genericArgument(program: Program) {
  const name = program.define(['f: Callable[P, R]'], 'Callable[P, list[R]]')
  const [parameters, returns, given] = program.pick<[string[], string, string[]]>([
    [['x: T'], 'T', program.types(1, 1)],
    [['x: T', 'y: U'], 'tuple[U, T]', program.types(2, 2)],
    [['x: int', '*args: *Ts'], tuple(['*Ts']), ['int', ...program.types()]],
  ])
  const wrapped = `${name}(${program.define(parameters, returns)})`
  program.list(2, () => program.call(wrapped, program.arguments(program.perhapsSpoilt(given))))
}

export const callableKinds = {
  plainCall,
  decorator,
  decoratedMethod,
  forwardedCall,
  forwardingBody,
  classOverParamSpec,
  callbackProtocol,
  callableAssignment,
  sharedParamSpec,
  genericArgument,
}
