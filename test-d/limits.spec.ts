// The limits from end to end: large input gives the right answer, and what is too large names its limit.
// syntax/limits.spec.ts has those of the parser.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { diagnose } from '../scripts/check/diagnose.js'
import { times } from '../scripts/lib/benchmark.js'
import { evaluate } from '../scripts/lib/evaluate.js'

const list = (count: number, make: (index: number) => string): string => times(count, make).join(', ')
const lines = (count: number, make: (index: number) => string): string => `${times(count, make).join('\n')}\n`
const nest = (depth: number, open: string, core: string, close: string): string =>
  open.repeat(depth) + core + close.repeat(depth)

/** An annotation whose type prints as it is written. */
const shownBack = (annotation: string, setup = ''): Case => [`${setup}x: ${annotation}\nreveal_type(x)`, annotation]

const optional = (core: string): string => nest(20, 'list[None | ', core, ']')

/** A pattern that binds `y` to an int. */
const matching = (annotation: string, pattern: string): Case => [
  `class B[T]:\n  p: T\nx: ${annotation}\nmatch x:\n  case ${pattern}:\n    reveal_type(y)`,
  'int',
]

/** A source, and the message of its one diagnostic or a pattern for its first. */
type Case = [source: string, message: string | RegExp]

const within: Record<string, Case> = {
  'nested lists': shownBack(nest(23, 'list[', 'int', ']')),
  'nested unbounded tuples': shownBack(nest(23, 'tuple[', 'str', ', ...]')),
  'nested variadic classes': shownBack(nest(23, 'A[int, ', 'str', ']'), 'class A[*S]: ...\n'),
  'nested unions': [
    `class A:\n  def m[T](self, a: ${optional('T')}) -> ${optional('T')}: ...\nx: ${optional('int')}\nreveal_type(A().m(x))`,
    nest(20, 'list[', 'int', ' | None]'),
  ],
  'nested unions that widen': [
    `x: ${optional('int')}\ny: ${nest(20, 'Sequence[\nNone | ', 'float', ']')} = x\nreveal_type(1)`,
    'Literal[1]',
  ],
  'nested sequence patterns': matching(nest(22, 'list[', 'int', ']'), nest(22, '[', 'y', ']')),
  'nested mapping patterns': matching(nest(22, 'dict[int, ', 'int', ']'), nest(22, '{1: ', 'y', '}')),
  'nested class patterns': matching(nest(22, 'B[', 'int', ']'), nest(22, 'B(p=', 'y', ')')),
  'a long line': [`reveal_type(${times(100, (index) => `${index + 100}`).join(' + ')} + 0.5)`, 'float'],
  'nested displays': [`reveal_type(${nest(27, '{1: ', '1', '}')})`, nest(27, 'dict[int, ', 'int', ']')],
  'nested targets': [`${nest(27, '[', 'x', ']')} = ${nest(27, '(', '7', ',)')}\nreveal_type(x)`, 'int'],
  'nested calls': [
    `def f[T](x: T) -> set[T]: ...\nreveal_type(${nest(27, 'f(', '1', ')')})`,
    nest(27, 'set[', 'int', ']'),
  ],
  'nested calls that are wrong': [`def f[T](x: list[T]) -> set[T]: ...\n${nest(25, 'f(', '[1]', ')')}`, /must be list/],
  blocks: [
    `${lines(16, (depth) => `${' '.repeat(depth)}def f(a${depth}: str):`)}${' '.repeat(16)}reveal_type(a0)`,
    'str',
  ],
  methods: [`class A:\n  def m(self) -> Self: ...\nreveal_type(A()${'.m()'.repeat(100)})`, 'A'],
  parameters: [
    `def f(${list(64, (index) => `p${index}: int`)}) -> str: ...\nreveal_type(f(${list(64, String)}))`,
    'str',
  ],
  elements: [`def f[*Ts, T](x: tuple[*Ts, T]) -> T: ...\nreveal_type(f((${list(99, String)}, "")))`, 'str'],
  'chained variances': [
    `class C0[T]:\n  x: T\n${lines(12, (index) => `class C${index + 1}[T]:\n  def m(self) -> C${index}[T]: ...`)}a: C12[int]\nb: C12[object] = a`,
    /^Cannot assign to "b"/,
  ],
  'a long literal': [`reveal_type("""${'\n'.repeat(1200)}""")`, `Literal['${'\\n'.repeat(400)}…']`],
}

const growing = (start: string, line: string): string => `${start}\n${lines(30, () => line)}`

const past: Record<string, Case> = {
  annotation: [`x: ${nest(30, 'Callable[[], ', 'int', ']')}`, /at most 24 levels/],
  'nested unions, too many': [`x: ${nest(30, 'list[None | ', 'int', ']')}`, /at most 24 levels/],
  'nested patterns, too many': [matching('Any', nest(30, '[', 'y', ']'))[0], /limit of 22 levels in a pattern/],
  deepening: [growing('a = 1', 'a = [a]'), /limit of 28 levels in a type/],
  doubling: [growing('a = 1', 'a = (a, a)'), /limit of 5000 parts in a type/],
  lengthening: [growing('a = (1,)', 'a = (*a, *a)'), /limit of 300 items/],
  'a deepening attribute': [`class B[T]:\n  p: "B[list[T]]"\nb: B[int]\nb${'.p'.repeat(40)}`, /limit of 28 levels/],
  'doubling aliases': [
    `type A0 = int\n${lines(9, (index) => `type A${index + 1} = tuple[${list(9, () => `A${index}`)}]`)}`,
    /limit of 5000 parts/,
  ],
  definitions: ['def f(): ...\n'.repeat(1000), /limit of 200 definitions of one name/],
  renames: [`class A0: ...\n${lines(25, (index) => `A${index + 1} = A${index}`)}x: A25`, /limit of 24 assignments/],
  'cyclic renames': ['def f():\n  x: A\nA = B\nB = A', /"A" is a value/],
  'growing finally blocks': [
    `x = 1\n${lines(16, (depth) => `${' '.repeat(depth)}try: x = [x]\n${' '.repeat(depth)}finally:`)}${' '.repeat(16)}pass`,
    /limit of 5000 parts/,
  ],
  'cyclic aliases': ['type A = B\ntype B = A\nx: A', /defined as itself/],
  'cyclic bases': ['class A(B): ...\nclass B(A): ...\nA().x', /not yet defined/],
  lines: ['x = 1\n'.repeat(30_000), /limit of 5000 lines/],
  brackets: [nest(300, '[', '1', ']'), /limit of 32 levels of brackets/],
}

const prelude = `import type { Check, Fn, Match, Reveal, Tensor, Type } from 'starshape'
declare const deep: Fn<'(x: ${nest(20, 'list[', 'T', ']')}) -> T'>, nested: boolean${'[]'.repeat(20)}
declare const sparse: Fn<'(x: ${optional('T')}) -> T'>, holes: Type<'${optional('int')}'>
declare const wide: Fn<'(${list(64, (index) => `p${index}: T`)}) -> T'>
declare const grow: Fn<'(x: Tensor[...]) -> Tensor[..., 1]'>, start: Tensor<[${list(7, () => '1')}]>
type Linked = [number, Linked | null]
declare const keep: Fn<'(x: Tensor[N], other: T) -> N'>, row: Tensor<[5]>, linked: Linked
declare const either: Tensor<[${list(18, () => '1 | 2')}]>
// @ts-expect-error: the result says why
const refused = grow(either)
const found = sparse(holes)
type Digit = ${times(10, String).join(' | ')}
type Many = \`a\${Digit}\${Digit}\${Digit}\` | 1 | 2
declare const present: Fn<'(x: T | None) -> T'>, many: Many | null
declare const other: Fn<'(x: T | Literal["a000", 1] | None) -> T'>, first: Fn<'(x: list[T] | None) -> T'>
const member = present(many)
const remaining = other(many)
// @ts-expect-error: the result says why
const noList = first(many as Extract<Many, \`a0\${string}\`>)
const kept = keep(row, linked)
const answers = [deep(nested), wide(${list(64, () => 'true')}), ${nest(25, 'grow(', 'start', ')')}.shape.length] as const`

/** Types, and how they print. */
const types = {
  'typeof refused.message': '"This is past the limit of 8 unions of sizes or shapes in one call"',
  'typeof found': 'number',
  '[Exclude<Many, typeof member>, Exclude<typeof member, Many>]': '[never, never]',
  'Exclude<Many, typeof remaining | 1>': '"a000"',
  'typeof noList.code': '"argument"',
  'typeof kept': '5',
  'typeof answers': 'readonly [boolean, boolean, 32]',
  [`Type<'${nest(23, 'tuple[', 'int', ']')}'>`]: nest(23, '[', 'number', ']'),
  [`Type<'${nest(20, 'tuple[None | ', 'int', ']')}'>`]: nest(20, '[', 'number', ' | undefined]'),
  [`Match<'[*_Before, Last]', [${list(100, String)}]>['Last']`]: '99',
  [`Match<'[*All]', [${list(1200, String)}]>['code']`]: '"limit"',
  [`Reveal<'y = 1\\nx = ${nest(300, '[', '1', ']')}', 'x'>['message']`]:
    '"Line 2: This is past the limit of 32 levels of brackets"',
  [`Check<'from lib import x', { modules: { lib: '${'x: int\\n'.repeat(6000)}' } }>[0]['code']`]: '"limit"',
  [`Type<'${nest(300, 'list[', 'int', ']')}'>['code']`]: '"limit"',
}

// The two compilers count depth differently. The older one is slow, so it gets only the cases of nesting and width.
for (const compiler of ['7', '5.9'] as const) {
  test(`sources on TypeScript ${compiler}`, async () => {
    const cases = Object.entries({ ...within, ...past }).filter(
      ([name]) => compiler === '7' || /^nested|^(a long line|parameters|elements)$/.test(name),
    )
    const verdicts = await diagnose(
      cases.map(([, [text]]) => ({ text, options: {} })),
      { compiler, seconds: 300 },
    )
    for (const [index, [name, [, wanted]]] of cases.entries()) {
      const { diagnostics = [], failure } = verdicts[index]
      const messages = diagnostics.map(({ message }) => message)
      if (typeof wanted === 'string') assert.deepEqual(failure ?? messages, [wanted], name)
      else assert.match(failure ?? messages[0] ?? '', wanted, name)
    }
  })

  test(`types on TypeScript ${compiler}`, async () => {
    assert.deepEqual(await evaluate(Object.keys(types), { compiler, prelude }), Object.values(types))
  })
}
