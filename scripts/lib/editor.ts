// A small client of TypeScript 7's language server, to test what a user sees in an editor.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createMessageConnection, type MessageConnection } from 'vscode-jsonrpc/node.js'
import { compilerCommand, withProject } from './compiler.js'

interface Position {
  line: number
  character: number
}

export interface Squiggle {
  /** From 1. */
  line: number
  /** The text that is underlined. */
  under: string
  message: string
}

export interface Editor {
  /** The hover at the start of the first `text` in the file, or at the `|` in it. */
  hover(text: string): Promise<string>
  /** The signature that is offered with the cursor there. */
  signature(text: string): Promise<string>
  /** The names that are offered with the cursor there, in alphabetical order. */
  completions(text: string): Promise<string[]>
  /** Replaces the first `text` in the file. */
  edit(text: string, replacement: string): Promise<void>
  /** The files that go-to-definition offers there, one on each line. */
  definition(text: string): Promise<string>
  errors(): Promise<Squiggle[]>
}

interface Report {
  items: { range: { start: Position; end: Position }; severity: number; message: string }[]
}

interface Help {
  signatures: { label: string }[]
  activeSignature?: number
}

function positionOf(source: string, text: string): Position {
  const start = source.indexOf(text.replace('|', ''))
  if (start < 0) throw new Error(`The file does not hold '${text}'`)
  const lines = source.slice(0, start + Math.max(text.indexOf('|'), 0)).split('\n')
  return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 }
}

const offsetOf = (source: string, { line, character }: Position): number =>
  source.split('\n', line).reduce((offset, text) => offset + text.length + 1, character)

async function open(server: MessageConnection, folder: string, opened: string): Promise<Editor> {
  let source = opened
  let version = 1
  const textDocument = { uri: pathToFileURL(join(folder, 'main.ts')).href }
  // The server's own requests, such as for settings, need only an answer.
  server.onRequest(() => null)
  server.listen()
  const capabilities = { textDocument: { hover: { contentFormat: ['plaintext'] } } }
  await server.sendRequest('initialize', { processId: process.pid, rootUri: pathToFileURL(folder).href, capabilities })
  await server.sendNotification('initialized', {})
  await server.sendNotification('textDocument/didOpen', {
    textDocument: { ...textDocument, languageId: 'typescript', version, text: source },
  })
  return {
    async hover(text) {
      const request = { textDocument, position: positionOf(source, text) }
      const hover = await server.sendRequest<{ contents: { value: string } } | null>('textDocument/hover', request)
      return hover?.contents.value.trim() ?? ''
    },
    async signature(text) {
      const request = { textDocument, position: positionOf(source, text) }
      const help = await server.sendRequest<Help | null>('textDocument/signatureHelp', request)
      return help?.signatures[help.activeSignature ?? 0]?.label ?? ''
    },
    async completions(text) {
      const request = { textDocument, position: positionOf(source, text) }
      const list = await server.sendRequest<{ items: { label: string }[] } | null>('textDocument/completion', request)
      return (list?.items ?? []).map(({ label }) => label).sort()
    },
    async edit(text, replacement) {
      const start = positionOf(source, text)
      const end = positionOf(source, `${text}|`)
      source = source.slice(0, offsetOf(source, start)) + replacement + source.slice(offsetOf(source, end))
      await server.sendNotification('textDocument/didChange', {
        textDocument: { ...textDocument, version: ++version },
        contentChanges: [{ range: { start, end }, text: replacement }],
      })
    },
    async definition(text) {
      const request = { textDocument, position: positionOf(source, text) }
      const places = await server.sendRequest<{ uri: string }[] | null>('textDocument/definition', request)
      return (places ?? []).map(({ uri }) => uri).join('\n')
    },
    async errors() {
      const { items } = await server.sendRequest<Report>('textDocument/diagnostic', { textDocument })
      return items
        .filter(({ severity }) => severity === 1)
        .map(({ range: { start, end }, message }) => ({
          line: start.line + 1,
          under: source.slice(offsetOf(source, start), offsetOf(source, end)),
          message,
        }))
    },
  }
}

/** Lends an editor with `source` open. Long types are cut short, as they are for a user. */
export function withEditor<Result>(source: string, use: (editor: Editor) => Promise<Result>): Promise<Result> {
  return withProject({ 'main.ts': source }, { noErrorTruncation: false }, async (folder) => {
    const [program] = compilerCommand('7')
    const child = spawn(program, ['--lsp', '--stdio'], {
      cwd: folder,
      stdio: ['pipe', 'pipe', 'ignore'],
      timeout: 120_000,
    })
    const server = createMessageConnection(child.stdout, child.stdin)
    // Disposing rejects the open requests, so a server that dies fails the test in place of hanging it.
    const closed = once(child, 'close').finally(() => server.dispose())
    try {
      return await use(await open(server, folder, source))
    } finally {
      child.kill('SIGKILL')
      await closed
    }
  })
}
