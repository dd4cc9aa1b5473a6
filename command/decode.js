// Turns a Python file's bytes into text, as CPython would, and reads UTF-16 and UTF-32 besides.

import { isAscii, isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import { codecNamed, codecOfTokenizer, iconvNames } from './encodings.js'

/** A file cannot be handed to the compiler. */
export class BadFile extends Error {
  /**
   * @param {number} line
   * @param {string} message
   */
  constructor(line, message) {
    super(message)
    this.line = line
  }
}

/** @type {(text: string) => string[]} */
export const linesOf = (text) => text.split(/\r\n?|\n/)

/** Longest first: UTF-32's mark starts with UTF-16's. Without a mark, ASCII in UTF-16 shows by its zeros. */
const wideStarts = {
  'utf-32le': /^fffe0000/,
  'utf-32be': /^0000feff/,
  'utf-16le': /^fffe|^(?:(?!00)..00){2}$/,
  'utf-16be': /^feff|^(?:00(?!00)..){2}$/,
}

/**
 * PEP 263: a comment on the first line, or on the second if the first holds no code.
 * @param {Buffer} bytes
 * @returns {{ name: string, line: number } | undefined}
 */
function codingLine(bytes) {
  for (const [index, line] of bytes
    .toString('latin1')
    .split(/\r\n?|\n/, 2)
    .entries()) {
    const name = line.match(/^[ \t\f]*#.*?coding[:=][ \t]*([-\w.]+)/)?.[1]
    if (name !== undefined) return { name, line: index + 1 }
    if (!/^[ \t\f]*(?:#|$)/.test(line)) break
  }
  return undefined
}

/**
 * The text, with U+FFFD for what the codec cannot read. Nothing if we lack the codec.
 * @param {Buffer} bytes
 * @param {string} codec
 * @returns {string | undefined}
 */
function decodeWith(bytes, codec) {
  if (codec.startsWith('utf_8')) return new TextDecoder().decode(bytes)
  if (codec.startsWith('iso2022_jp')) return new TextDecoder('iso-2022-jp').decode(bytes)
  /** @type {typeof import('iconv-lite')} Loaded late, since few files need it. */
  const iconv = createRequire(import.meta.url)('iconv-lite')
  const name = iconvNames[codec] ?? codec
  if (iconv.encodingExists(name)) return iconv.decode(bytes, name)
  return isAscii(bytes) ? bytes.toString('latin1') : undefined
}

/**
 * @param {Buffer} bytes
 * @returns {{ name: string, line: number, codec: string }}
 */
function encodingOf(bytes) {
  const start = bytes.toString('hex', 0, 4)
  const [wide] = Object.entries(wideStarts).find(([, pattern]) => pattern.test(start)) ?? []
  if (wide) return { name: wide, line: 1, codec: wide }

  const isMarked = start.startsWith('efbbbf')
  const { name, line } = codingLine(bytes.subarray(isMarked ? 3 : 0)) ?? { name: 'utf-8', line: 1 }
  if (isMarked && codecOfTokenizer(name) !== 'utf_8') {
    throw new BadFile(
      line,
      `the file starts with a UTF-8 mark, so Python refuses the encoding '${name}'; write 'utf-8'`,
    )
  }
  const codec = codecNamed(name)
  if (codec === undefined)
    throw new BadFile(line, `Python cannot read a file in the encoding '${name}'; save it as UTF-8`)
  return { name, line, codec }
}

/**
 * Throws `BadFile` in place of guessing. Line ends stay as they are.
 * @param {Buffer} bytes
 * @returns {string}
 */
export function decode(bytes) {
  const { name, line, codec } = encodingOf(bytes)
  const text = decodeWith(bytes, codec)
  if (text === undefined) throw new BadFile(line, `cannot read the file in the encoding '${name}'; save it as UTF-8`)
  /** @type {(character: string) => number} */
  const lineWith = (character) => linesOf(text).findIndex((written) => written.includes(character)) + 1

  // Unicode text may hold a U+FFFD of its own.
  const isValid = codec.startsWith('utf_8') ? isUtf8(bytes) : codec.startsWith('utf') || !text.includes('\ufffd')
  if (!isValid) {
    const advice = "save the file as UTF-8, or name its encoding in a first line such as '# coding: cp1252'"
    throw new BadFile(lineWith('\ufffd'), `this line is not valid ${name}; ${advice}`)
  }
  if (text.includes('\0')) {
    throw new BadFile(lineWith('\0'), 'this line holds a null byte, so the file is not Python text')
  }
  return text
}
