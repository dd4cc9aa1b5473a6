// What the worker tells the page.

export const dialects = ['draft-2020', 'draft-2021', 'spec', 'extended'] as const
export type Dialect = (typeof dialects)[number]

/** The one TypeScript file that the editor holds. */
export const sourceAddress = 'file:///main.ts'

/** Lines and columns count from 1. */
export interface Finding {
  line: number
  /** Absent if the whole line is meant. */
  span?: { column: number; endLine: number; endColumn: number }
  /** A note is a shape or a revealed type. */
  severity: 'error' | 'warning' | 'note'
  message: string
}

export interface TypeScriptFindings {
  errors: (Finding & { code: number })[]
  shapes: Finding[]
}

export interface Checker {
  checkTypeScript(): Promise<TypeScriptFindings>
  checkPython(source: string, dialect: Dialect): Promise<Finding[]>
}
