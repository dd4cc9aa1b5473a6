// Times the command as a user runs it.

import { join } from 'node:path'
import type { Compiler } from './compiler.js'
import { run } from './process.js'
import { type Files, root, withFolder } from './project.js'

export interface CommandRun {
  seconds: number
  /** The most that the command and its compilers held at one time, or 0 if that was not watched. */
  megabytes: number
}

/** The resident memory of all that this process has started. */
async function megabytesOfDescendants(): Promise<number> {
  const { stdout } = await run(['ps', '-A', '-o', 'pid=,ppid=,rss='])
  const processes = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
  const under = (parent: number): number =>
    processes.reduce((sum, [pid = 0, ppid, kilobytes = 0]) => (ppid === parent ? sum + kilobytes + under(pid) : sum), 0)
  return Math.round(under(process.pid) / 1024)
}

/** Throws unless the files meet their markers. */
export const timeCommand = (
  files: Files,
  compiler: Compiler,
  dialect: string,
  watchesMemory = false,
): Promise<CommandRun> =>
  withFolder(files, async (cwd) => {
    let megabytes = 0
    const watch = async (): Promise<void> => {
      megabytes = Math.max(megabytes, await megabytesOfDescendants())
    }
    const timer = watchesMemory ? setInterval(watch, 500) : undefined
    const flags = ['--markers', '--compiler', compiler, '--dialect', dialect, '--timeout', '600']
    const { status, output, seconds } = await run(
      [process.execPath, join(root, 'command/starshape.js'), ...flags, '.'],
      { cwd, seconds: 3600 },
    )
    clearInterval(timer)
    if (status !== 0) throw new Error(`The files do not meet their markers:\n${output.slice(-2000)}`)
    return { seconds, megabytes }
  })
