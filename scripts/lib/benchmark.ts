// What a file in scripts/bench/ gives the harness, and the measurements that they share.

import { type Compilation, type CompileOptions, type Compiler, compile, formatDiagnostic } from './compiler.js'

export interface Figure {
  name: string
  value: number
  /** Only instantiations and files are exact, so only they have budgets. */
  unit: 'instantiations' | 'files' | 'times' | 's' | 'MB'
  /** The most that we aim for. A miss is reported, and fails nothing. */
  target?: number
}

export interface Conditions {
  compiler: Compiler
  /** How often to repeat what is timed. */
  runs: number
}

/** The default export of a benchmark's file. */
export type Benchmark = (conditions: Conditions) => Promise<Figure[]>

/** The benchmark needs something that this machine lacks. */
export class Skipped extends Error {}

/** The cost of code that has errors means nothing. */
export function clean(compilation: Compilation): Compilation {
  const [first] = compilation.diagnostics
  if (first) throw new Error(`The benchmark does not compile: ${formatDiagnostic(first)}`)
  return compilation
}

export const measure = async (code: string, options: CompileOptions): Promise<Compilation> =>
  clean(await compile({ 'bench.ts': code }, options))

/** The instantiations that each of `steps` adds to `setup`, on average. */
export async function costOfEach(setup: string, steps: readonly string[], compiler: Compiler): Promise<number> {
  const before = await measure(setup, { compiler })
  const after = await measure([setup, ...steps].join('\n'), { compiler })
  return Math.round((after.instantiations - before.instantiations) / steps.length)
}

/** Each task's least result. They take turns, so that a busy moment weighs on all alike. */
export async function sideBySide<Name extends string>(
  tasks: Record<Name, () => Promise<number>>,
  runs: number,
): Promise<Record<Name, number>> {
  const least = {} as Record<Name, number>
  for (let round = 0; round < runs; round++) {
    for (const name in tasks) least[name] = Math.min(least[name] ?? Number.POSITIVE_INFINITY, await tasks[name]())
  }
  return least
}

export const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index))
