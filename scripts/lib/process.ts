// Runs other programs under a time limit, a few at a time.

import { type ChildProcess, spawn } from 'node:child_process'
import { availableParallelism, constants } from 'node:os'
import { root } from './project.js'

export type Command = readonly [program: string, ...args: string[]]

export interface RunOptions {
  cwd?: string
  seconds?: number
  /** Added to this process's environment. */
  env?: Record<string, string>
  /** What stops the program. Default SIGTERM, which lets it clean up. */
  killSignal?: NodeJS.Signals
}

export interface Exit {
  /** Null if a signal ended the program. */
  status: number | null
  timedOut: boolean
  stdout: string
  /** Both streams, in order of arrival. */
  output: string
  seconds: number
}

const children = new Map<ChildProcess, NodeJS.Signals>()

// A signal would skip the exit handlers, and leave compilers running and temporary folders behind.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]))
}
process.on('exit', () => {
  for (const [child, signal] of children) child.kill(signal)
})

/** The arguments reach the program as they are: no shell reads them. */
export function run(
  [program, ...args]: Command,
  { cwd = root, seconds = 300, env, killSignal = 'SIGTERM' }: RunOptions = {},
): Promise<Exit> {
  const started = performance.now()
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: Math.ceil(seconds * 1000),
    killSignal,
  })
  children.set(child, killSignal)
  let stdout = ''
  let output = ''
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    stdout += text
    output += text
  })
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    output += text
  })
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      children.delete(child)
      resolve({ status, timedOut: child.killed, stdout, output, seconds: (performance.now() - started) / 1000 })
    })
  })
}

/** The command that runs a TypeScript file. */
export const script = (...args: string[]): Command => [
  process.execPath,
  '--import',
  import.meta.resolve('tsx'),
  ...args,
]

/** Maps with one task a core, and keeps the order. */
export async function mapInParallel<Item, Result>(
  items: readonly Item[],
  task: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const queue = items.entries()
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await task(item)
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  return results
}
