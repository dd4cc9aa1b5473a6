// What a declaration file exports, as the compiler sees it.

import { join, relative } from 'node:path'
import ts from 'typescript-5.9'
import { root, withSlashes } from './project.js'

export interface Export {
  name: string
  /** Where it is declared. */
  file: string
  hasExample: boolean
}

/** File -> its exports, by name. Paths are from the project's root. */
export function exportsOf(files: readonly string[]): Map<string, Export[]> {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] }
  const program = ts.createProgram(
    files.map((file) => join(root, file)),
    options,
  )
  const checker = program.getTypeChecker()

  const describe = (symbol: ts.Symbol): Export => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return {
      name: symbol.name,
      file: withSlashes(relative(root, target.declarations?.[0]?.getSourceFile().fileName ?? root)),
      hasExample: target.getJsDocTags().some((tag) => tag.name === 'example'),
    }
  }
  const exportsIn = (file: string): Export[] => {
    const source = program.getSourceFile(join(root, file))
    const module = source && checker.getSymbolAtLocation(source)
    const symbols = module ? checker.getExportsOfModule(module) : []
    return symbols.map(describe).sort((a, b) => (a.name < b.name ? -1 : 1))
  }
  return new Map(files.map((file) => [file, exportsIn(file)]))
}
