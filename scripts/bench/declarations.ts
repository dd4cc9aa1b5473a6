// How the cost of a Python source grows with the number of its declarations.

import { type Benchmark, measure, times } from '../lib/benchmark.js'
import { literalType } from '../lib/literal.js'

/** A header, and the lines that are repeated below it. */
const sources: Record<string, [header: string, entry: (index: number) => string]> = {
  functions: ['', (index) => `def f${index}(a: int) -> int: ...\nf${index}(1)`],
  classes: ['', (index) => `class C${index}:\n  def __init__(self, a: int): self.a = a\nC${index}(1).a`],
  'methods of one class': ['class C:', (index) => `  def m${index}(self, a: int): self.a${index} = a`],
  'fields of one data class': [
    'from dataclasses import dataclass\n@dataclass\nclass C:',
    (index) => `  f${index}: int`,
  ],
  aliases: ['', (index) => `type A${index}[*Ts] = tuple[*Ts]\nx${index}: A${index}[int]`],
}

export default (async ({ compiler }) => {
  const cost = async (header: string, entries: string[]): Promise<number> => {
    const source = literalType([header, ...entries].join('\n'))
    const code = `import type { Check } from 'starshape'\nexport const found: Check<${source}> = []`
    return (await measure(code, { compiler })).instantiations
  }
  const figures = []
  for (const [name, [header, entry]] of Object.entries(sources)) {
    const one = await cost(header, times(1, entry))
    const few = await cost(header, times(41, entry))
    const many = await cost(header, times(161, entry))
    figures.push({
      name: `160 ${name} against 40`,
      value: (many - one) / (few - one),
      unit: 'times',
      target: 5,
    } as const)
  }
  return figures
}) satisfies Benchmark
