// `starshape/tfjs/auto` and `strict`, installed as a user has them: in each kind of project, and with every name.

import assert from 'node:assert/strict'
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import ts from 'typescript-5.9'
import { compile, compileProject, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { type Files, root, withFolder, writeFiles } from '../../scripts/lib/project.js'

const scope = join(root, 'node_modules/@tensorflow')
const nodenext = { module: 'nodenext' }
const bundler = { module: 'preserve', moduleResolution: 'bundler' }

/** A copy, since the compiler can name any file that a link leads to. */
function install(folder: string, packages: string[]): void {
  for (const path of ['package.json', 'tfjs.d.ts', 'tfjs', 'types']) {
    cpSync(join(root, path), join(folder, 'node_modules/starshape', path), { recursive: true })
  }
  mkdirSync(join(folder, 'node_modules/@tensorflow'))
  for (const name of packages)
    symlinkSync(join(scope, name), join(folder, 'node_modules/@tensorflow', name), 'junction')
}

/** Each line that ends in `// E: words` must have an error with those words, and no other may have one. */
async function assertMarked(folder: string, files: Files, options: object): Promise<void> {
  const common = { target: 'es2022', lib: ['es2022', 'dom'], types: [], skipLibCheck: true, noEmit: true }
  const config = { compilerOptions: { ...common, ...options }, files: Object.keys(files) }
  writeFiles(folder, { ...files, 'tsconfig.json': JSON.stringify(config) })
  const { diagnostics } = await compileProject(folder, 'tsconfig.json')
  const marked = Object.entries(files).flatMap(([file, text]) =>
    text.split('\n').flatMap(
      (line, index) =>
        line
          .match(/\/\/ E: (.*)/)
          ?.slice(1)
          .map((says) => `${file}:${index + 1}: ${says}`) ?? [],
    ),
  )
  const found = diagnostics.map((diagnostic) => {
    const place = `${diagnostic.file}:${diagnostic.line}: `
    const says = (marker: string) => marker.startsWith(place) && diagnostic.message.includes(marker.slice(place.length))
    return marked.find(says) ?? formatDiagnostic(diagnostic)
  })
  assert.deepEqual(found.sort(), marked.sort())
}

const program = (from: string): string => `import * as tf from '${from}'
export const x = tf.zeros([2, 3])
export const loose = tf.reshape(x, JSON.parse('[6]'))
export const weights = tf.variable(x)
export const total = tf.sum(x, undefined, true)
tf.matMul(x, x) // E: the inner sizes 3 and 2 differ
`

const typed = `export const project = (rows: tf.Tensor2D, all: tf.Tensor) => tf.add(tf.matMul(rows, x), all)
export const whole = <T extends tf.Tensor>(values: T) => tf.cast(values, 'int32')
export const ranked = <R extends tf.Rank>(values: tf.Tensor<R>) => tf.relu(values)
export const cube: tf.Tensor3D = x // E: not assignable`

const auto = '/// <reference types="starshape/tfjs/auto" />\n'

test('with the whole library', (t) =>
  withFolder({}, async (folder) => {
    install(folder, readdirSync(scope))
    const source = `${program('@tensorflow/tfjs')}${typed}\nx.sum(2) // E: out of range`
    await t.test('under nodenext, in both kinds of module, writing declarations', () =>
      assertMarked(
        folder,
        { 'esm.mts': auto + source, 'commonjs.cts': source },
        { ...nodenext, strict: true, declaration: true },
      ),
    )
    await t.test('from tsconfig.json, without strict', () =>
      assertMarked(folder, { 'main.ts': source }, { ...bundler, strict: false, types: ['starshape/tfjs/auto'] }),
    )
    await t.test('in JavaScript, through -node', () => {
      writeFiles(folder, {
        'node_modules/@tensorflow/tfjs-node/package.json': '{ "main": "index.js" }',
        'node_modules/@tensorflow/tfjs-node/index.d.ts': "export * from '@tensorflow/tfjs'",
      })
      const files = {
        'esm.mjs': `${auto}${program('@tensorflow/tfjs-node')}/** @param {tf.Tensor2D} rows */
          export const wrong = (rows) => rows.sum(2) // E: out of range`,
        'commonjs.cjs': `const tf = require('@tensorflow/tfjs-node')\ntf.ones([2]).reshape([3]) // E: cannot reshape`,
      }
      return assertMarked(folder, files, { ...nodenext, strict: false, allowJs: true, checkJs: true })
    })
    await t.test('a signature can be named in declarations, with no other entry', () => {
      const text = `import type { Define } from 'starshape/tfjs'
        declare const def: Define
        export const same = def('(x: Tensor[N]) -> Tensor[N]', (x) => x)
        export const twice = def('(f: Callable[[T], T]) -> Callable[[T], T]', (f) => (x) => f(f(x)))`
      return assertMarked(folder, { 'main.ts': text }, { ...bundler, strict: true, declaration: true })
    })
    await t.test('strict', () => {
      const text = `import * as tf from '@tensorflow/tfjs'
        import type { Tensor } from 'starshape/tfjs'
        export const error = (guess: Tensor<[32, 1]>) => guess.sub(tf.zeros([32])) // E: grows both
        tf.sub(tf.zeros([32, 1]), tf.zeros([32])) // E: grows both
        export const join = <N extends number, M extends number>(a: Tensor<[N, 3]>, b: Tensor<[M, 3]>) => {
          tf.concat([a, b])
          tf.stack([a, b]) // E: \${N}
        }`
      return assertMarked(folder, { 'main.ts': text }, { ...bundler, strict: true, types: ['starshape/tfjs/strict'] })
    })
  }))

test('with tfjs-core alone', () =>
  withFolder({}, (folder) => {
    install(folder, ['tfjs-core'])
    const source = `${auto}${program('@tensorflow/tfjs-core')}${typed}\nx.add(1) // E: 'add' does not exist`
    return assertMarked(folder, { 'main.ts': source }, { ...bundler, strict: true })
  }))

test('every name of the library is still a type or a value, and none that gives a tensor is left out', () => {
  const packages = ['@tensorflow/tfjs-core', '@tensorflow/tfjs-layers']
  const options = { module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] }
  const compiled = ts.createProgram([join(root, 'tfjs/auto.d.ts')], options)
  const checker = compiled.getTypeChecker()
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const meanings = (module: ts.Symbol | undefined, prefix = ''): string[] =>
    (module ? checker.getExportsOfModule(module) : assert.fail('no module')).flatMap((symbol) => {
      const target = resolved(symbol)
      const members =
        prefix === '' && target.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(target).getProperties() : []
      return [
        ...(target.flags & ts.SymbolFlags.Type ? [`type ${prefix}${symbol.name}`] : []),
        ...(prefix === '' && target.flags & ts.SymbolFlags.Value ? [`value ${symbol.name}`] : []),
        ...members.map(({ name }) => `value ${symbol.name}.${name}`),
        ...(prefix === '' && target.flags & ts.SymbolFlags.Module ? meanings(target, `${symbol.name}.`) : []),
      ]
    })

  for (const name of packages) {
    const file = compiled.getSourceFiles().find(({ fileName }) => fileName.endsWith(`${name}/dist/index.d.ts`))
    const library = file && checker.getSymbolAtLocation(file)
    const declared = checker.getAmbientModules().find((module) => module.name === `"${name}"`)
    const kept = new Set(meanings(declared))
    assert.deepEqual(
      meanings(library).filter((meaning) => !kept.has(meaning)),
      [],
    )

    const givesPlainTensor = (symbol: ts.Symbol): boolean =>
      checker
        .getTypeOfSymbol(resolved(symbol))
        .getCallSignatures()
        .some((call) =>
          (checker.getBaseConstraintOfType(call.getReturnType()) ?? call.getReturnType()).getProperty('rankType'),
        )
    const passedThrough = checker
      .getExportsOfModule(declared as ts.Symbol)
      .filter((symbol) => !symbol.declarations?.[0].getSourceFile().fileName.includes('/auto/'))
    assert.deepEqual(
      passedThrough.filter(givesPlainTensor).map(({ name }) => name),
      name.endsWith('core') ? ['keep'] : [],
    )
  }
})

test('each function takes all that the library says it takes', async () => {
  const source = `import type * as library from '@tensorflow/tfjs-core'
    import type { Shaped } from 'starshape/tfjs'
    type Narrower<Plain, Checked> = {
      [Name in keyof Plain & keyof Checked]: [Plain[Name], Checked[Name]] extends [(...args: infer Theirs) => unknown, (...args: infer Ours) => unknown]
        ? Theirs extends Ours ? never : Name
        : never
    }[keyof Plain & keyof Checked]
    type Plain = typeof library
    type Namespace = 'browser' | 'fused' | 'image' | 'linalg' | 'losses' | 'math' | 'signal' | 'sparse' | 'spectral' | 'string'
    declare const narrower: Narrower<Plain, Shaped<Plain>> | { [Name in Namespace]: Narrower<Plain[Name], Shaped<Plain>[Name]> }[Namespace]
    // The parameter of a gradient's callback is a type parameter, which is at its bound here.
    export const none: never[] = [narrower as Exclude<typeof narrower, 'grad' | 'grads' | 'valueAndGrad' | 'valueAndGrads'>]
    type Lost<Checked> = { [Name in keyof Checked]: Checked[Name] extends (...args: any) => infer Result ? [Result] extends [never] ? Name : never : never }[keyof Checked]
    export const lost: never[] = [null! as Lost<Shaped<Plain>> | { [Name in Namespace]: Lost<Shaped<Plain>[Name]> }[Namespace]]`
  const { diagnostics } = await compile({ 'main.ts': source }, { compilerOptions: { lib: ['es2022', 'dom'] } })
  assert.deepEqual(diagnostics.map(formatDiagnostic), [])
})
