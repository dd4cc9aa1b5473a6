// `npm start`: checks and runs an ordinary tfjs program, sets its inferred shapes beside the real ones, and then breaks it.

import assert from 'node:assert/strict'
import { main } from './lib/cli.js'
import { type CompilerDiagnostic, compile, formatDiagnostic } from './lib/compiler.js'
import { probedType, probeOf } from './lib/evaluate.js'
import { readProjectFile } from './lib/project.js'

const example = 'examples/unchanged/train.ts'
const slip = { right: 'hidden.matMul(w2)', wrong: 'hidden.matMul(w1)' }

const usage = `Usage: npm start

Type-checks ${example}, runs it, compares the shapes that the compiler inferred with those
at run time, and shows the error for a copy that multiplies by the wrong matrix.`

type Tensors = Record<string, { shape: number[] }>

/** What the compiler says of this text in the example's place. */
const check = async (text: string): Promise<CompilerDiagnostic[]> =>
  (await compile({ [example]: text }, { compilerOptions: { types: ['node'] } })).diagnostics

/** The compiler prints each shape in the error that its probe provokes. */
async function inferredShapes(source: string, names: string[]): Promise<(string | undefined)[]> {
  const probes = names.map((name, index) => probeOf(`typeof ${name}.shape`, `$${index}`))
  return (await check([source, ...probes].join('\n'))).map(({ message }) => probedType(message))
}

/** Prints both shapes of each tensor, and says whether all agree. */
async function compareShapes(source: string, tensors: Tensors): Promise<boolean> {
  const place = (name: string): number => source.search(new RegExp(`^export .*\\b${name}\\b.* = `, 'm'))
  const names = Object.keys(tensors).sort((a, b) => place(a) - place(b))
  const inferred = await inferredShapes(source, names)
  const real = names.map((name) => `[${tensors[name].shape.join(', ')}]`)
  const row = (...cells: string[]): void =>
    console.log(
      `   ${cells
        .map((cell) => cell.padEnd(12))
        .join('')
        .trimEnd()}`,
    )
  row('', 'inferred', 'at run time')
  for (const [index, name] of names.entries()) row(name, inferred[index] ?? '?', real[index])
  return real.every((shape, index) => shape === inferred[index])
}

function showError({ file, line, column, code, message }: CompilerDiagnostic, source: string): void {
  const text = source.split('\n')[line - 1]
  const underlined = text.slice(column - 1).match(/^\w*/)?.[0] ?? ''
  console.log(`   ${file}:${line}:${column} - error TS${code}: ${message}\n`)
  console.log(`   ${text}\n   ${' '.repeat(column - 1)}${'~'.repeat(underlined.length)}`)
}

await main(usage, {}, async () => {
  const source = readProjectFile(example)
  console.log(`1. Type-check ${example}`)
  const errors = await check(source)
  console.log(`   ${errors.map(formatDiagnostic).join('\n   ') || 'no errors'}`)
  if (errors.length > 0) return 1

  process.stdout.write('\n2. Train it on tfjs\n   ')
  const tensors: Tensors = await import(`../${example}`)

  console.log('\n3. Compare the shapes')
  const agree = await compareShapes(source, tensors)

  console.log(`\n4. Make a slip: ${slip.wrong}`)
  assert.ok(source.includes(slip.right), `${example} does not hold ${slip.right}`)
  const broken = source.replace(slip.right, slip.wrong)
  const [first] = await check(broken)
  if (first) showError(first, broken)
  else console.log('   no errors')
  return agree && first ? 0 : 1
})
