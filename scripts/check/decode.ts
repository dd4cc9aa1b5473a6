// Turns a Python file's bytes into text, as Python would, and reads UTF-16 and UTF-32 besides.

import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'

/** A file cannot be handed to the compiler. */
export class BadFile extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message)
  }
}

/** Longest first: UTF-32's mark starts with UTF-16's. */
const byteOrderMarks = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  efbbbf: 'utf-8',
  fffe: 'utf-16le',
  feff: 'utf-16be',
}

function wideOrMarkedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4)
  const marked = Object.entries(byteOrderMarks).find(([mark]) => start.startsWith(mark))
  if (marked) return marked[1]
  // Without a mark, ASCII in UTF-16 shows by its zeros.
  if (/^(?:(?!00)..00){2}$/.test(start)) return 'utf-16le'
  if (/^(?:00(?!00)..){2}$/.test(start)) return 'utf-16be'
  return undefined
}

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/)

/** PEP 263: a comment on the first line, or on the second if the first holds no code. */
function declaredEncoding(bytes: Buffer): string | undefined {
  for (const [index, line] of linesOf(bytes.toString('latin1')).slice(0, 2).entries()) {
    const name = line.match(/^[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/)?.[1]
    if (name !== undefined) {
      // Python takes any suffix on these two, such as Emacs's `-unix`.
      if (/^utf[-_]?8(?:[-_]|$)/i.test(name)) return 'utf-8'
      if (/^(?:iso[-_])?latin[-_]1(?:[-_]|$)/i.test(name)) return 'latin-1'
      if (iconv.encodingExists(name) && iconv.decode(Buffer.from('# coding'), name) === '# coding') return name
      throw new BadFile(index + 1, `cannot read the file in the encoding '${name}'; save it as UTF-8`)
    }
    if (!/^[ \t\f]*(?:#|$)/.test(line)) break
  }
  return undefined
}

/** Throws `BadFile` in place of guessing. Line ends stay as they are. */
export function decode(bytes: Buffer): string {
  const encoding = wideOrMarkedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8'
  const text = iconv.decode(bytes, encoding)
  const lineWith = (character: string): number => linesOf(text).findIndex((line) => line.includes(character)) + 1

  // The decoder puts U+FFFD for bytes that it cannot read, but Unicode text may hold one of its own.
  const isValid = encoding === 'utf-8' ? isUtf8(bytes) : encoding.startsWith('utf-') || !text.includes('\ufffd')
  if (!isValid) {
    const advice = "save the file as UTF-8, or name its encoding in a first line such as '# coding: cp1252'"
    throw new BadFile(lineWith('\ufffd'), `this line is not valid ${encoding}; ${advice}`)
  }
  if (text.includes('\0'))
    throw new BadFile(lineWith('\0'), 'this line holds a null byte, so the file is not Python text')
  return text
}
