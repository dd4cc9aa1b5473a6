// The two supported versions of numpy-ts, at run time and for the compiler.

import { join } from 'node:path'
import * as older from 'numpy-ts'
import * as newer from 'numpy-ts-1.7'
import { entryPoints, root } from '../../../scripts/lib/project.js'
import type { Library } from '../library-harness.js'

export interface Version extends Library {
  name: string
  /** Its folder in node_modules. */
  folder: string
  /** They make `numpy-ts` mean this version. */
  compilerOptions: Record<string, unknown>
}

function versionOf(name: string, folder: string, np: typeof older | typeof newer): Version {
  const describe = (value: unknown): string => {
    if (Array.isArray(value)) return `[${value.map(describe).join(', ')}]`
    if (value instanceof np.Complex) return 'Complex'
    if (typeof value !== 'object' || value === null) return typeof value
    if (!(value instanceof np.NDArrayCore))
      return `{ ${Object.entries(value)
        .map(([key, each]) => `${key}: ${describe(each)}; `)
        .join('')}}`
    const sizes = value.shape.map((size) => (Number.isInteger(size) ? size : -1))
    return `${value instanceof np.NDArray ? 'NDArray' : 'NDArrayCore'}<[${sizes.join(', ')}], "${value.dtype}">`
  }
  const declarations = `node_modules/${folder}/dist/types/index.d.ts`
  const paths = Object.entries({ ...entryPoints(), 'numpy-ts': declarations, 'numpy-ts/node': declarations })
  return {
    name,
    folder,
    compilerOptions: { paths: Object.fromEntries(paths.map(([specifier, file]) => [specifier, [join(root, file)]])) },
    prelude: `import type { Complex } from 'numpy-ts'
      import type { DType, NDArray, NDArrayCore, Shaped } from 'starshape/numpy-ts'
      declare const np: Shaped<typeof import('numpy-ts')>`,
    scope: { np },
    describe,
    refusals: /numpy-ts|named twice|ragged/,
  }
}

export const versions = [versionOf('1.4', 'numpy-ts', older), versionOf('1.7', 'numpy-ts-1.7', newer)]
