// The compiler's worker, as the page sees it: one question at a time, under a time limit.

import { Uri } from 'monaco-editor/editor'
import { getTypeScriptWorker, typescriptDefaults } from 'monaco-editor/languages/features/typescript/register'
import { type Checker, sourceAddress } from './findings.js'
import EditorWorker from './worker/editor.js?worker'
import TypeScriptWorker from './worker/typescript.js?worker'

const limitInSeconds = 30

/** A run that is out of date gets this long to end by itself, since a new worker must read the library again. */
const patienceInSeconds = 4

// As the compiler numbers them. Monaco's own enums stop short of these.
const [es2022, preserve, bundler, force]: number[] = [9, 200, 100, 3]

const compilerOptions = {
  target: es2022,
  module: preserve,
  moduleResolution: bundler,
  moduleDetection: force,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  types: [],
  strict: true,
  noErrorTruncation: true,
  skipLibCheck: true,
}

/** Monaco ends its worker when the options are set, and starts another when one is next wanted. */
const endWorker = (): void => typescriptDefaults.setCompilerOptions(compilerOptions)

self.MonacoEnvironment = {
  getWorker: (_: string, label: string): Worker =>
    label === 'typescript' ? new TypeScriptWorker() : new EditorWorker(),
}
endWorker()
// Monaco would check a source again in each new worker, even one that was stopped for taking too long.
typescriptDefaults.setModeConfiguration({ completionItems: true, hovers: true, signatureHelp: true })
typescriptDefaults.setEagerModelSync(false)

/** Monaco sets its TypeScript support up a moment after the first model is made. */
async function connect(): Promise<Checker> {
  const workerFor = await getTypeScriptWorker().catch(() => undefined)
  if (workerFor) return (await workerFor(Uri.parse(sourceAddress))) as unknown as Checker
  await new Promise((resolve) => setTimeout(resolve, 50))
  return connect()
}

interface Run {
  ended: Promise<unknown>
  stop: (reason: string) => void
}

let running: Run | undefined
let latest = 0

export const stopChecking = (): void => running?.stop('You stopped the check.')

/** Gives nothing if a later question has come. Throws a sentence if the compiler had to be stopped. */
export async function ask<Answer>(question: (checker: Checker) => Promise<Answer>): Promise<Answer | undefined> {
  const turn = ++latest
  if (running) {
    const { ended, stop } = running
    const timer = setTimeout(stop, patienceInSeconds * 1000, 'The source has changed.')
    await ended
    clearTimeout(timer)
  }
  // Fetching the worker may take long on a slow network, and is not held against the source.
  const checker = await connect()
  if (turn !== latest) return undefined

  let stop: Run['stop'] = () => {}
  const answer = new Promise<Answer>((resolve, reject) => {
    stop = (reason: string): void => {
      endWorker()
      reject(new Error(reason))
    }
    question(checker).then(resolve, (error: Error) => {
      if (running?.stop === stop) stop(`The compiler gave up: ${error.message}.`)
    })
  })
  const timer = setTimeout(stop, limitInSeconds * 1000, `The check was stopped after ${limitInSeconds} seconds.`)
  const ended = Promise.allSettled([answer]).then(() => {
    clearTimeout(timer)
    running = undefined
  })
  running = { ended, stop }
  await ended
  return turn === latest ? answer : undefined
}
