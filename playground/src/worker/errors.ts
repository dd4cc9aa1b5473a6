// The compiler's errors in a TypeScript source.

import { ts } from 'monaco-editor/languages/features/typescript/ts.worker.js'
import type { Program, SourceFile } from 'typescript-5.9'
import type { TypeScriptFindings } from '../findings.js'

export function errorsIn(program: Program, file: SourceFile): TypeScriptFindings['errors'] {
  const unreadable = program.getSyntacticDiagnostics(file)
  const diagnostics = unreadable.length > 0 ? unreadable : program.getSemanticDiagnostics(file)
  return diagnostics.map(({ start = 0, length = 0, code, messageText }) => {
    const from = file.getLineAndCharacterOfPosition(start)
    const to = file.getLineAndCharacterOfPosition(start + length)
    return {
      line: from.line + 1,
      span: { column: from.character + 1, endLine: to.line + 1, endColumn: to.character + 1 },
      severity: 'error',
      code,
      message: ts.typescript.flattenDiagnosticMessageText(messageText, '\n'),
    }
  })
}
