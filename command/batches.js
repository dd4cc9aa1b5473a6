// Shares the files out among compiler runs. A compiler never frees a type, so one run can hold only so many lines.

import { availableParallelism, totalmem } from 'node:os'

/** Below this, another compiler costs more to start than it saves. */
const fewestLines = 400

/** One compiler a core, as far as the memory allows each 2 GB. */
export const workers = Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / 2 ** 31)))

/**
 * Neighbours stay together, since they import the same modules. The largest batches come first, so that the workers
 * finish together.
 * @template {{ lines: number }} File
 * @param {readonly File[]} files
 * @param {boolean} isNative The older compilers take several times the time and memory.
 * @returns {File[][]}
 */
export function inBatches(files, isNative) {
  const mostLines = isNative ? 3000 : 1000
  const total = linesIn(files)
  const rounds = Math.ceil(total / mostLines / workers)
  const size = Math.max(total / (rounds * workers), fewestLines)
  /** @type {File[][]} */
  const batches = []
  let filled = 0
  let carried = 0
  for (const file of files) {
    const last = batches.at(-1)
    if (last && carried + filled + file.lines / 2 <= size && filled + file.lines <= mostLines * 1.25) last.push(file)
    else {
      // What a batch is short of its share goes to the next, so that no small one is left over.
      if (last) carried = Math.max(Math.min(carried + filled - size, 0), -size)
      filled = 0
      batches.push([file])
    }
    filled += file.lines
  }
  return batches.sort((a, b) => linesIn(b) - linesIn(a))
}

/** @type {(files: readonly { lines: number }[]) => number} */
export const linesIn = (files) => files.reduce((sum, { lines }) => sum + lines, 0)

/**
 * How much garbage a run may gather. It must be well above what the run keeps, or collecting takes all the time.
 * @type {(files: readonly { lines: number }[]) => number}
 */
export const spareMegabytesFor = (files) => Math.max(850, Math.round(linesIn(files) * 0.25))
