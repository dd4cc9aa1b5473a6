// The modules that come without declarations.

declare module 'virtual:library' {
  /** From a file's address to its text. */
  const files: Record<string, string>
  export default files
}

declare module 'monaco-editor/editor/editor.worker.js'

declare module 'monaco-editor/languages/features/typescript/ts.worker.js' {
  import type TypeScript from 'typescript-5.9'

  export const ts: { typescript: typeof TypeScript }

  export class TypeScriptWorker {
    constructor(context: unknown, settings: unknown)
    getLanguageService(): TypeScript.LanguageService
    getScriptFileNames(): string[]
    getScriptVersion(file: string): string
    _getScriptText(file: string): string | undefined
  }

  export function initialize(create: (context: unknown, settings: unknown) => TypeScriptWorker): void
}
