// Has the compiler work out a batch of type expressions, and print each in full.

import { type Compilation, type CompileOptions, compile, formatDiagnostic, Unfinished } from './compiler.js'

export interface EvaluateOptions extends CompileOptions {
  /** Imports and declarations that the expressions use. */
  prelude?: string
  /** Hears of each compiler run that finishes. */
  onCompiled?: (compilation: Compilation) => void
}

/** The printed type, or why the compiler has none: TS2589, a broken constraint, the time limit. */
export type Evaluation = { printed: string; error?: undefined } | { printed?: undefined; error: string }

/** Nothing in the batch can be trusted: the prelude is wrong, or an expression does not parse. */
export class BrokenBatch extends Error {}

/** A statement that is always an error, and whose message prints the type. */
export const probeOf = (type: string, name: string): string => `const ${name}: 'probe' = null! as [${type}];`

export const probedType = (message: string): string | undefined =>
  message.match(/^Type '\[(.*)\]' is not assignable to type '"probe"'\.$/s)?.[1]

const lineCount = (text: string): number => text.split(/\r\n|[\n\r\u2028\u2029]/).length

async function evaluateTogether(expressions: readonly string[], options: EvaluateOptions): Promise<Evaluation[]> {
  const prelude = options.prelude ?? ''
  const probes = expressions.map((expression, index) => probeOf(expression, `$${index}`))
  const compilation = await compile({ 'batch.ts': [prelude, ...probes].join('\n') }, options)
  options.onCompiled?.(compilation)

  const ownerOfLine = [prelude, ...probes].flatMap((text, index) => Array<number>(lineCount(text)).fill(index - 1))
  const evaluations: (Evaluation | undefined)[] = expressions.map(() => undefined)
  for (const diagnostic of compilation.diagnostics) {
    const index = diagnostic.file === 'batch.ts' ? (ownerOfLine[diagnostic.line - 1] ?? -1) : -1
    if (index < 0) throw new BrokenBatch(formatDiagnostic(diagnostic))
    if (evaluations[index]?.error) continue
    const printed = probedType(diagnostic.message)
    evaluations[index] = printed ? { printed } : { error: `TS${diagnostic.code}: ${diagnostic.message}` }
  }
  return evaluations.map((evaluation) => {
    if (evaluation) return evaluation
    throw new BrokenBatch(compilation.diagnostics.slice(0, 5).map(formatDiagnostic).join('\n'))
  })
}

/** Narrows down on what stopped the compiler. Tenths, since each miss may cost the whole time limit. */
async function evaluateApart(expressions: readonly string[], options: EvaluateOptions): Promise<Evaluation[]> {
  const size = Math.ceil(expressions.length / 10)
  const evaluations: Evaluation[] = []
  for (let start = 0; start < expressions.length; start += size) {
    evaluations.push(...(await tryEvaluate(expressions.slice(start, start + size), options)))
  }
  return evaluations
}

/** One answer for each expression, from one compiler run if all goes well. One that fails spoils no other. */
export async function tryEvaluate(
  expressions: readonly string[],
  options: EvaluateOptions = {},
): Promise<Evaluation[]> {
  if (expressions.length === 0) return []
  let evaluations: Evaluation[]
  try {
    evaluations = await evaluateTogether(expressions, options)
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error
    return expressions.length === 1 ? [{ error: error.message }] : evaluateApart(expressions, options)
  }

  // Where the compiler gives up it caches `any`, which later expressions would pick up in silence.
  const gaveUp = evaluations.findIndex(({ error }) => error !== undefined)
  if (gaveUp < 0) return evaluations
  const isSuspect = (index: number): boolean => index > gaveUp && !evaluations[index]?.error
  const again = await tryEvaluate(
    expressions.filter((_, index) => isSuspect(index)),
    options,
  )
  return evaluations.map((evaluation, index) => (isSuspect(index) && again.shift()) || evaluation)
}

/** Each expression's type as the compiler prints it. Throws if the compiler has an error for any. */
export async function evaluate(expressions: readonly string[], options: EvaluateOptions = {}): Promise<string[]> {
  const evaluations = await evaluateTogether(expressions, options)
  return evaluations.map(({ printed, error }, index) => {
    if (printed === undefined) throw new Error(`${expressions[index]}\n${error}`)
    return printed
  })
}
