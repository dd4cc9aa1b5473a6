// What the command does around the types: reading files, options, markers and its command line.

import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { decode } from '../../command/decode.js'
import { describeMismatches, mismatches } from '../../command/markers.js'
import { sourceOf } from '../../command/source.js'
import { type Diagnostic, diagnose } from '../../scripts/check/diagnose.js'
import { run } from '../../scripts/lib/process.js'
import { withFolder } from '../../scripts/lib/project.js'

const bytes = (text: string): Buffer => Buffer.from(text, 'latin1')

test('Unicode is read with or without a byte-order mark', () => {
  const text = 'größe = "😀\ufffd"\r\n'
  for (const saved of [text, `\ufeff${text}`]) {
    const forms = [Buffer.from(saved), Buffer.from(saved, 'utf16le'), Buffer.from(saved, 'utf16le').swap16()]
    assert.deepEqual(forms.map(decode), [text, text, text])
  }
})

test('a coding line is followed where Python follows it', () => {
  assert.equal(decode(bytes('# -*- coding: latin-1 -*-\n\xe9')).at(-1), 'é')
  assert.equal(decode(bytes('#!/bin/python\r\n# vim: fileencoding=cp1252\r\n\x80')).at(-1), '€')
  assert.equal(decode(bytes('# coding=shift_jis\n\x82\xa0')).at(-1), 'あ')
  assert.equal(decode(bytes('# coding: utf-8-unix\n\xc3\xa9')).at(-1), 'é')
  assert.throws(() => decode(bytes('x = 1\n# coding: latin-1\n\xe9')), { line: 3, message: /not valid utf-8/ })
})

test('the names of encodings are those that CPython takes', () => {
  const last = (name: string, tail: string, mark = ''): string | undefined =>
    decode(bytes(`${mark}# coding: ${name}\n${tail}`)).at(-1)
  for (const name of ['iso-8859-1-unix', 'Latin_1', 'l1', 'ISO_8859-1', 'windows-1252', 'iso8859.15']) {
    if (name.includes('.')) assert.throws(() => last(name, ''), /Python cannot read/)
    else assert.equal(last(name, '\xe9'), 'é', name)
  }
  for (const name of ['cp65001', 'u8', 'utf8', 'UTF_8_sig']) assert.equal(last(name, '\xc3\xa9'), 'é', name)
  for (const name of ['utf8-unix', 'win1252', 'base64']) assert.throws(() => last(name, ''), /Python cannot read/)
  assert.equal(last('iso-2022-jp', '\x1b$B$"\x1b(B'), 'あ')
  assert.equal(last('johab', 'x'), 'x')
  assert.equal(last('utf-8', '\xc3\xa9', '\xef\xbb\xbf'), 'é')
  for (const name of ['latin-1', 'utf8']) assert.throws(() => last(name, '', '\xef\xbb\xbf'), /UTF-8 mark/)
})

test('what cannot be read is said, with its line', () => {
  assert.throws(() => decode(bytes('\n# coding: klingon\n')), { line: 2, message: /encoding 'klingon'/ })
  assert.throws(() => decode(bytes('# coding: utf-16\n')), { line: 1, message: /encoding 'utf-16'/ })
  assert.throws(() => decode(bytes('# coding: ascii\n\xe9')), { line: 2, message: /not valid ascii/ })
  assert.throws(() => decode(bytes('x = 1\n\0')), { line: 2, message: /null byte/ })
})

test('options lines are laid over the defaults, and checked', () => {
  const { options } = sourceOf('# options: {"ambiguity": "lazy"}\r\n# options: none', { dialect: 'spec' })
  assert.deepEqual(options, { dialect: 'spec', ambiguity: 'lazy' })
  assert.throws(() => sourceOf('\n# options: {lazy}', {}), { line: 2, message: /not JSON/ })
  assert.throws(() => sourceOf('# options: {"dialekt": 1}', {}), /no option 'dialekt'/)
  assert.throws(() => sourceOf('# options: {"ambiguity": "keen"}', {}), /one of eager, lazy, error/)
  assert.throws(() => sourceOf('# options: {"modules": {"a": 1}}', {}), /object of source texts/)
})

const at = (line: number, severity = 'error', message = 'no'): Diagnostic => ({ line, severity, code: 'c', message })
const wrongLines = (text: string, ...found: Diagnostic[]): number[] => mismatches(text, found).map(({ line }) => line)

test('each marker asks for its diagnostic', () => {
  const text = 'a  # E: why\nb  # E?\nc  # W\nd  # R: tuple[int]  \ne  # Each is fine'
  assert.deepEqual(wrongLines(text), [1, 3, 4])
  assert.deepEqual(wrongLines(text, at(1), at(2), at(3, 'warning'), at(4, 'note', 'tuple[int]')), [])
  assert.deepEqual(wrongLines(text, at(1, 'warning'), at(3), at(4, 'note', 'tuple[str]'), at(5)), [1, 3, 3, 4, 5])
})

test('a tag asks for one error among its lines, or more with a plus', () => {
  const text = 'a  # E[x]\nb  # E[x]\nc  # E[y+]\nd  # E[y+]'
  assert.deepEqual(wrongLines(text), [1, 3])
  assert.deepEqual(wrongLines(text, at(2), at(2), at(3), at(4)), [])
  assert.deepEqual(wrongLines(text, at(1), at(2), at(4)), [1, 2])
})

test('only a comment on a line of code is a marker', () => {
  assert.deepEqual(wrongLines('# a  # E\nb = "# E"\n"""\nc  # E\n"""\nd = "it\'s"  # E\ne = "open  # E'), [6, 7])
})

test('a mismatch shows the line and what was reported', () => {
  assert.deepEqual(describeMismatches('a.py', '  x = 1', [at(1)]), [
    'a.py:1: mismatch: expected no error\n    | x = 1\n    reported error: no [c]',
  ])
})

test('text reaches the checker as text, and a file without an answer fails alone', async () => {
  const prelude = `
    type Check<Text, Options> = Text extends 'loop' ? Check<Text, Options> : Text extends 'any' ? any
      : [{ line: 1; severity: 'note'; code: Options[keyof Options]; message: Text }]`
  const text = `\`\${x}\` "]>>; */ '\\u0041' \u2028\r\n// @ts-nocheck\n`
  const sources = ['loop', text, 'any'].map((source) => sourceOf(source, { dialect: 'spec' }))
  const [loop, echo, loose] = await diagnose(sources, { prelude })
  assert.match(loop?.failure ?? '', /could not finish/)
  assert.deepEqual(echo, { diagnostics: [{ line: 1, severity: 'note', code: 'spec', message: text }] })
  assert.match(loose?.failure ?? '', /no list of diagnostics/)
})

test('the command line explains itself, and takes paths from where it was typed', async () => {
  await withFolder({ 'empty/notes.txt': '', 'src/.hidden/a.py': '' }, async (folder) => {
    writeFileSync(join(folder, 'src/old file.py'), bytes('\n\xe9'))
    const cases: [args: string[], status: number, output: RegExp][] = [
      [['--help'], 0, /^Usage: npm run check/],
      [[], 2, /^Name at least one file/],
      [['--marker', 'src'], 2, /^Unknown option '--marker'\n/],
      [['--dialect', 'py2', 'src'], 2, /^--dialect must be one of extended, spec/],
      [['--format', 'xml', 'src'], 2, /^--format must be one of text, json/],
      [['--path', 'gone', 'src'], 2, /^--path must name a folder, not 'gone'/],
      [['gone.py'], 2, /^No such file or folder: gone.py/],
      [['empty'], 2, /^No .py or .pyi files in empty/],
      [['src'], 1, /^src.old file.py:2: error: this line is not valid utf-8.*\n1 error, 0 warnings in 1 file\n$/],
    ]
    for (const [args, status, output] of cases) {
      const exit = await run([process.execPath, 'scripts/check.js', ...args], { env: { INIT_CWD: folder } })
      assert.match(exit.output, output)
      assert.equal(exit.status, status)
    }
  })
})
