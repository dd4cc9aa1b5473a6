// The package as a user gets it: packed or cloned, installed outside the checkout, and without the network.

import assert from 'node:assert/strict'
import { cpSync, readdirSync, symlinkSync } from 'node:fs'
import { basename, join } from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { type Compiler, compileProject, compilers, formatDiagnostic } from '../../scripts/lib/compiler.js'
import { type Command, run } from '../../scripts/lib/process.js'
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

async function install(folder: string, name: string, specifier: string, file = 'consumer.ts'): Promise<string> {
  const consumer = readProjectFile(`test-d/release/${file}`)
  const project = join(folder, name)
  writeFiles(project, { 'package.json': '{ "private": true }', 'esm.mts': consumer, 'commonjs.cts': consumer })
  const flags = ['--offline', '--no-audit', '--no-fund', '--cache', join(folder, 'cache')]
  await succeed(project, 'npm', 'install', ...flags, specifier)
  return project
}

async function assertCompiles(project: string, compiler: Compiler, setup: object): Promise<void> {
  const common = {
    target: 'es2022',
    lib: ['es2022'],
    types: [],
    skipDefaultLibCheck: true,
    declaration: true,
    noEmit: true,
  }
  writeFiles(project, { 'tsconfig.json': JSON.stringify({ compilerOptions: { ...common, ...setup } }) })
  const { diagnostics } = await compileProject(project, 'tsconfig.json', { compiler })
  assert.deepEqual(diagnostics.map(formatDiagnostic), [])
}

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
    const packed = await succeed(root, 'npm', 'pack', '--loglevel', 'error', '--pack-destination', folder)
    const tarball = join(folder, packed.trim())
    const project = await install(folder, 'from-tarball', tarball)

    await t.test('holds declarations only, and brings nothing with it', () => {
      const others = installedFiles(project).filter(
        (file) => /\.|LICENSE/.test(file) && !/\.d\.c?ts$|^README/.test(file),
      )
      assert.deepEqual(others, ['LICENSE', 'package.json'])
      const packages = readdirSync(join(project, 'node_modules')).filter((name) => !/^[.@]/.test(name))
      assert.deepEqual(packages, ['starshape'])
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
      const withLibraries = await install(folder, 'with-libraries', tarball, 'libraries.ts')
      for (const name of ['@tensorflow', 'numpy-ts']) {
        symlinkSync(join(root, 'node_modules', name), join(withLibraries, 'node_modules', name), 'junction')
      }
      // The libraries' own declarations do not pass a check.
      for (const setup of Object.values(setups))
        await assertCompiles(withLibraries, '7', { ...setup, skipLibCheck: true })
    })
    await t.test('is the same from a git URL', async () => {
      const cloned = await install(folder, 'from-git', await snapshot(folder))
      assert.deepEqual(installedFiles(cloned), installedFiles(project))
      await assertCompiles(cloned, '7', nodenext)
    })
  }))
