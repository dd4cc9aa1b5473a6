// Runs one of the checkout's TypeScript compilers on generated files or on its own.

import { mkdirSync, symlinkSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { type Compilation, type Limits, runCompiler } from '../../command/compiler/compile.js'
import type { Compiler, Installation } from '../../command/compiler/installed.js'
import type { Command } from './process.js'
import { entryPoints, type Files, root, withFolder, withSlashes } from './project.js'

export {
  type Compilation,
  type CompilerDiagnostic,
  formatDiagnostic,
  Unfinished,
} from '../../command/compiler/compile.js'
export { type Compiler, compilers } from '../../command/compiler/installed.js'

export interface CompileOptions extends Limits {
  /** Default 7. */
  compiler?: Compiler
  /** Laid over strict, bundler, es2022 and `skipLibCheck`. */
  compilerOptions?: Record<string, unknown>
}

/** Each is called by its path, since any of them may own `node_modules/.bin/tsc`. */
function installationOf(version: Compiler): Installation {
  const native = `@typescript/typescript-${process.platform}-${process.arch}/lib/tsc${process.platform === 'win32' ? '.exe' : ''}`
  const program = join(root, 'node_modules', version === '7' ? native : `typescript-${version}/lib/tsc.js`)
  return { version, program, isNative: version === '7' }
}

export function compilerCommand(compiler: Compiler): Command {
  const { program, isNative } = installationOf(compiler)
  return isNative ? [program] : [process.execPath, program]
}

/** Compiles an existing tsconfig file. Paths are from `folder`, or else from the project's root. Throws `Unfinished`. */
export async function compileProject(
  folder: string,
  config: string,
  { compiler = '7', ...limits }: Omit<CompileOptions, 'compilerOptions'> = {},
): Promise<Compilation> {
  const compilation = await runCompiler(installationOf(compiler), folder, config, limits)
  const name = (file: string): string =>
    file.startsWith('..') ? withSlashes(relative(root, resolve(folder, file))) : file
  return { ...compilation, diagnostics: compilation.diagnostics.map((found) => ({ ...found, file: name(found.file) })) }
}

/**
 * Lends a temporary project of generated files. They may import `starshape` and its entries, any file of the
 * checkout as `~/types/….js`, and the development dependencies.
 */
export function withProject<Result>(
  files: Files,
  compilerOptions: CompileOptions['compilerOptions'],
  use: (folder: string) => Promise<Result>,
  checkoutFiles: readonly string[] = [],
): Promise<Result> {
  const entries = Object.entries({ ...entryPoints(), '~/*': '*' })
  const config = {
    compilerOptions: {
      target: 'es2022',
      // numpy-ts's declarations need these three. The release test covers nodenext.
      lib: ['es2022', 'esnext.disposable'],
      module: 'preserve',
      moduleResolution: 'bundler',
      moduleDetection: 'force',
      types: [],
      typeRoots: ['installed', 'node_modules/@types'],
      strict: true,
      noEmit: true,
      noErrorTruncation: true,
      skipLibCheck: true,
      paths: Object.fromEntries(entries.map(([specifier, file]) => [specifier, [join(root, file)]])),
      ...compilerOptions,
    },
    files: [...Object.keys(files), ...checkoutFiles.map((file) => join(root, file))],
  }
  const project = { ...files, 'package.json': '{ "type": "module" }', 'tsconfig.json': JSON.stringify(config) }
  return withFolder(project, (folder) => {
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
    // `/// <reference types>` goes by folders, not by `paths`.
    mkdirSync(join(folder, 'installed'))
    symlinkSync(root, join(folder, 'installed/starshape'), 'junction')
    return use(folder)
  })
}

/** Compiles generated files (see `withProject`) in one run. Throws `Unfinished`. */
export const compile = (files: Files, options: CompileOptions = {}): Promise<Compilation> =>
  withProject(files, options.compilerOptions, (folder) => compileProject(folder, 'tsconfig.json', options))

/** Compiles files of the checkout, given from its root, in one run. Throws `Unfinished`. */
export const compileFiles = (paths: readonly string[], options: CompileOptions = {}): Promise<Compilation> =>
  withProject({}, options.compilerOptions, (folder) => compileProject(folder, 'tsconfig.json', options), paths)
