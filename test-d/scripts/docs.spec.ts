// The checker of the docs' examples must catch a wrong claim as well as pass a right one.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { checkDocs } from '../../scripts/docs/check.js'
import { examplesIn } from '../../scripts/docs/extract.js'

const block = (info: string, ...lines: string[]): string => [`\`\`\`${info}`, ...lines, '```', ''].join('\n')

test('blocks keep their line numbers, and may continue', () => {
  const page = [
    '# Title\n',
    block('python spec', 'a'),
    block('', 'skipped'),
    '- item\n\n  ```ts\n  b\n  ```\n',
    block('python continued', 'c'),
  ]
  assert.deepEqual(
    examplesIn('page.md', page.join('')).map(({ language, words, code }) => [language, words, code]),
    [
      ['ts', [], `${'\n'.repeat(10)}b`],
      ['python', ['spec', 'continued'], `\n\na${'\n'.repeat(11)}c`],
    ],
  )
})

test('right claims hold', async () => {
  const page = block(
    'ts',
    "type Pair = { a: 1; b: 'x' }",
    "//=> { b: 'x',",
    '//     a: 1 }',
    "type Bad = Fail<'size', 'J is 4 but \"K\" is 2'>",
    '//=> error: J is 4 … "K" is 2',
    'const twice = (n: number) => {',
    '  n * 2 //=> number',
    '  return [n, n] as const',
    '}',
    'twice(1)',
    '//=> readonly [number, number]',
    "twice('1')",
    "//=> error: 'string' is not assignable",
  )
  const comment = "/**\n * @example\n * type Code = Fail<'a'>['code']\n * //=> 'a'\n * @see nothing\n */"
  assert.deepEqual(await checkDocs({ 'page.md': page, 'types/any.d.ts': comment }), [[], []])
})

test('wrong claims are found, each at its line', async () => {
  const cases: [code: string[], problem: string][] = [
    [['const a: [1] = [1]', '//=> [2]'], '2: expected [2], but got [1]'],
    [['type A = any', '//=> number'], '2: expected number, but got any'],
    [['type A = any', '//=> Misspelt'], '2: expected Misspelt, but got any'],
    [['type A = never', '//=> 1'], '2: expected 1, but got never'],
    [["type A = 'boom'", '//=> error: boom'], '2: expected an error that says "boom", but got "boom"'],
    [['boom', '//=> error: bang'], '2: expected an error that says "bang", but got Cannot find name \'boom\'.'],
    [['boom', '//=> error:'], '2: an expected error must say some of its words'],
    [['1', '//=> 1', 'boom'], "4: Cannot find name 'boom'."],
    [['1', '', '//=> 1'], '4: write //=> directly after a whole statement'],
    [['type A = <'], '2: '],
  ]
  const results = await checkDocs(
    Object.fromEntries(cases.map(([code], index) => [`${index}.md`, block('ts', ...code)])),
  )
  for (const [index, [, problem]] of cases.entries()) {
    assert.ok(results[index]?.[0]?.startsWith(`${index}.md:${problem}`), `${problem} <> ${results[index]}`)
  }
})
