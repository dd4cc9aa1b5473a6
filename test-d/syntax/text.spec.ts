// Text as people save it gives the same result as clean text.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { diagnose } from '../../scripts/check/diagnose.js'
import { evaluate } from '../../scripts/lib/evaluate.js'
import { literalType } from '../../scripts/lib/literal.js'

const source = `# A stack of rows.
class Stack[*Items]:
    """Holds items.

    In order."""

    def push[Top](
        self,
        top: Top,  # goes last
    ) -> "Stack[*Items, Top]":
        if top is None:
            return 1
        raise ValueError

rows: Stack[int] = \\
    Stack()
wrong: str = 1  # type: ignore
reveal_type(rows.push("a"))
`

const indented = (text: string, indent: string): string => text.replace(/^(?=.)/gm, indent)

const ways: Record<string, (text: string) => string> = {
  clean: (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'byte-order mark': (text) => `\ufeff${text}`,
  tabs: (text) => text.replaceAll('    ', '\t'),
  'two spaces': (text) => text.replaceAll('    ', '  '),
  'trailing blanks': (text) => text.replaceAll('\n', ' \t \n'),
  'no final newline': (text) => text.trimEnd(),
  'indented as a whole': (text) => `${indented(text, '    ')}  `,
  'indented by a tab': (text) => indented(text, '\t'),
  'form feeds': (text) => text.replaceAll('\n\n', '\n\f\n').replace('\nwrong', '\n\fwrong'),
  'names beyond ASCII': (text) =>
    text.replaceAll('rows', 'größe').replaceAll('top', '𝑥名').replace('last', '😀 “it’s”'),
  'single quotes': (text) => text.replaceAll('"', "'"),
  'all at once': (text) => `\ufeff${indented(text.replaceAll('    ', '\t'), '  ').replaceAll('\n', ' \r\n').trimEnd()}`,
}

const byWay = <Value>(values: Value[]) =>
  Object.fromEntries(Object.keys(ways).map((way, index) => [way, values[index]]))

const alike = <Value>(value: Value) => byWay(Object.keys(ways).map(() => value))

test('a source', async () => {
  const verdicts = await diagnose(Object.values(ways).map((save) => ({ text: save(source), options: {} })))
  const found = verdicts.map(
    ({ diagnostics, failure }) =>
      diagnostics?.map(({ line, severity, message }) => `${line}: ${severity === 'note' ? message : severity}`) ??
      failure,
  )
  assert.deepEqual(byWay(found), alike(['12: error', '18: Stack[int, str]']))
})

const signature = `def pick(
    rows: list["int"],  # goes last
    top: Literal["a"],
) -> tuple[int, str]:
`

const annotation = `dict[
    str,  # goes last
    Literal["a"] | "int",
]
`

test('a signature and an annotation', async () => {
  const types = Object.values(ways).map((save) => {
    const picks = `Fn<${literalType(save(signature))}> extends (rows: number[], top: 'a') => infer Result ? Result : 'other'`
    return `[${picks}, Type<${literalType(save(annotation))}>]`
  })
  const found = await evaluate(types, { prelude: "import type { Fn, Type } from 'starshape'" })
  assert.deepEqual(byWay(found), alike('[[number, string], Record<string, number | "a">]'))
})

test('a plain string is refused, with the reason', async () => {
  const types = [
    'Check<string>',
    "Reveal<'', string>",
    'Fn<string>',
    'Type<string>',
    'Match<string, []>',
    `Check<\`a\${string}\`>`,
  ]
  const found = await evaluate(types, { prelude: "import type { Check, Fn, Match, Reveal, Type } from 'starshape'" })
  for (const printed of found) assert.match(printed, /^Fail<"not-literal", ".*string literal.*plain string/)
})
