// Runs tsd on the given files and prints its findings as JSON. A process of its own, since tsd blocks while it works.

import { createRequire } from 'node:module'
import { relative, resolve } from 'node:path'
import { root, withSlashes } from '../lib/project.js'

// tsd is CommonJS with a default export, on which Node and bundlers disagree.
const tsd: typeof import('tsd') = createRequire(import.meta.url)('tsd')

const diagnostics = await tsd.default({ cwd: root, testFiles: process.argv.slice(2) })
const problems = diagnostics.map(({ fileName, line, message }) => {
  const file = withSlashes(relative(root, resolve(root, fileName)))
  return { file, text: `${file}:${line}: ${message}` }
})
console.log(JSON.stringify(problems))
