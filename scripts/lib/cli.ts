// What the scripts share besides the command's own handling of arguments.

import { resolve } from 'node:path'

export { count, main, oneOf, UsageError } from '../../command/cli.js'

/** npm runs scripts in the package's root, but the user's paths start where they typed the command. */
export const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path)

export const indent = (text: string): string => text.trimEnd().replace(/^(?=.)/gm, '    ')
