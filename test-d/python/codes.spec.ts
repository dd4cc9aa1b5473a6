// The table of codes in docs/python.md names every code that types/ can give, and no other.

import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'node:test'
import ts from 'typescript-5.9'
import { readProjectFile } from '../../scripts/lib/project.js'

const sources = readdirSync(new URL('../../types', import.meta.url), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.d.ts'))
  .map((path) => ts.createSourceFile(path, readProjectFile(`types/${path}`), ts.ScriptTarget.Latest))

function nodesIn(node: ts.Node, nodes: ts.Node[] = []): ts.Node[] {
  nodes.push(node)
  node.forEachChild((child) => void nodesIn(child, nodes))
  return nodes
}

type Declaration = ts.TypeAliasDeclaration | ts.InterfaceDeclaration
const declares = (node: ts.Node): node is Declaration =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)

/** The types that a file declares or imports, by name. */
function typesIn(source: ts.SourceFile): Map<string, Declaration> {
  const imported = source.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier, importClause }) => {
    const path = join(dirname(source.fileName), (moduleSpecifier as ts.StringLiteral).text.replace(/js$/, 'd.ts'))
    const names = importClause
      ? nodesIn(importClause)
          .filter(ts.isIdentifier)
          .map(({ text }) => text)
      : []
    const { statements = [] } = sources.find(({ fileName }) => join(fileName) === path) ?? {}
    return [...statements].filter(declares).filter(({ name }) => names.includes(name.text))
  })
  return new Map([...imported, ...source.statements.filter(declares)].map((type) => [type.name.text, type]))
}

function literalsOf(type: ts.TypeNode | undefined): string[] {
  if (!type) return []
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(literalsOf)
  if (ts.isConditionalTypeNode(type)) return [type.trueType, type.falseType].flatMap(literalsOf)
  return ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal) ? [type.literal.text] : []
}

/** Each type that takes a code calls that parameter `Code`. */
function codesIn(source: ts.SourceFile): string[] {
  const types = typesIn(source)
  return nodesIn(source)
    .filter(ts.isTypeReferenceNode)
    .flatMap(({ typeName, typeArguments }) => {
      const parameters = ts.isIdentifier(typeName) ? types.get(typeName.text)?.typeParameters : undefined
      return literalsOf(typeArguments?.[parameters?.findIndex(({ name }) => name.text === 'Code') ?? -1])
    })
}

test('docs/python.md lists exactly the codes in use', () => {
  // `erased` only marks a call whose arguments the compiler made `any`, and is never reported.
  const used = sources.flatMap(codesIn).filter((code) => code !== 'erased')
  const section = readProjectFile('docs/python.md').split('## Codes')[1] ?? ''
  const listed = [...section.matchAll(/^\| `([a-z-]+)`/gm)].map(([, code]) => code)
  assert.deepEqual(listed.sort(), [...new Set(used)].sort())
})
