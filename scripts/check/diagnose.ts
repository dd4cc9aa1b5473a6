// Hands Python sources to `Check` and reads its diagnostics back, for tests and docs.

import type { Source } from '../../command/source.js'
import { rowTypes, type Verdict, verdictOf } from '../../command/verdict.js'
import { type EvaluateOptions, tryEvaluate } from '../lib/evaluate.js'
import { literalType } from '../lib/literal.js'

export type { Diagnostic, Verdict } from '../../command/verdict.js'

/** One verdict for each source, from one compiler run if all goes well. The prelude supplies `Check`. */
export async function diagnose(sources: readonly Source[], options: EvaluateOptions = {}): Promise<Verdict[]> {
  const { prelude = "import type { Check } from 'starshape'" } = options
  const checks = sources.map((source) => `Rows<Check<${literalType(source.text)}, ${literalType(source.options)}>>`)
  return (await tryEvaluate(checks, { ...options, prelude: prelude + rowTypes })).map(verdictOf)
}
