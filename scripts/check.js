// `npm run check`: the command, with the checkout's own compilers.

import { packageFolder } from '../command/ask.js'
import { check } from '../command/check.js'

// npm runs scripts in the package's root, but the user's paths start where they typed the command.
process.chdir(process.env.INIT_CWD ?? '.')
await check('npm run check --', packageFolder)
