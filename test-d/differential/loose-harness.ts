// `library-harness.ts` for calls whose arguments are not certain. Each runs in every way that its types allow, and the
// static type must hold of all that return.

import assert from 'node:assert/strict'
import { type CompileOptions, compile, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { choices, Draw } from './draw.js'
import { type Comparison, type Library, type Ran, runCall, type Verdict } from './library-harness.js'
import { declarations, type LooseCall, loosen, modes, partsOf } from './loosen.js'

export interface Loosening {
  seed: number
  /** Matches the functions whose numbers are sizes. A rigid size goes only there. */
  takesSizes: RegExp
}

/** Each call in one of the modes, which take turns. */
export function loosenAll(calls: string[], library: Library, { seed, takesSizes }: Loosening): LooseCall[] {
  const others = calls.map(partsOf)
  const producers = new Map<string | undefined, string[]>()
  for (const call of calls) {
    const { type } = runCall(call, library)
    if (type !== undefined && /^\w+</.test(type)) producers.set(type, [...(producers.get(type) ?? []), call])
  }
  return choices(calls.length, seed).flatMap((numbers, index) => {
    const draw = new Draw(numbers)
    const producerOf = (expression: string): string | undefined => {
      const found = producers.get(runCall(expression, library).type)
      return found && draw.pick(found)
    }
    const first = draw.below(modes.length)
    for (const mode of [...modes.slice(first), ...modes.slice(0, first)]) {
      const loose = loosen(others[index], mode, draw, { others, producerOf, takesSizes })
      if (loose) return [loose]
    }
    return []
  })
}

/** The first error of each line. */
async function errorsOf(lines: string[], library: Library, options?: CompileOptions): Promise<(string | undefined)[]> {
  const prelude = [library.prelude, "import type { Dim } from 'starshape'", declarations]
    .join('\n')
    .replaceAll('\n', '; ')
  const { diagnostics } = await compile({ 'calls.ts': [prelude, ...lines].join('\n') }, options)
  const stray = diagnostics.filter(
    ({ file, line, message }) => file !== 'calls.ts' || line === 1 || /excessively|infinitely/.test(message),
  )
  assert.deepEqual(
    stray.map((diagnostic) => `${formatDiagnostic(diagnostic)} in ${lines[diagnostic.line - 2]}`),
    [],
  )
  const messages = new Map(diagnostics.toReversed().map(({ line, message }) => [line, message]))
  return lines.map((_, index) => messages.get(index + 2))
}

/** The printed type with the value of `N` in its named sizes, which the compiler then works out. */
const atSize = (printed: string, size: number | undefined): string =>
  printed.replace(/Dim<"([^"]*)">/g, (_, text: string) => `Dim<"${text.replaceAll('N', `${size}`)}">`)

// Where the library's own declaration wants an argument, `undefined` is the compiler's error and no shape's.
const isRequired = (error: string): boolean =>
  /Type 'undefined' is not assignable|possibly 'undefined'/.test(error) &&
  !/parameter of type '"[^"]* [^"]* /.test(error)

function judge(runs: Ran[], printed: string, error: string | undefined, fits: boolean, refusals: RegExp): Verdict {
  const types = new Set(runs.flatMap(({ type }) => type ?? []))
  const throws = runs.some(({ type }) => type === undefined)
  if (error) return throws ? 'caught' : refusals.test(error) ? 'refused' : 'false alarm'
  if (types.size === 0) return 'missed'
  if (!fits || /\b(any|never)\b/.test(printed)) return 'wrong'
  return /\bnumber\b|DataType/.test(printed) && !types.has(printed) ? 'open' : 'exact'
}

export async function compareLoosely(
  calls: LooseCall[],
  library: Library,
  options?: CompileOptions,
): Promise<Comparison[]> {
  const definitions = calls.map(({ typed }, index) => `const call${index} = ${typed}`)
  const probes = calls.map((_, index) => `const printed${index}: 'probe' = null! as [typeof call${index}]`)
  const first = await errorsOf([...definitions, ...probes], library, options)
  const printed = first
    .slice(calls.length)
    .map((probe) => probe?.match(/^Type '\[(.*)\]' is not assignable/)?.[1] ?? 'any')

  const runs = calls.map((call) => call.runs.map(({ code }) => runCall(code, library)))
  const claims = calls.map((call, index) =>
    runs[index]
      .map(({ type }, run) => `{ const fits: ${atSize(printed[index], call.runs[run].size)} = null! as ${type} }`)
      .filter((_, run) => runs[index][run].type !== undefined)
      .join(' '),
  )
  const misfits = await errorsOf(claims, library, options)

  return calls.flatMap(({ mode, typed }, index) => {
    const error = first[index]
    if (mode === 'optional' && error && isRequired(error)) return []
    const verdict = judge(runs[index], printed[index], error, misfits[index] === undefined, library.refusals)
    const ran = runs[index].map(({ type, thrown }) => type ?? thrown).join(', then ')
    return [{ call: typed, verdict, detail: `typed ${error ?? printed[index]}; ran ${ran}` }]
  })
}

/** No wrong shape and no false alarm. Gives the count of each verdict, as text. */
export function assertSound(comparisons: Comparison[]): string {
  const having = (...verdicts: Verdict[]): Comparison[] =>
    comparisons.filter(({ verdict }) => verdicts.includes(verdict))
  assert.deepEqual(
    having('wrong', 'false alarm').map(({ call, verdict, detail }) => `${verdict}: ${call}: ${detail}`),
    [],
  )
  assert.ok(having('exact', 'caught').length >= comparisons.length / 2, 'most calls have lost their shapes')
  const verdicts: Verdict[] = ['exact', 'caught', 'refused', 'open', 'missed']
  return `${comparisons.length} calls: ${verdicts.map((verdict) => `${having(verdict).length} ${verdict}`).join(', ')}`
}
