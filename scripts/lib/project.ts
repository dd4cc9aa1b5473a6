// Where the project's files are.

import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { withSlashes } from '../../command/compiler/folder.js'

export { type Files, withFolder, withSlashes, writeFiles } from '../../command/compiler/folder.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const readProjectFile = (path: string): string => readFileSync(join(root, path), 'utf8')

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
