// Imports between the folders of types/ point one way.

import assert from 'node:assert/strict'
import { posix } from 'node:path'
import { test } from 'node:test'
import { entryPoints, projectFiles, readProjectFile } from '../scripts/lib/project.js'

/** From the ground up. A folder imports only from those on earlier lines. */
const layers = [
  ['support'],
  ['arithmetic'],
  ['syntax'],
  ['shapes'],
  ['terms'],
  ['refinements'],
  ['solver', 'functions'],
  ['annotations', 'options.d.ts'],
  ['typescript', 'python'],
  ['libraries'],
]

const importsOf = (file: string): string[] =>
  [...readProjectFile(file).matchAll(/(?:from |import\(|import )'(\.[^']*)'/g)].map(([, path]) =>
    posix.join(posix.dirname(file), path).replace(/\.js$/, '.d.ts'),
  )

const folderOf = (file: string): string => file.split('/')[1]

const layerOf = (file: string): number => layers.findIndex((names) => names.includes(folderOf(file)))

const sources = projectFiles('types', /\.d\.ts$/)

test('every folder has its layer', () => {
  assert.deepEqual(
    sources.filter((file) => layerOf(file) < 0),
    [],
  )
})

test('no file imports from above its own folder, from beside it, or from an entry point', () => {
  const pointsDown = (file: string, target: string): boolean =>
    target.startsWith('types/') && (folderOf(target) === folderOf(file) || layerOf(target) < layerOf(file))
  const upward = sources.flatMap((file) =>
    importsOf(file).flatMap((target) => (pointsDown(file, target) ? [] : [`${file} imports ${target}`])),
  )
  assert.deepEqual(upward, [])
})

test('no overlay loads index.d.ts or the Python face, by any path', () => {
  const entries = Object.values(entryPoints())
    .filter((file) => file !== 'index.d.ts')
    .flatMap((file) => [file, ...projectFiles(file.replace('.d.ts', ''), /\.d\.ts$/)])
  const loaded = new Set([...entries, ...sources.filter((file) => folderOf(file) === 'libraries')])
  for (const file of loaded) for (const target of importsOf(file)) loaded.add(target)
  assert.deepEqual(
    [...loaded].filter((file) => file === 'index.d.ts' || folderOf(file) === 'python'),
    [],
  )
})
