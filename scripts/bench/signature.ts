// Reading a signature of 80 characters.

import { type Benchmark, costOfEach, times } from '../lib/benchmark.js'

/** Every name is new, so that the compiler's cache helps only as much as it would in a real program. */
function declaration(index: number, last: string): string {
  const [a, b, c, B, I, J, K] = [...'abcBIJK'].map((letter) => `${letter}${index + 10}`)
  const signature = `(${a}: Tensor[*${B}, ${I}, ${J}], ${b}: Tensor[${J}, ${K}], ${c}: ${last}) -> Tensor[${I}, ${K}]`
  return `declare const f${index}: Fn<'${signature}'>`
}

const imports = "import type { Fn } from 'starshape'"

export default (async ({ compiler }) => {
  const [first = '', ...others] = times(21, (index) => declaration(index, 'int'))
  const cold = await costOfEach(imports, [first], compiler)
  const warm = await costOfEach(`${imports}\n${first}`, others, compiler)
  // A list keeps the signature from taking the shortcut.
  const [firstFull = '', ...full] = times(21, (index) => declaration(index, 'list[int]'))
  const inFull = await costOfEach(`${imports}\n${firstFull}`, full, compiler)
  return [
    { name: "a program's first signature", value: cold, unit: 'instantiations' },
    { name: 'each further signature', value: warm, unit: 'instantiations', target: 4000 },
    { name: 'one that the full reader takes', value: inFull, unit: 'instantiations' },
  ]
}) satisfies Benchmark
