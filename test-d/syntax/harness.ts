// Runs the parser on many sources in one compilation.

import assert from 'node:assert/strict'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { literalType } from '../../scripts/lib/literal.js'

export interface ParseError {
  line: number
  code: string
  message: string
}

const prelude = "import type { Errors } from '~/test-d/syntax/errors.js'"

/** Each source's errors in line order. It throws if the compiler gives up, or if a tree is not well formed. */
export async function errorsOfModules(sources: string[]): Promise<ParseError[][]> {
  const printed = await evaluate(
    sources.map((source) => `Errors<${literalType(source)}>`),
    { prelude },
  )
  return printed.map((union, index) => {
    if (union === 'never') return []
    const members = union.match(/"(?:[^"\\]|\\.)*"/g) ?? [union]
    return members.map((member) => readError(member, sources[index])).sort((a, b) => a.line - b.line)
  })
}

function readError(printed: string, source: string): ParseError {
  const parts = /^"(\d+): (syntax|limit): (.+)"$/.exec(printed)
  assert.ok(parts, `${JSON.stringify(source.slice(0, 500))} gave ${printed}`)
  return { line: Number(parts[1]), code: parts[2], message: parts[3].replaceAll('\\"', '"') }
}

const parsers = {
  expression: 'ParseExpression',
  signature: 'ParseSignature',
  module: 'ParseModule',
}

/** A printed tree in short: a name or number is itself and `_` is a part left out. */
const outline = (printed: string): string =>
  printed
    .replace(/NameFields<"([^"]*)">|IntFields<\d+, "(\d+)">/g, '$1$2')
    .replace(/Fields| & Sealed|Node/g, '')
    .replaceAll('Absent', '_')
    .replace(/^Module<(.*), never>$/, '$1')
    .replaceAll('ExpressionStatement', 'Do')

/** Asserts the outline of each text's tree. */
export async function assertTrees(rule: keyof typeof parsers, cases: Record<string, string>): Promise<void> {
  const texts = Object.keys(cases)
  const printed = await evaluate(
    texts.map((text) => `${parsers[rule]}<${literalType(text)}>`),
    { prelude: `import type { ${parsers[rule]} } from '~/types/syntax/parse-${rule}.js'` },
  )
  assert.deepEqual(Object.fromEntries(texts.map((text, index) => [text, outline(printed[index])])), cases)
}
