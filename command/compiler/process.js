// Runs other programs under a time limit, a few at a time.

import { spawn } from 'node:child_process'
import { availableParallelism, constants } from 'node:os'

/** @typedef {readonly [program: string, ...args: string[]]} Command */

/**
 * @typedef {object} RunOptions
 * @property {string} [cwd]
 * @property {number} [seconds]
 * @property {Record<string, string>} [env] Added to this process's environment.
 * @property {NodeJS.Signals} [killSignal] What stops the program. Default SIGTERM, which lets it clean up.
 */

/**
 * @typedef {object} Exit
 * @property {number | null} status Null if a signal ended the program.
 * @property {boolean} timedOut
 * @property {string} stdout
 * @property {string} output Both streams, in order of arrival.
 * @property {number} seconds
 */

/** @type {Map<import('node:child_process').ChildProcess, NodeJS.Signals>} */
const children = new Map()

// A signal would skip the exit handlers, and leave compilers running and temporary folders behind.
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]))
}
process.on('exit', () => {
  for (const [child, signal] of children) child.kill(signal)
})

/**
 * The arguments reach the program as they are: no shell reads them.
 * @param {Command} command
 * @param {RunOptions} [options]
 * @returns {Promise<Exit>}
 */
export function run([program, ...args], { cwd, seconds = 300, env, killSignal = 'SIGTERM' } = {}) {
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
  child.stdout.setEncoding('utf8').on('data', (text) => {
    stdout += text
    output += text
  })
  child.stderr.setEncoding('utf8').on('data', (text) => {
    output += text
  })
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status) => {
      children.delete(child)
      resolve({ status, timedOut: child.killed, stdout, output, seconds: (performance.now() - started) / 1000 })
    })
  })
}

/**
 * Maps with a few tasks at a time, by default one a core, and keeps the order.
 * @template Item, Result
 * @param {readonly Item[]} items
 * @param {(item: Item) => Promise<Result>} task
 * @param {number} [workers]
 * @returns {Promise<Result[]>}
 */
export async function mapInParallel(items, task, workers = availableParallelism()) {
  /** @type {Result[]} */
  const results = []
  const queue = items.entries()
  /** @type {() => Promise<void>} */
  const work = async () => {
    for (const [index, item] of queue) results[index] = await task(item)
  }
  await Promise.all(Array.from({ length: workers }, work))
  return results
}
