// Compiles TypeScript examples, all in one run, and judges their claims.

import { type Compiler, type CompilerDiagnostic, compile } from '../lib/compiler.js'
import { probedType } from '../lib/evaluate.js'
import { type Claim, freeNames, type Probed, syntaxError, withProbes } from './claims.js'
import type { Example } from './extract.js'

/** Name -> the module that an example may take it from without an import. */
export type Implicit = (example: Example) => Map<string, string>

function withImports(code: string, modules: Map<string, string>): string {
  const claimed = [...code.matchAll(/\/\/(?:=>| {2}).*/g)].flatMap(([comment]) => comment.match(/\w+/g) ?? [])
  const imports = [...freeNames(code, claimed)]
    .filter((name) => modules.has(name))
    .map((name) => `import type { ${name} } from '${modules.get(name)}';`)
  // At the end, so that no line moves.
  return `${code}\n${imports.join('')}`
}

/** Evens out what differs between a person's spelling of a type or message and the compiler's. */
const plain = (text: string): string =>
  text
    .replace(/\\(["\\])/g, '$1')
    .replaceAll('"', "'")
    .replace(/\s+/g, ' ')
    .trim()

/** A `…` in the words stands for any text. */
function says(message: string, words: string): boolean {
  const pieces = words.split('…').map((piece) => plain(piece).replace(/[^\w\s]/g, '\\$&'))
  return new RegExp(pieces.join('.*')).test(plain(message))
}

interface Answers {
  /** The compiler's errors within the statement. */
  errors: string[]
  printed: string | undefined
  /** Whether the type is the claimed one, or for a claimed error, the message of a `Fail`. */
  compared: string | undefined
}

function problemWith({ text }: Claim, { errors, printed, compared }: Answers): string | undefined {
  if (!text.startsWith('error:')) {
    if (errors.length > 0) return `expected ${text}, but got the error ${errors.join('\n')}`
    if (printed === undefined) return 'a result needs an expression, a variable or a type alias without parameters'
    return compared === 'true' || plain(printed) === plain(text) ? undefined : `expected ${text}, but got ${printed}`
  }
  const words = text.slice('error:'.length).trim()
  if (!/\w/.test(words)) return 'an expected error must say some of its words'
  const messages = errors.length === 0 && compared?.startsWith('"') ? [compared] : errors
  if (messages.some((message) => says(message, words))) return undefined
  return `expected an error that says "${words}", but got ${messages.join('\n') || printed || 'none'}`
}

type Finding = [line: number, problem: string]

function judge({ origins, claims }: Probed, diagnostics: CompilerDiagnostic[]): Finding[] {
  const located = diagnostics.map(({ line, message }) => ({ origin: origins[line - 1], message }))
  const errors = located.flatMap(({ origin, message }) =>
    origin?.role === 'code' ? { line: origin.line, message } : [],
  )
  // The innermost statement owns an error, and it is the last of those that cover the line.
  const ownerOf = (line: number): Claim | undefined =>
    claims.findLast(({ first, last }) => first <= line && line <= last)
  const answer = (claim: Claim, role: 'print' | 'compare'): string | undefined => {
    const said = located.filter(({ origin }) => origin?.role === role && origin.claim === claim)
    return said.length === 1 && said[0] ? probedType(said[0].message) : undefined
  }

  const findings = errors.filter(({ line }) => !ownerOf(line)).map(({ line, message }): Finding => [line, message])
  for (const claim of claims) {
    const problem = problemWith(claim, {
      errors: errors.filter(({ line }) => ownerOf(line) === claim).map(({ message }) => message),
      printed: answer(claim, 'print'),
      compared: answer(claim, 'compare'),
    })
    if (problem) findings.push([claim.last, problem])
  }
  return findings
}

function strayClaims(code: string, claims: Claim[]): Finding[] {
  return code.split('\n').flatMap((text, index): Finding[] => {
    const isRead = claims.some(({ last }) => last === index || last === index + 1)
    return /\/\/ ?=>/.test(text) && !isRead ? [[index + 1, 'write //=> directly after a whole statement']] : []
  })
}

/** Each example's problems. */
export async function checkTypeScript(
  examples: Example[],
  implicit: Implicit,
  compiler: Compiler,
): Promise<string[][]> {
  if (examples.length === 0) return []
  const prepared = examples.map((example, index) => {
    const error = syntaxError(example.code)
    const probed = withProbes(error ? '' : withImports(example.code, implicit(example)))
    return { example, name: `example-${index}.ts`, error, probed }
  })
  const files = Object.fromEntries(prepared.map(({ name, probed }) => [name, probed.code]))
  const { diagnostics } = await compile(files, { compiler, seconds: 600, compilerOptions: { types: ['node'] } })
  const foreign = diagnostics.find(({ file }) => !(file in files))
  if (foreign) throw new Error(`${foreign.file}:${foreign.line}: ${foreign.message}`)

  return prepared.map(({ example, name, error, probed }) => {
    const own = diagnostics.filter(({ file }) => file === name)
    const findings: Finding[] = error
      ? [[error.line, error.message]]
      : [...judge(probed, own), ...strayClaims(example.code, probed.claims)]
    return findings.sort(([a], [b]) => a - b).map(([line, problem]) => `${example.file}:${line}: ${problem}`)
  })
}
