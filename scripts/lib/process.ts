// Runs other programs from the project's root.

import { type Command, type Exit, type RunOptions, run as runIn } from '../../command/compiler/process.js'
import { root } from './project.js'

export { type Command, type Exit, mapInParallel } from '../../command/compiler/process.js'

export const run = (command: Command, options: RunOptions = {}): Promise<Exit> =>
  runIn(command, { cwd: root, ...options })

/** The command that runs a TypeScript file. */
export const script = (...args: string[]): Command => [
  process.execPath,
  '--import',
  import.meta.resolve('tsx'),
  ...args,
]
