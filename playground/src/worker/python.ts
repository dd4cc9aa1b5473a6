// Hands a Python source to `Check`, and reads its diagnostics back. No rule of Python lives here.

import type { SourceFile, Type, TypeChecker, TypeReference } from 'typescript-5.9'
import { type Dialect, dialects, type Finding } from '../findings.js'

/** One alias for each dialect, in their order, after the import. The compiler works out only those that are read. */
export const checkOf = (source: string): string =>
  [
    "import type { Check } from 'starshape'",
    ...dialects.map((dialect, index) => `type $${index} = Check<${JSON.stringify(source)}, { dialect: '${dialect}' }>`),
  ].join('\n')

function literalField(checker: TypeChecker, type: Type, name: string): unknown {
  const field = type.getProperty(name)
  const value = field && checker.getTypeOfSymbol(field)
  return value?.isLiteral() ? value.value : undefined
}

export function findingsOfCheck(checker: TypeChecker, file: SourceFile, dialect: Dialect): Finding[] {
  const result = checker.getTypeAtLocation(file.statements[1 + dialects.indexOf(dialect)])
  if (!checker.isTupleType(result)) {
    throw new Error(String(literalField(checker, result, 'message') ?? 'the source is too much for it'))
  }
  return checker.getTypeArguments(result as TypeReference).map((diagnostic) => ({
    line: Number(literalField(checker, diagnostic, 'line')),
    severity: literalField(checker, diagnostic, 'severity') as Finding['severity'],
    message: String(literalField(checker, diagnostic, 'message')),
  }))
}
