// The shape of each variable, as the compiler has it.

import { ts } from 'monaco-editor/languages/features/typescript/ts.worker.js'
import type { Identifier, Node, SourceFile, TypeChecker } from 'typescript-5.9'
import type { Finding } from '../findings.js'

const { forEachChild, isBindingElement, isIdentifier, isVariableDeclaration, TypeFormatFlags } = ts.typescript

function variablesIn(node: Node, found: Identifier[] = []): Identifier[] {
  if ((isVariableDeclaration(node) || isBindingElement(node)) && isIdentifier(node.name)) found.push(node.name)
  forEachChild(node, (child) => void variablesIn(child, found))
  return found
}

/** A named size reads as its name, without the digits that tell the sizes of two bodies apart. */
const withBareNames = (shape: string): string =>
  shape.replace(/Dim<"([^"]*)">/g, (_, name: string) => name.replace(/@\w+/g, '')).replace(/^readonly /, '')

function shapeOf(checker: TypeChecker, variable: Identifier): string | undefined {
  const shape = checker.getTypeAtLocation(variable).getProperty('shape')
  if (!shape) return undefined
  const flags = TypeFormatFlags.NoTruncation | TypeFormatFlags.InTypeAlias
  const type = checker.getTypeOfSymbolAtLocation(shape, variable)
  if ((type.isUnion() ? type.types : [type]).some(checker.isArrayType)) return 'unknown shape'
  return withBareNames(checker.typeToString(type, undefined, flags))
}

export const shapesIn = (checker: TypeChecker, file: SourceFile): Finding[] =>
  variablesIn(file).flatMap((variable): Finding[] => {
    const shape = shapeOf(checker, variable)
    const line = file.getLineAndCharacterOfPosition(variable.getStart(file)).line + 1
    return shape === undefined ? [] : [{ line, severity: 'note', message: `${variable.text}: ${shape}` }]
  })
