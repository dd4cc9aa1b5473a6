// The command on a whole project: its time and memory, and how they grow with the number of files.

import { type Benchmark, Skipped } from '../lib/benchmark.js'
import { timeCommand } from '../lib/command.js'
import { sampleProject } from '../lib/sample-module.js'

export default (async ({ compiler }) => {
  if (compiler !== '7') throw new Skipped('it takes minutes on the older compilers')
  const small = await timeCommand(sampleProject(3000), compiler, 'extended')
  const large = await timeCommand(sampleProject(30_000), compiler, 'extended', process.platform !== 'win32')
  return [
    { name: '3,000 lines in 10 files', value: small.seconds, unit: 's' },
    { name: '30,000 lines in 100 files', value: large.seconds, unit: 's', target: 60 },
    { name: '100 files against 10', value: large.seconds / small.seconds, unit: 'times', target: 10 },
    { name: '30,000 lines, resident memory of all processes', value: large.megabytes, unit: 'MB', target: 2048 },
  ]
}) satisfies Benchmark
