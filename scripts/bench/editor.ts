// How long TypeScript 7's language server takes to check a model of 500 lines after a keystroke.

import { type Benchmark, measure, Skipped, sideBySide, times } from '../lib/benchmark.js'
import { withEditor } from '../lib/editor.js'
import { withPlainTypes } from '../lib/plain-types.js'
import { readProjectFile } from '../lib/project.js'

const gpt2 = readProjectFile('examples/gpt2.ts')

const start = gpt2.indexOf('const linear =')
const layers = gpt2.slice(start, gpt2.indexOf('/** The published model'))

// Each copy has other names for its sizes, so that the compiler's cache holds none of its signatures.
const copy = (index: number): string => `{\n${layers.replace(/\b[A-Z]\b/g, `$&${index}`)}}\n`

const copies = Math.ceil(500 / layers.split('\n').length)

const model = `${gpt2.slice(0, start)}${times(copies, copy).join('')}export const edited = 0\n`

const keystrokes = 5

/** The median time from an edit to its diagnostics. */
const secondsAfterEdit = (source: string): Promise<number> =>
  withEditor(source, async (editor) => {
    const [first] = await editor.errors()
    if (first) throw new Error(`The benchmark does not compile: line ${first.line}: ${first.message}`)
    const seconds: number[] = []
    for (let key = 0; key < keystrokes; key++) {
      const before = performance.now()
      await editor.edit(`edited = ${key}`, `edited = ${key + 1}`)
      await editor.errors()
      seconds.push((performance.now() - before) / 1000)
    }
    return seconds.sort((a, b) => a - b)[Math.floor(keystrokes / 2)] ?? Number.NaN
  })

export default (async ({ compiler, runs }) => {
  if (compiler !== '7') throw new Skipped('only TypeScript 7 has a language server of its own')
  const { instantiations } = await measure(model, { compiler })
  const { shaped, plain } = await sideBySide(
    { shaped: () => secondsAfterEdit(model), plain: () => secondsAfterEdit(withPlainTypes(model)) },
    runs,
  )
  return [
    { name: 'the model', value: instantiations, unit: 'instantiations' },
    { name: 'diagnostics after an edit', value: shaped, unit: 's', target: 0.53 },
    { name: "against tfjs's own types", value: shaped / plain, unit: 'times', target: 18 },
  ]
}) satisfies Benchmark
