// Where the project's files are, and temporary folders beside them.

import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

/** File name -> text. */
export type Files = Record<string, string>

export const readProjectFile = (path: string): string => readFileSync(join(root, path), 'utf8')

export const withSlashes = (path: string): string => path.replaceAll(sep, '/')

/** The files under a folder of the project whose paths match, sorted and relative to the root. */
export function projectFiles(folder: string, pattern: RegExp): string[] {
  if (!existsSync(join(root, folder))) return []
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => withSlashes(join(folder, path)))
    .filter((path) => pattern.test(path))
    .sort()
}

/** The package's entry points that exist: import specifier -> declaration file. */
export function entryPoints(): Record<string, string> {
  const candidates = {
    starshape: 'index.d.ts',
    'starshape/tfjs': 'tfjs.d.ts',
    'starshape/numpy-ts': 'numpy-ts.d.ts',
    'starshape/onnxruntime': 'onnxruntime.d.ts',
  }
  return Object.fromEntries(Object.entries(candidates).filter(([, file]) => existsSync(join(root, file))))
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

const liveFolders = new Set<string>()

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true })
  liveFolders.delete(folder)
}

process.on('exit', () => liveFolders.forEach(remove))

/** Lends a new folder that holds `files`. It is removed afterwards, or when the process exits. */
export async function withFolder<Result>(files: Files, use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'starshape-')))
  liveFolders.add(folder)
  try {
    writeFiles(folder, files)
    return await use(folder)
  } finally {
    remove(folder)
  }
}
