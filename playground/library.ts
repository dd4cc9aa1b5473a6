// The declarations that the compiler in the browser reads, as the module `virtual:library`.

import { readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript-5.9'
import type { Plugin } from 'vite'

const root = fileURLToPath(new URL('..', import.meta.url))

const entries = ['index.d.ts', 'tfjs.d.ts', 'tfjs/auto.d.ts', 'tfjs/strict.d.ts']
const packages = ['@tensorflow/tfjs', '@tensorflow/tfjs-core']

/** Where a file stands in a project that has installed starshape. */
function installedPath(file: string): string {
  const path = relative(root, file).replaceAll(sep, '/')
  const start = path.indexOf('node_modules/')
  return `file:///${start < 0 ? `node_modules/starshape/${path}` : path.slice(start)}`
}

function readLibrary(): Record<string, string> {
  const options: ts.CompilerOptions = { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] }
  const host = ts.createCompilerHost(options)
  const files: Record<string, string> = {
    'file:///solved.ts': readFileSync(join(root, 'docs/puzzles/solved.ts'), 'utf8'),
  }
  // All that the compiler reads here, package.json files too, is what it will need there.
  host.readFile = (file: string): string | undefined => {
    const text = ts.sys.readFile(file)
    if (text !== undefined) files[installedPath(file)] = text
    return text
  }
  const roots = [...entries, ...packages.map((name) => `node_modules/${name}/dist/index.d.ts`)]
  for (const manifest of ['', ...packages.map((name) => `node_modules/${name}`)]) {
    host.readFile(join(root, manifest, 'package.json'))
  }
  ts.createProgram({ rootNames: roots.map((path) => join(root, path)), options, host })
  return files
}

export const libraryPlugin = (): Plugin => ({
  name: 'library',
  resolveId: (id: string) => (id === 'virtual:library' ? '\0library' : undefined),
  load: (id: string) =>
    id === '\0library' ? `export default JSON.parse(${JSON.stringify(JSON.stringify(readLibrary()))})` : undefined,
})
