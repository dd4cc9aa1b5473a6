// Monaco's TypeScript worker, which also finds starshape and tfjs, and answers the page's two questions.

import library from 'virtual:library'
import { initialize, TypeScriptWorker } from 'monaco-editor/languages/features/typescript/ts.worker.js'
import type { Program } from 'typescript-5.9'
import { type Checker, type Dialect, type Finding, sourceAddress, type TypeScriptFindings } from '../findings.js'
import { errorsIn } from './errors.js'
import { checkOf, findingsOfCheck } from './python.js'
import { shapesIn } from './shapes.js'

const pythonAddress = 'file:///python.ts'

class StarshapeWorker extends TypeScriptWorker implements Checker {
  /** The program has one root, so Python is checked without reading tfjs. */
  private root: string = sourceAddress
  private pythonCheck = ''

  override getScriptFileNames(): string[] {
    return [this.root]
  }

  override getScriptVersion(file: string): string {
    return file === pythonAddress ? this.pythonCheck : super.getScriptVersion(file)
  }

  override _getScriptText(file: string): string | undefined {
    if (file === pythonAddress) return this.pythonCheck
    return Object.hasOwn(library, file) ? library[file] : super._getScriptText(file)
  }

  private programOf(root: string): Program {
    this.root = root
    const program = this.getLanguageService().getProgram()
    if (!program) throw new Error('the compiler made no program')
    return program
  }

  async checkTypeScript(): Promise<TypeScriptFindings> {
    const program = this.programOf(sourceAddress)
    const file = program.getSourceFile(sourceAddress)
    if (!file) throw new Error('the compiler has not got the source')
    return { errors: errorsIn(program, file), shapes: shapesIn(program.getTypeChecker(), file) }
  }

  async checkPython(source: string, dialect: Dialect): Promise<Finding[]> {
    this.pythonCheck = checkOf(source)
    const program = this.programOf(pythonAddress)
    const file = program.getSourceFile(pythonAddress)
    if (!file) throw new Error('the compiler has not got the source')
    return findingsOfCheck(program.getTypeChecker(), file, dialect)
  }
}

// The first message only wakes the worker.
self.onmessage = (): void => initialize((context, settings) => new StarshapeWorker(context, settings))
