// Rewrites a call with literal arguments as ordinary code would have it: with one that is less certain.

import ts from 'typescript-5.9'
import type { Draw } from './draw.js'

export const modes = ['optional', 'union', 'number', 'type parameter', 'rigid', 'chained'] as const
export type Mode = (typeof modes)[number]

/** One way in which a loosened call may run. `size` is then the value of the rigid size. */
export interface Run {
  code: string
  size?: number
}

export interface LooseCall {
  mode: Mode
  /** TypeScript, which may use `maybe`, `either` and `rigid` of `declarations`. */
  typed: string
  runs: Run[]
}

export const declarations = `declare function maybe<const Value>(value: Value): Value | undefined
  declare function either<const First, const Second>(first: First, second: Second): First | Second
  declare const rigid: Dim<'N'>`

interface Span {
  start: number
  end: number
  text: string
}

/** The parts of a call that can be replaced. */
export interface Parts {
  call: string
  name: string
  /** With a method's receiver first. */
  operands: Span[]
  isMethod: boolean
  numbers: (Span & { within: string })[]
}

const nameOf = ({ expression }: ts.CallExpression): string =>
  ts.isPropertyAccessExpression(expression) ? expression.name.text : ''

export function partsOf(call: string): Parts {
  const source = ts.createSourceFile('call.ts', call, ts.ScriptTarget.Latest, true)
  const spanOf = (node: ts.Node): Span => ({ start: node.getStart(), end: node.end, text: node.getText() })
  const parts: Parts = { call, name: '', operands: [], isMethod: false, numbers: [] }
  const visit = (node: ts.Node, within: string): void => {
    if (ts.isArrowFunction(node) || ts.isPrefixUnaryExpression(node)) return
    if (ts.isNumericLiteral(node) && /^\d+$/.test(node.text)) parts.numbers.push({ ...spanOf(node), within })
    if (ts.isCallExpression(node) && parts.name === '' && ts.isPropertyAccessExpression(node.expression)) {
      const receiver = node.expression.expression
      parts.name = nameOf(node)
      parts.isMethod = ts.isCallExpression(receiver)
      parts.operands = [...(parts.isMethod ? [receiver] : []), ...node.arguments].map(spanOf)
    }
    ts.forEachChild(node, (child) => visit(child, ts.isCallExpression(node) ? nameOf(node) : within))
  }
  visit(source, '')
  return parts
}

const replaced = (call: string, spans: Span[], by: (span: Span) => string): string =>
  spans
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, span) => text.slice(0, span.start) + by(span) + text.slice(span.end), call)

export interface Material {
  /** All the calls, from which a union takes its other member. */
  others: Parts[]
  /** A call that gives what this expression gives, if there is one. */
  producerOf: (expression: string) => string | undefined
  /** Matches the functions whose numbers are sizes, and so may be 0. */
  takesSizes: RegExp
}

type Loosener = (parts: Parts, draw: Draw, material: Material) => Omit<LooseCall, 'mode'> | undefined

/** One number, and half of the times all that equal it, since sizes that must agree are often one variable. */
function someNumbers<Found extends Span>(numbers: Found[], draw: Draw): Found[] {
  if (numbers.length === 0) return []
  const chosen = draw.pick(numbers)
  return draw.oneIn(2) ? [chosen] : numbers.filter(({ text }) => text === chosen.text)
}

const looseners: Record<Mode, Loosener> = {
  optional: ({ call, operands }, draw) => {
    const settings = operands.slice(1).filter(({ text }) => text !== 'undefined' && !text.includes('=>'))
    if (settings.length === 0) return
    const spans = [draw.oneIn(2) ? settings[settings.length - 1] : draw.pick(settings)]
    return {
      typed: replaced(call, spans, ({ text }) => `maybe(${text})`),
      runs: [call, replaced(call, spans, () => 'undefined')].map((code) => ({ code })),
    }
  },
  union: ({ call, name, isMethod, operands, numbers }, draw, { others }) => {
    const position = draw.below(operands.length || 1)
    const rivals = others
      .filter((other) => other.name === name && other.isMethod === isMethod)
      .flatMap((other) => other.operands[position]?.text ?? [])
      .filter((text) => text !== operands[position]?.text && !text.includes('=>'))
    const isOfNumbers = rivals.length === 0 || position >= operands.length || draw.oneIn(3)
    const span = isOfNumbers ? numbers[draw.below(numbers.length || 1)] : operands[position]
    if (span === undefined) return
    const rival = isOfNumbers ? `${Number(span.text) + 1}` : draw.pick(rivals)
    return {
      typed: replaced(call, [span], ({ text }) => `either(${text}, ${rival})`),
      runs: [call, replaced(call, [span], () => rival)].map((code) => ({ code })),
    }
  },
  number: ({ call, numbers }, draw) => {
    const spans = someNumbers(numbers, draw)
    if (spans.length > 0)
      return { typed: replaced(call, spans, ({ text }) => `(${text} as number)`), runs: [{ code: call }] }
  },
  'type parameter': ({ call, numbers }, draw) => {
    const first = someNumbers(numbers, draw)
    const second = someNumbers(
      numbers.filter((span) => !first.includes(span)),
      draw,
    )
    if (second.length === 0) return
    const body = replaced(call, [...first, ...second], (span) => (first.some((one) => one === span) ? 'n' : 'm'))
    return {
      typed: `(<N extends number, M extends number>(n: N, m: M) => ${body})(${first[0].text}, ${second[0].text})`,
      runs: [{ code: call }],
    }
  },
  rigid: ({ call, numbers }, draw, { takesSizes }) => {
    const spans = someNumbers(
      numbers.filter(({ within }) => takesSizes.test(within)),
      draw,
    )
    if (spans.length === 0) return
    return {
      typed: replaced(call, spans, () => 'rigid'),
      runs: [...new Set([0, 1, Number(spans[0].text), 5, 7])].map((size) => ({
        code: replaced(call, spans, () => `${size}`),
        size,
      })),
    }
  },
  chained: ({ call, operands: [first] }, _, { producerOf }) => {
    const producer = first && producerOf(first.text)
    if (!producer) return
    const code = replaced(call, [first], () => producer)
    return { typed: code, runs: [{ code }] }
  },
}

/** `undefined` if the call has nothing to loosen in this way. */
export function loosen(parts: Parts, mode: Mode, draw: Draw, material: Material): LooseCall | undefined {
  const loose = looseners[mode](parts, draw, material)
  return loose && { mode, ...loose }
}
