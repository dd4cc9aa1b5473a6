// A Python program in the making, and the types and values that every kind of program draws on.
import { Draw } from '../draw.js'

export const tuple = (items: string[]): string => {
  const repeated = items.length === 1 && items[0].match(/^\*(tuple\[.*, \.\.\.\])$/)
  return repeated ? repeated[1] : `tuple[${items.join(', ') || '()'}]`
}

export const repeat = (type: string): string => `*tuple[${type}, ...]`

export const callable = (items: string[], returns: string): string => `Callable[[${items.join(', ')}], ${returns}]`

export const isRun = (item: string): boolean => item.startsWith('*')

const plainTypes = ['int', 'int', 'str', 'str', 'float', 'bytes', 'bool', 'A', 'B', 'C']
const rarerTypes = ['None', 'object', 'list[int]', 'int | str', 'str | None', 'tuple[int, str]', 'Literal[1]', 'Any']

const constants: Record<string, string[]> = {
  int: ['1', '2', 'True'],
  str: ['"a"', '"b"'],
  float: ['1.5', '3'],
  bytes: ['b"x"'],
  bool: ['True', 'False'],
  None: ['None'],
  A: ['A()', 'B()'],
  B: ['B()'],
  C: ['C()'],
  'list[int]': ['[1, 2]'],
  'tuple[int, str]': ['(1, "a")'],
  'Literal[1]': ['1'],
}

const subtypes: Record<string, string> = { int: 'bool', float: 'int', A: 'B', object: 'str', 'int | str': 'int' }

/** The type variables by name, each as a parameter list spells it. `V`, `Vs` and `Q` belong to the caller. */
const variables: Record<string, string> = { T: 'T', U: 'U', R: 'R', V: 'V', Ts: '*Ts', Vs: '*Vs', P: '**P', Q: '**Q' }

const variablesIn = (text: string): string[] => [...new Set(text.match(/\b(?:[TV]s|[TURVPQ])\b/g))]

const declare = (name: string): string =>
  `${name} = ${['TypeVar', 'TypeVarTuple', 'ParamSpec'][variables[name].length - name.length]}("${name}")`

const imports =
  'from typing import Any, Callable, Concatenate, Generic, Literal, ParamSpec, Protocol, Sequence, TypeAlias, TypeVar, TypeVarTuple, Unpack, overload'

const indented = (lines: string[]): string[] => lines.map((line) => `    ${line}`)

export interface Generated {
  source: string
  /** The numbers of the lines that put a question. All others are meant to be valid. */
  questions: number[]
}

/** Ends the lines that put a question. */
export const asked = '  # ?'

export class Program extends Draw {
  private readonly declarations: string[] = []
  private readonly values: string[] = []
  private readonly body: string[] = []
  /** Whether it lists type parameters in brackets, as PEP 695 does. */
  readonly isModern = this.oneIn(2)
  private readonly spellsUnpack = !this.isModern && this.oneIn(3)

  some = <Item>(least: number, most: number, make: () => Item): Item[] =>
    this.list(least + this.below(most - least + 1), make)

  type = (): string => this.pick(this.oneIn(6) ? rarerTypes : plainTypes)

  types = (least = 0, most = 3): string[] => this.some(least, most, this.type)

  /** Types that now and then have a run among them. */
  items = (oddsOfRun = 4): string[] => {
    if (!this.oneIn(oddsOfRun)) return this.types()
    const run = this.pick([repeat(this.type()), repeat(this.type()), repeat('Any'), '*Vs', '*Vs'])
    return [...this.types(0, 1), run, ...this.types(0, 1)]
  }

  narrowed = (items: string[]): string[] => items.map((item) => (this.oneIn(4) && subtypes[item]) || item)

  /** With one item dropped, added or changed. */
  spoilt = (items: string[]): string[] => {
    const at = this.below(items.length + 1)
    const other = this.pick(['str', 'bytes', 'C', 'float'].filter((type) => type !== items[at]))
    const [dropped, added] = at === items.length ? [0, [other]] : [1, this.oneIn(2) ? [] : [other]]
    return [...items.slice(0, at), ...added, ...items.slice(at + dropped)]
  }

  /** The items as they are or narrowed, or else spoilt. */
  perhapsSpoilt = (items: string[], odds = 2): string[] =>
    this.oneIn(odds) ? this.spoilt(items) : this.narrowed(items)

  /** The name of a new parameter of the function that puts the questions. */
  variable = (type: string): string => `v${this.values.push(`v${this.values.length}: ${type}`) - 1}`

  value = (type: string): string =>
    type in constants && !this.oneIn(3) ? this.pick(constants[type]) : this.variable(type)

  /** Positional arguments of these types, some of them spread. */
  arguments = (items: string[]): string[] => {
    const cut = this.oneIn(4) ? this.below(items.length + 1) : items.length
    const single = (item: string) => (isRun(item) ? `*${this.variable(tuple([item]))}` : this.value(item))
    const spread = cut < items.length ? [`*${this.variable(tuple(items.slice(cut)))}`] : []
    return [...items.slice(0, cut).map(single), ...spread]
  }

  tupleValue = (items: string[]): string => {
    if (!this.oneIn(3)) return this.variable(tuple(items))
    const parts = this.arguments(items)
    return `(${parts.join(', ')}${parts.length === 1 ? ',' : ''})`
  }

  private brackets(names: string[]): string {
    return this.isModern && names.length > 0 ? `[${names.map((name) => variables[name]).join(', ')}]` : ''
  }

  /** The lines of a function. `outer` holds the variables that its class or function has already. */
  function(name: string, parameters: string[], returns: string, body: string[] = [], outer: string[] = []): string[] {
    const signature = `(${parameters.join(', ')}) -> ${returns}`
    const own = variablesIn(signature).filter((each) => !variablesIn(outer.join()).includes(each))
    const header = `def ${name}${this.brackets(own)}${signature}:`
    return body.length > 0 ? [header, ...indented(body)] : [`${header} ...`]
  }

  add = (...lines: string[]): void => void this.declarations.push(...lines)

  /** Declares a function, and gives its name. */
  define(parameters: string[], returns: string, body: string[] = []): string {
    const name = `f${this.declarations.length}`
    this.add(...this.function(name, parameters, returns, body))
    return name
  }

  class(name: string, parameters: string[], members: string[], bases: string[] = []): void {
    const listed = this.isModern || parameters.length === 0 ? [] : [`Generic[${parameters.join(', ')}]`]
    const all = [...bases, ...listed].join(', ')
    const header = `class ${name}${this.brackets(variablesIn(parameters.join()))}${all && `(${all})`}:`
    this.add(header, ...indented(members.length > 0 ? members : ['pass']))
  }

  alias(name: string, type: string): void {
    if (this.isModern) this.add(`type ${name}${this.brackets(variablesIn(type))} = ${type}`)
    else this.add(`${name}${this.pick(['', ': TypeAlias'])} = ${type}`)
  }

  state = (statement: string): void => void this.body.push(statement)

  ask = (statement: string): void => this.state(`${statement}${asked}`)

  reveal = (expression: string): void => this.ask(`reveal_type(${expression})`)

  call = (callee: string, args: string[]): void => this.reveal(`${callee}(${args.join(', ')})`)

  assign = (type: string, value: string): void => this.ask(`x${this.body.length}: ${type} = ${value}`)

  finish(): Generated {
    const caller = this.body.length > 0 ? this.function('main', this.values, 'None', this.body) : []
    const written = [...this.declarations, ...caller].join('\n')
    const text = this.spellsUnpack ? written.replace(/\*([TV]s)\b/g, 'Unpack[$1]') : written
    const lines = [
      imports,
      ...(this.isModern ? [] : variablesIn(text).map(declare)),
      ...['class A: ...', 'class B(A): ...', 'class C: ...'],
      ...text.split('\n'),
    ]
    const questions = lines.flatMap((line, index) => (line.endsWith(asked) ? index + 1 : []))
    return { source: lines.join('\n'), questions }
  }
}
