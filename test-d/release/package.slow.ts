// The package as a user gets it: packed or cloned, installed outside the checkout, and without the network.

import assert from 'node:assert/strict'
import { cpSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { type Compiler, compileProject, compilers, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { type Command, type Exit, run } from '../../scripts/lib/process.js'
import { readProjectFile, root, withFolder, writeFiles } from '../../scripts/lib/project.js'

const nodenext = { module: 'nodenext' }
const bundler = { module: 'preserve', moduleResolution: 'bundler' }
const exact = { strict: true, exactOptionalPropertyTypes: true }

/** Each way to resolve modules meets each value of each other option. */
const setups = {
  'nodenext, library checked, exact optional properties': { ...nodenext, ...exact, skipLibCheck: false },
  'nodenext, not strict': { ...nodenext, strict: false, skipLibCheck: true },
  'bundler, library checked, not strict': { ...bundler, strict: false, skipLibCheck: false },
  'bundler, exact optional properties': { ...bundler, ...exact, skipLibCheck: true },
  'node16, strict': { module: 'node16', strict: true, skipLibCheck: true },
}

async function succeed(cwd: string, ...command: Command): Promise<string> {
  const { status, stdout, output } = await run(command, { cwd })
  assert.equal(status, 0, `${command.join(' ')}\n${output}`)
  return stdout
}

/** The command's dependencies, and theirs. */
const dependencies = ['iconv-lite', 'ignore', 'safer-buffer']

async function pack(folder: string, ...packages: string[]): Promise<string[]> {
  const flags = ['--ignore-scripts', '--loglevel', 'error', '--pack-destination', folder]
  const names = await succeed(root, 'npm', 'pack', ...flags, ...packages)
  return names
    .trim()
    .split('\n')
    .map((name) => join(folder, name))
}

async function install(folder: string, name: string, specifiers: string[], file = 'consumer.ts'): Promise<string> {
  const consumer = readProjectFile(`test-d/release/${file}`)
  const project = join(folder, name)
  writeFiles(project, { 'package.json': '{ "private": true }', 'esm.mts': consumer, 'commonjs.cts': consumer })
  const flags = ['--offline', '--no-audit', '--no-fund', '--cache', join(folder, 'cache')]
  await succeed(project, 'npm', 'install', ...flags, ...specifiers)
  return project
}

async function assertCompiles(
  project: string,
  compiler: Compiler,
  setup: object,
  files = ['esm.mts', 'commonjs.cts'],
): Promise<void> {
  const common = {
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    skipDefaultLibCheck: true,
    declaration: true,
    noEmit: true,
  }
  writeFiles(project, { 'tsconfig.json': JSON.stringify({ compilerOptions: { ...common, ...setup }, files }) })
  const { diagnostics } = await compileProject(project, 'tsconfig.json', { compiler })
  assert.deepEqual(diagnostics.map(formatDiagnostic), [])
}

/** Installs one of the checkout's packages. */
function link(project: string, name: string, as = name): void {
  rmSync(join(project, 'node_modules', as), { force: true })
  symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', as), 'junction')
}

const starshape = (cwd: string, ...args: string[]): Promise<Exit> =>
  run(['npx', '--offline', '--no', '--', 'starshape', ...args], { cwd, env: { NODE_PATH: '' } })

/** A repository of the files as they are now, committed or not. */
async function snapshot(folder: string): Promise<string> {
  const repository = join(folder, 'repository')
  cpSync(root, repository, {
    recursive: true,
    filter: (path) => path === root || !/^(?:\.|node_modules$)/.test(basename(path)),
  })
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((pair) => [
    '-c',
    pair,
  ])
  await succeed(repository, 'git', 'init')
  await succeed(repository, 'git', 'add', '.')
  await succeed(repository, 'git', ...settings, 'commit', '--no-verify', '--message', 'Snapshot')
  return `git+${pathToFileURL(repository)}`
}

const installedFiles = (project: string): string[] =>
  readdirSync(join(project, 'node_modules/starshape'), { recursive: true, encoding: 'utf8' }).sort()

test('the package', (t) =>
  withFolder({}, async (folder) => {
    const [tarball = '', ...others] = await pack(folder, '.', ...dependencies.map((name) => `./node_modules/${name}`))
    const project = await install(folder, 'from-tarball', [tarball, ...others])

    await t.test('holds declarations and the command, and brings only what that needs', () => {
      const rest = installedFiles(project).filter(
        (file) => /\.|LICENSE/.test(file) && !/\.d\.c?ts$|^README|^command.*\.js$/.test(file),
      )
      assert.deepEqual(rest, ['LICENSE', 'package.json'])
      const packages = readdirSync(join(project, 'node_modules')).filter((name) => !/^[.@]/.test(name))
      assert.deepEqual(packages, [...dependencies, 'starshape'])
    })
    await t.test('has a command that asks for TypeScript, and takes whichever is installed', async () => {
      writeFiles(project, {
        'python/area.py': 'def area(width: int): ...',
        'python/use.py': 'import area\narea.area("")',
      })
      const missing = await starshape(project, 'python')
      assert.match(missing.output, /^starshape needs TypeScript 7, 6 or 5.9, but none is installed here/)
      assert.equal(missing.status, 2)
      for (const name of ['typescript-5.9', 'typescript-6', 'typescript']) {
        link(project, name, 'typescript')
        const { output, status } = await starshape(project, 'python')
        assert.match(output, /^python.use.py:2: error: width must be int.*\n1 error, 0 warnings in 2 files\n$/)
        assert.equal(status, 1)
      }
      assert.match((await starshape(project, '--compiler', '6', 'python')).output, /but the one installed is 7\./)
    })
    await t.test('passes publint', async () => {
      await succeed(root, process.execPath, 'node_modules/publint/src/cli.js', 'run', tarball, '--strict')
    })
    await t.test('passes Are The Types Wrong', async () => {
      await succeed(
        root,
        process.execPath,
        'node_modules/@arethetypeswrong/cli/dist/index.js',
        tarball,
        '--no-definitely-typed',
        // These are referred to, and never required.
        ...['--exclude-entrypoints', 'tfjs/auto', 'tfjs/strict', 'numpy-ts/auto'],
      )
    })
    for (const compiler of compilers) {
      for (const [name, setup] of Object.entries(setups)) {
        // The older compilers are slow to check the library, so `.ci/run` has them do it once each.
        if (compiler !== '7' && !setup.skipLibCheck) continue
        await t.test(`works on TypeScript ${compiler}: ${name}`, () => assertCompiles(project, compiler, setup))
      }
    }
    await t.test("lets a user's library write declarations that others can use", async () => {
      const options = { ...nodenext, target: 'es2022', lib: ['es2022'], types: [], strict: true, skipLibCheck: true }
      const emitting = { ...options, declaration: true, emitDeclarationOnly: true, outDir: 'out' }
      const library = join(project, 'library')
      writeFiles(library, {
        'package.json': '{ "type": "module" }',
        'consumer.ts': readProjectFile('test-d/release/consumer.ts'),
        'out/dependent.ts': readProjectFile('test-d/release/dependent.ts'),
        'library.json': JSON.stringify({ compilerOptions: emitting, files: ['consumer.ts'] }),
        'dependent.json': JSON.stringify({
          compilerOptions: { ...options, noEmit: true },
          files: ['out/dependent.ts'],
        }),
      })
      for (const config of ['library.json', 'dependent.json']) {
        assert.deepEqual((await compileProject(library, config)).diagnostics.map(formatDiagnostic), [])
      }
    })
    await t.test('checks the array libraries once they are installed', async () => {
      const withLibraries = await install(folder, 'with-libraries', [tarball, ...others], 'libraries.ts')
      for (const name of ['@tensorflow', 'numpy-ts', 'onnxruntime-common', 'onnxruntime-web']) link(withLibraries, name)
      // The libraries' own declarations do not pass a check.
      for (const setup of Object.values(setups))
        await assertCompiles(withLibraries, '7', { ...setup, skipLibCheck: true })

      // These entries change a whole program, so each is one of its own.
      for (const entry of ['auto', 'strict']) {
        const text = readProjectFile(`test-d/release/${entry}.ts`)
        writeFiles(withLibraries, { 'entry.mts': text, 'entry.cts': text })
        for (const setup of [nodenext, bundler]) {
          await assertCompiles(withLibraries, '7', { ...setup, strict: true, skipLibCheck: true }, [
            'entry.mts',
            'entry.cts',
          ])
        }
      }
    })
    await t.test('is the same from a git URL', async () => {
      const cloned = await install(folder, 'from-git', [await snapshot(folder), ...others])
      assert.deepEqual(installedFiles(cloned), installedFiles(project))
      await assertCompiles(cloned, '7', nodenext)
      link(cloned, 'typescript')
      const cases = join(root, 'test-d/cases/python/project')
      const { output, status } = await starshape(cloned, '--markers', '--dialect', 'spec', cases)
      assert.equal(status, 0, output)
    })
  }))
