// Has one of the checkout's compilers work out a batch of type expressions, and print each in full.

import { type Evaluation, type Evaluator, evaluateEach, evaluateTogether } from '../../command/compiler/evaluate.js'
import { type Compilation, type CompileOptions, compile } from './compiler.js'

export { BrokenBatch, type Evaluation, probedType, probeOf } from '../../command/compiler/evaluate.js'

export interface EvaluateOptions extends CompileOptions {
  /** Imports and declarations that the expressions use. */
  prelude?: string
  /** Hears of each compiler run that finishes. */
  onCompiled?: (compilation: Compilation) => void
}

const evaluatorWith = (options: EvaluateOptions): Evaluator => ({
  prelude: options.prelude ?? '',
  compile: async (files) => {
    const compilation = await compile(files, options)
    options.onCompiled?.(compilation)
    return compilation
  },
})

/** One answer for each expression, from one compiler run if all goes well. One that fails spoils no other. */
export const tryEvaluate = (expressions: readonly string[], options: EvaluateOptions = {}): Promise<Evaluation[]> =>
  evaluateEach(expressions, evaluatorWith(options))

/** Each expression's type as the compiler prints it. Throws if the compiler has an error for any. */
export async function evaluate(expressions: readonly string[], options: EvaluateOptions = {}): Promise<string[]> {
  const evaluations = await evaluateTogether(expressions, evaluatorWith(options))
  return evaluations.map(({ printed, error }, index) => {
    if (printed === undefined) throw new Error(`${expressions[index]}\n${error}`)
    return printed
  })
}
