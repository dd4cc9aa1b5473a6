// Each supported version of numpy-ts: its names and parameters are all kept, and the cases and examples hold for it.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { compile, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { readProjectFile, root } from '../../scripts/lib/project.js'
import { mismatches } from '../../scripts/test/cases.js'
import { versions } from '../differential/numpy-ts/versions.js'

/** Each constant is an error that lists the names at fault. */
const comparison = (exported: string[]): string => `
import type * as plain from 'numpy-ts/node'
import * as auto from 'numpy-ts'
import type { Shaped } from 'starshape/numpy-ts'
import type { Functions, Methods, Namespaces } from '${root}/types/libraries/numpy-ts/tables.js'
import type { ${exported.map((name) => `${name} as _${name}`).join(', ')} } from 'numpy-ts'

type Plain = typeof plain
type Overlay = Shaped<Plain>
type None<Names> = [Names] extends [never] ? true : Names
type Is<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

const missing: None<Exclude<keyof Plain, keyof typeof auto>> = true
const unshaped: None<{ [Name in keyof Plain]: Is<Overlay[Name], (typeof auto)[Name]> extends true ? never : Name }[Exclude<keyof Plain, 'NDArray' | 'NDArrayCore'>]> = true
const invented: None<Exclude<keyof Functions<false>, keyof Plain> | Exclude<keyof Methods<false>, keyof plain.NDArray>> = true

type GivesArray<Member> = Member extends (...args: never) => infer Result ? Extract<Result extends (infer Item)[] ? Item : Result, plain.NDArrayCore> : never
type WithoutRule<Library, Covered> = { [Name in keyof Library]: [GivesArray<Library[Name]>] extends [never] ? never : Name }[Exclude<keyof Library, keyof Covered | number | symbol>]
const methods: None<Exclude<WithoutRule<plain.NDArray, Methods<false>>, 'copy' | 'data'>> = true
const spaces: None<Exclude<{ [Space in keyof Namespaces<false>]: WithoutRule<Plain[Space], Namespaces<false>[Space]> }[keyof Namespaces<false>], 'tensorinv' | 'tensorsolve'>> = true

type Refused<Library, Ours> = { [Name in keyof Library & keyof Ours]: Library[Name] extends (...args: infer Args) => unknown ? Ours[Name] extends (...args: infer Taken) => unknown ? Args extends Taken ? never : Name : Name : never }[keyof Library & keyof Ours]
const refused: None<Refused<Plain, Functions<false>> | { [Space in keyof Namespaces<false>]: Refused<Plain[Space], Namespaces<false>[Space]> }[keyof Namespaces<false>]> = true
`

/** Only 1.7 has these forms. */
const generic = `
import * as np from 'numpy-ts'
import type * as plain from 'numpy-ts/node'
const single: np.NDArray<'float32'> = np.zeros<'float32'>([2], 'float32').add(1)
const own: plain.NDArray<'float32'> = np.zeros([2], 'float32')
const clash: np.NDArray<'int32'> = single.sqrt() // E: float32 int32
const flip = <D extends np.DType>(x: np.NDArray<D>): np.NDArray<D> => np.negative(x).T
const total: bigint = np.ones([2], 'int64').sum()
let counts = np.zeros([2])
counts = np.zeros([2], 'int32') // E: int32`

/** For 1.4, whose own types let a variable change its data type. */
const untracked = `
import * as np from 'numpy-ts'
let labels = np.zeros([2])
labels = np.ones([2, 3]).argmin(1)
const total: number = np.ones([2], 'int64').sum()`

/** The names in the library's export statements and declarations, types among them. */
function exportedBy(folder: string): string[] {
  const text = readProjectFile(`node_modules/${folder}/dist/types/index.d.ts`)
  const listed = [...text.matchAll(/^export (?:type )?\{(.*?)\}/gm)].flatMap(
    ([, list]) => list.match(/\w+(?=\s*(,|$))/g) ?? [],
  )
  const declared = [...text.matchAll(/^export (?:declare )?(?:type|interface|function|const) (\w+)/gm)].map(
    ([, name]) => name,
  )
  return [...new Set([...listed, ...declared])]
}

const cases = 'test-d/cases/typescript'
const withStrict = (text: string): string =>
  text
    .replace('Shaped<typeof numpy>', 'Shaped<typeof numpy, { strict: true }>')
    .replace('as Define', 'as Define<{ strict: true }>')

for (const { name, folder, compilerOptions } of versions) {
  test(`the cases, the examples under strict, and the names of numpy-ts ${name}`, async () => {
    const exported = exportedBy(folder)
    assert.ok(exported.length > 400)
    const marked = [
      'expect.ts',
      'right/numpy_ts_quirks.ts',
      'dtypes/numpy_ts.ts',
      'dtypes/numpy_ts_rules.ts',
      'numpy-ts-auto/one_world.ts',
    ]
    const files: Record<string, string> = {
      ...Object.fromEntries(
        marked.map((file) => [file, readProjectFile(`${cases}/${file}`).replace(/^\/\/\/ <reference.*/, '')]),
      ),
      'auto.ts': `/// <reference path="${root}/numpy-ts/auto.d.ts" />`,
      'names.ts': comparison(exported),
      'version.ts': name === '1.4' ? untracked : generic,
      'k-means.ts': withStrict(readProjectFile('examples/k-means.ts')),
      'least-squares.ts': withStrict(readProjectFile('examples/least-squares.ts')),
    }
    const lib = ['es2022', 'esnext.disposable', 'dom']
    const { diagnostics } = await compile(files, { compilerOptions: { ...compilerOptions, lib }, seconds: 600 })
    assert.deepEqual(
      [
        ...Object.entries(files).flatMap(([file, text]) => mismatches(file, text, diagnostics)),
        ...diagnostics.filter(({ file }) => !(file in files)).map(formatDiagnostic),
      ],
      [],
    )
  })
}
