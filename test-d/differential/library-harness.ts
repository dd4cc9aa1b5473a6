// Runs calls on a real array library, has the compiler type the same text, and compares the two.

import assert from 'node:assert/strict'
import { type CompileOptions, compile, formatDiagnostic } from '../../scripts/lib/compiler.js'

export interface Library {
  /** Declares the names in `scope`, and imports the types that `describe` writes. */
  prelude: string
  /** The values of the names that the calls use. */
  scope: Record<string, unknown>
  /** A result's exact type, as the compiler would print it. */
  describe: (value: unknown) => string
  /** Matches the errors with which the overlay refuses nonsense that the library lets through. */
  refusals: RegExp
}

/**
 * - `exact`, `caught`: the type is the result's, or is an error where the call throws.
 * - `refused`: an error that `refusals` excuses.
 * - `open`, `missed`: the type is true but vaguer, or is no error although the call throws.
 * - `wrong`, `false alarm`: the type is untrue, or is an error although the call is fine.
 */
export type Verdict = 'exact' | 'caught' | 'refused' | 'open' | 'missed' | 'wrong' | 'false alarm'

export interface Comparison {
  call: string
  verdict: Verdict
  /** The static type or error, and what really happened. */
  detail: string
}

export type Ran = { type: string; thrown?: undefined } | { type?: undefined; thrown: string }

export function runCall(call: string, { scope, describe }: Library): Ran {
  const compute = new Function(...Object.keys(scope), `return ${call}`)
  let value: unknown
  try {
    value = compute(...Object.values(scope))
  } catch (error) {
    return { thrown: `${error}` }
  }
  return { type: describe(value) }
}

function judge(ran: Ran, printed: string, error: string | undefined, fits: boolean, refusals: RegExp): Verdict {
  if (ran.type === undefined) return error ? 'caught' : 'missed'
  if (error) return refusals.test(error) ? 'refused' : 'false alarm'
  if (printed === ran.type) return 'exact'
  return fits && !/\b(any|never)\b/.test(printed) ? 'open' : 'wrong'
}

/** Each call is one line that is both JavaScript and TypeScript, unless the caller has done the `runs`. */
export async function compareWithLibrary(
  calls: string[],
  library: Library,
  options?: CompileOptions,
  runs: Ran[] = calls.map((call) => runCall(call, library)),
): Promise<Comparison[]> {
  const lines = calls.flatMap((call, index) => [
    `const call${index} = ${call}`,
    `const printed${index}: 'probe' = null! as [typeof call${index}]`,
    `const fits${index}: typeof call${index} = null! as ${runs[index].type ?? 'never'}`,
  ])
  const { diagnostics } = await compile(
    { 'calls.ts': [library.prelude.replaceAll('\n', '; '), ...lines].join('\n') },
    options,
  )
  const stray = diagnostics.filter(
    ({ file, line, message }) => file !== 'calls.ts' || line === 1 || /excessively|infinitely/.test(message),
  )
  assert.deepEqual(stray.map(formatDiagnostic), [])

  const messages = new Map(diagnostics.map(({ line, message }) => [line, message]))
  return calls.map((call, index) => {
    const [error, probe, misfit] = [2, 3, 4].map((line) => messages.get(3 * index + line))
    const printed = probe?.match(/^Type '\[(.*)\]' is not assignable/)?.[1] ?? 'any'
    const ran = runs[index]
    const verdict = judge(ran, printed, error, misfit === undefined, library.refusals)
    return { call, verdict, detail: `typed ${error ?? printed}; ran ${ran.type ?? ran.thrown}` }
  })
}

/** No wrong shape, no false alarm, and 95% exact or caught. Gives the count of each verdict, as text. */
export function assertFaithful(comparisons: Comparison[]): string {
  const having = (...verdicts: Verdict[]): string[] =>
    comparisons
      .filter(({ verdict }) => verdicts.includes(verdict))
      .map(({ call, verdict, detail }) => `${verdict}: ${call}: ${detail}`)
  assert.deepEqual(having('wrong', 'false alarm'), [])
  assert.ok(
    having('exact', 'caught').length >= 0.95 * comparisons.length,
    having('open', 'missed', 'refused').join('\n'),
  )
  const verdicts: Verdict[] = ['exact', 'caught', 'refused', 'open', 'missed']
  return verdicts.map((verdict) => `${having(verdict).length} ${verdict}`).join(', ')
}
