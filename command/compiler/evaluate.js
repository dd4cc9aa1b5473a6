// Has the compiler work out a batch of type expressions, and print each in full.

import { formatDiagnostic, Unfinished } from './compile.js'

/** @import { Compilation } from './compile.js' */

/**
 * @typedef {object} Evaluator
 * @property {string} prelude Imports and declarations that the expressions use.
 * @property {(files: { 'batch.ts': string }) => Promise<Compilation>} compile
 */

/**
 * The printed type, or why the compiler has none: excess depth, a broken constraint, the time limit.
 * @typedef {{ printed: string, error?: undefined } | { printed?: undefined, error: string }} Evaluation
 */

/** Nothing in the batch can be trusted: the prelude is wrong, or an expression does not parse. */
export class BrokenBatch extends Error {}

/**
 * A statement that is always an error, and whose message prints the type.
 * @type {(type: string, name: string) => string}
 */
export const probeOf = (type, name) => `const ${name}: 'probe' = null! as [${type}];`

/** @type {(message: string) => string | undefined} */
export const probedType = (message) => message.match(/^Type '\[(.*)\]' is not assignable to type '"probe"'\.$/s)?.[1]

/** @type {(text: string) => number} */
const lineCount = (text) => text.split(/\r\n|[\n\r\u2028\u2029]/).length

/**
 * One compiler run. Throws `Unfinished`.
 * @type {(expressions: readonly string[], evaluator: Evaluator) => Promise<Evaluation[]>}
 */
export async function evaluateTogether(expressions, { prelude, compile }) {
  const probes = expressions.map((expression, index) => probeOf(expression, `$${index}`))
  const { diagnostics } = await compile({ 'batch.ts': [prelude, ...probes].join('\n') })

  const ownerOfLine = [prelude, ...probes].flatMap((text, index) => Array(lineCount(text)).fill(index - 1))
  /** @type {(Evaluation | undefined)[]} */
  const evaluations = expressions.map(() => undefined)
  for (const diagnostic of diagnostics) {
    const index = diagnostic.file === 'batch.ts' ? (ownerOfLine[diagnostic.line - 1] ?? -1) : -1
    if (index < 0) throw new BrokenBatch(formatDiagnostic(diagnostic))
    if (evaluations[index]?.error) continue
    const printed = probedType(diagnostic.message)
    evaluations[index] = printed ? { printed } : { error: `TS${diagnostic.code}: ${diagnostic.message}` }
  }
  return evaluations.map((evaluation) => {
    if (evaluation) return evaluation
    throw new BrokenBatch(diagnostics.slice(0, 5).map(formatDiagnostic).join('\n'))
  })
}

/**
 * Narrows down on what stopped the compiler. Tenths, since each miss may cost the whole time limit.
 * @type {(expressions: readonly string[], evaluator: Evaluator) => Promise<Evaluation[]>}
 */
async function evaluateApart(expressions, evaluator) {
  const size = Math.ceil(expressions.length / 10)
  const evaluations = []
  for (let start = 0; start < expressions.length; start += size) {
    evaluations.push(...(await evaluateEach(expressions.slice(start, start + size), evaluator)))
  }
  return evaluations
}

/**
 * One answer for each expression, from one compiler run if all goes well. One that fails spoils no other.
 * @type {(expressions: readonly string[], evaluator: Evaluator) => Promise<Evaluation[]>}
 */
export async function evaluateEach(expressions, evaluator) {
  if (expressions.length === 0) return []
  /** @type {Evaluation[]} */
  let evaluations
  try {
    evaluations = await evaluateTogether(expressions, evaluator)
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error
    return expressions.length === 1 ? [{ error: error.message }] : evaluateApart(expressions, evaluator)
  }

  // Where the compiler gives up it caches `any`, which later expressions would pick up in silence.
  const gaveUp = evaluations.findIndex(({ error }) => error !== undefined)
  if (gaveUp < 0) return evaluations
  /** @type {(index: number) => boolean} */
  const isSuspect = (index) => index > gaveUp && !evaluations[index]?.error
  const again = await evaluateEach(
    expressions.filter((_, index) => isSuspect(index)),
    evaluator,
  )
  return evaluations.map((evaluation, index) => (isSuspect(index) && again.shift()) || evaluation)
}
