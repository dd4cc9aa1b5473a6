// Runs a chosen TypeScript compiler, capped in time and memory, and reads what it reports.

import { symlinkSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { type Command, run } from './process.js'
import { entryPoints, type Files, root, withFolder, withSlashes } from './project.js'

export const compilers = ['7', '6', '5.9'] as const
export type Compiler = (typeof compilers)[number]

export interface CompileOptions {
  /** Default 7. */
  compiler?: Compiler
  /** Default 120. */
  seconds?: number
  /** Default 3,000. */
  megabytes?: number
  /** Lets TypeScript 7 use all cores, as it does for users. Its instantiation counts are then not exact. */
  parallel?: boolean
  /** Laid over strict, bundler, es2022 and `skipLibCheck`. */
  compilerOptions?: Record<string, unknown>
}

export interface CompilerDiagnostic {
  /** A generated file's name, a path from the project's root, or '' if no file is to blame. */
  file: string
  line: number
  column: number
  code: number
  /** With its elaboration on further lines. */
  message: string
}

export interface Compilation {
  diagnostics: CompilerDiagnostic[]
  instantiations: number
  checkSeconds: number
  /** The whole run, by the clock. */
  seconds: number
  megabytes: number
}

/** The compiler ran out of time or memory, or crashed. */
export class Unfinished extends Error {}

/** Each is called by its path, since any of them may own `node_modules/.bin/tsc`. */
export function compilerCommand(compiler: Compiler): Command {
  if (compiler !== '7') return [process.execPath, join(root, `node_modules/typescript-${compiler}/lib/tsc.js`)]
  // The native program itself: stopping its Node launcher would leave it running.
  const program = process.platform === 'win32' ? 'tsc.exe' : 'tsc'
  return [join(root, `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib`, program)]
}

function cappedCommand(compiler: Compiler, megabytes: number, parallel: boolean): Command {
  const [program, ...args] = compilerCommand(compiler)
  if (compiler !== '7') return [program, `--max-old-space-size=${megabytes}`, ...args]
  const native: Command = parallel ? [program] : [program, '--singleThreaded']
  // Go has no hard limit of its own, and only Linux enforces this one.
  if (process.platform !== 'linux') return native
  return ['sh', '-c', 'ulimit -d "$0" 2>/dev/null; exec "$@"', String(megabytes * 1024), ...native]
}

function readDiagnostics(output: string, folder: string): CompilerDiagnostic[] {
  const pattern = /^(?:(\S[^\n]*?)\((\d+),(\d+)\): )?error TS(\d+): ([^\n]*(?:\n {2}[^\n]*)*)/gm
  const name = (file: string): string =>
    file.startsWith('..') ? withSlashes(relative(root, resolve(folder, file))) : file
  return [...output.replaceAll('\r\n', '\n').matchAll(pattern)].map(
    ([, file = '', line = 0, column = 0, code, message = '']) => ({
      file: name(file),
      line: Number(line),
      column: Number(column),
      code: Number(code),
      message,
    }),
  )
}

export const formatDiagnostic = ({ file, line, column, code, message }: CompilerDiagnostic): string =>
  `${file && `${file}:${line}:${column}: `}TS${code}: ${message}`

/** Compiles an existing tsconfig file, with paths reported from `folder`. Throws `Unfinished`. */
export async function compileProject(
  folder: string,
  config: string,
  { compiler = '7', seconds = 120, megabytes = 3000, parallel = false }: Omit<CompileOptions, 'compilerOptions'> = {},
): Promise<Compilation> {
  const flags = ['--project', config, '--pretty', 'false', '--extendedDiagnostics']
  const env = { GOMEMLIMIT: `${Math.floor(megabytes * 0.8)}MiB` }
  // TypeScript 7 catches SIGTERM, and finishes the file first.
  const exit = await run([...cappedCommand(compiler, megabytes, parallel), ...flags], {
    cwd: folder,
    seconds,
    env,
    killSignal: 'SIGKILL',
  })
  if (exit.timedOut) throw new Unfinished(`TypeScript ${compiler} did not finish in ${seconds} s`)

  const figure = (name: string): number => Number(exit.stdout.match(new RegExp(`^${name}: +([\\d.]+)`, 'm'))?.[1] ?? 0)
  const diagnostics = readDiagnostics(exit.stdout, folder)
  if (exit.status !== 0 && diagnostics.length === 0) {
    if (/out of memory|cannot allocate/i.test(exit.output)) {
      throw new Unfinished(`TypeScript ${compiler} needed more than ${megabytes} MB`)
    }
    const reason = exit.output.match(/^(?:\w*Error|panic|fatal error).*/m)?.[0] ?? exit.output.trim().slice(0, 200)
    throw new Unfinished(`TypeScript ${compiler} crashed: ${reason}`)
  }
  return {
    diagnostics,
    instantiations: figure('Instantiations'),
    checkSeconds: figure('Check time'),
    seconds: exit.seconds,
    megabytes: Math.round(figure('Memory used') / 1024),
  }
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
    return use(folder)
  })
}

/** Compiles generated files (see `withProject`) in one run. Throws `Unfinished`. */
export const compile = (files: Files, options: CompileOptions = {}): Promise<Compilation> =>
  withProject(files, options.compilerOptions, (folder) => compileProject(folder, 'tsconfig.json', options))

/** Compiles files of the checkout, given from its root, in one run. Throws `Unfinished`. */
export const compileFiles = (paths: readonly string[], options: CompileOptions = {}): Promise<Compilation> =>
  withProject({}, options.compilerOptions, (folder) => compileProject(folder, 'tsconfig.json', options), paths)
