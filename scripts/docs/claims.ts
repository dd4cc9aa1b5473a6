// Reads the `//=>` claims of a TypeScript example, and adds lines that make the compiler answer them.

import ts from 'typescript-5.9'
import { probeOf } from '../lib/evaluate.js'

export interface Claim {
  /** What follows `//=>`. */
  text: string
  /** The lines of the statement that it is about. */
  first: number
  last: number
}

/** Where a line of the generated file comes from. */
export type Origin = { role: 'code'; line: number } | { role: 'print' | 'compare'; claim: Claim }

export interface Probed {
  code: string
  origins: Origin[]
  claims: Claim[]
}

/** A claim follows its statement at once, and goes on over comment lines that are indented. */
const claimComment = /^[ \t]*\n?[ \t]*\/\/=>(.*(?:\n[ \t]*\/\/ {2}.*)*)/

const parse = (code: string): ts.SourceFile => ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true)

function nodesIn(node: ts.Node): ts.Node[] {
  const nodes = [node]
  node.forEachChild((child) => void nodes.push(...nodesIn(child)))
  return nodes
}

/** One syntax error would keep the compiler from checking any example. */
export function syntaxError(code: string): { line: number; message: string } | undefined {
  const [error] = ts.transpileModule(code, { reportDiagnostics: true }).diagnostics ?? []
  if (!error) return undefined
  const line = code.slice(0, error.start).split('\n').length
  return { line, message: ts.flattenDiagnosticMessageText(error.messageText, ' ') }
}

const declaresType = (node: ts.Node): boolean =>
  ts.isImportSpecifier(node) ||
  ts.isTypeAliasDeclaration(node) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isClassDeclaration(node)

/** The names in the code, and among `others`, that it neither declares as types nor imports. */
export function freeNames(code: string, others: string[]): Set<string> {
  const identifiers = nodesIn(parse(code)).filter(ts.isIdentifier)
  const names = new Set([...identifiers.map(({ text }) => text), ...others])
  for (const identifier of identifiers) {
    const { parent } = identifier
    if (declaresType(parent) && ts.getNameOfDeclaration(parent as ts.Declaration) === identifier)
      names.delete(identifier.text)
  }
  return names
}

/** The type that a statement's claim is about. An expression is first given the name `value`. */
function subjectOf(statement: ts.Node, value: string): string | undefined {
  if (ts.isExpressionStatement(statement)) return `typeof ${value}`
  if (ts.isTypeAliasDeclaration(statement)) return statement.name.text
  const name = ts.isVariableStatement(statement) ? statement.declarationList.declarations.at(-1)?.name : undefined
  return name && ts.isIdentifier(name) ? `typeof ${name.text}` : undefined
}

/** For a claimed error, a `Fail`'s message; for a claimed type, whether the subject is identical to it. */
function comparisonFor(subject: string, claimed: string): string | undefined {
  if (claimed.startsWith('error:')) return `${subject} extends { code: string; message: infer $ } ? $ : false`
  if (syntaxError(`type $ = (${claimed})`)) return undefined
  return `(<$>() => $ extends ${subject} ? 1 : 2) extends (<$>() => $ extends (${claimed}) ? 1 : 2) ? true : false`
}

/** Text to put in at a position: within the line, or as a line of its own that has an origin. */
interface Insertion {
  position: number
  text: string
  origin?: Origin
}

function insertionsFor(statement: ts.Node, claim: Claim): Insertion[] {
  const value = `$value${statement.end}`
  const subject = subjectOf(statement, value)
  if (subject === undefined) return []
  const probe = (role: 'print' | 'compare', type: string): Insertion => ({
    position: statement.end,
    text: probeOf(type, `$${role}${statement.end}`),
    origin: { role, claim },
  })
  const comparison = comparisonFor(subject, claim.text)
  return [
    ...(ts.isExpressionStatement(statement) ? [{ position: statement.getStart(), text: `const ${value} = ` }] : []),
    probe('print', subject),
    ...(comparison ? [probe('compare', comparison)] : []),
  ]
}

export function withProbes(code: string): Probed {
  const source = parse(code)
  const lineAt = (position: number): number => source.getLineAndCharacterOfPosition(position).line + 1
  const claims: Claim[] = []
  const insertions: Insertion[] = []
  for (const node of nodesIn(source)) {
    if (!ts.isStatement(node) || !(ts.isSourceFile(node.parent) || ts.isBlock(node.parent))) continue
    const comment = code.slice(node.end).match(claimComment)?.[1]
    if (comment === undefined) continue
    const claim = {
      text: comment.replace(/\n[ \t]*\/\/ +/g, ' ').trim(),
      first: lineAt(node.getStart()),
      last: lineAt(node.end),
    }
    claims.push(claim)
    insertions.push(...insertionsFor(node, claim))
  }

  const probed: Probed = { code: '', origins: [{ role: 'code', line: 1 }], claims }
  let copied = 0
  const copyTo = (position: number): void => {
    probed.code += code.slice(copied, position)
    for (let line = lineAt(copied) + 1; line <= lineAt(position); line++) probed.origins.push({ role: 'code', line })
    copied = position
  }
  for (const { position, text, origin } of insertions.sort((a, b) => a.position - b.position)) {
    copyTo(position)
    probed.code += origin ? `\n${text}\n` : text
    if (origin) probed.origins.push(origin, { role: 'code', line: lineAt(position) })
  }
  copyTo(code.length)
  return probed
}
