// A link that carries a source: `#v1.` and then JSON, deflated and in base64url. Every later version must open it.

import { type Dialect, dialects } from './findings.js'

export type Shared =
  | { mode: 'typescript'; text: string }
  | { mode: 'python'; text: string; dialect: Dialect | 'all' }
  | { mode: 'puzzles'; text: string; puzzle: string }

/** A few kilobytes can inflate to gigabytes. */
const maxBytes = 1_000_000

const damaged = 'This link is broken: it may have been cut short when it was copied.'

export async function linkTo(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)])
  if (json.size > maxBytes) throw new Error('This source is too long for a link.')
  const bytes = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer()
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''))
  return `#v1.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

async function inflate(base64: string): Promise<unknown> {
  const bytes = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0))
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk: Uint8Array, next: TransformStreamDefaultController<Uint8Array>): void {
      size += chunk.length
      if (size > maxBytes) throw new RangeError()
      next.enqueue(chunk)
    },
  })
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
  ).json()
}

function isShared(value: unknown): value is Shared {
  const { mode, text, dialect, puzzle } = Object(value)
  if (typeof text !== 'string') return false
  if (mode === 'python') return [...dialects, 'all'].includes(dialect)
  return mode === 'typescript' || (mode === 'puzzles' && typeof puzzle === 'string')
}

/** Throws a sentence if the link is broken. */
export async function readLink(hash: string): Promise<Shared> {
  const [, version, data] = hash.match(/^#v(\d+)\.(.*)$/s) ?? []
  if (version === undefined) throw new Error(damaged)
  if (version !== '1') throw new Error('This link was made by a later version of the playground.')
  const value = await inflate(data).catch(() => undefined)
  if (!isShared(value)) throw new Error(damaged)
  return value
}
