// The known ways in which `Check` differs from Pyright. docs/pyright.md explains each under the same name.
import { isRefused, type Line, summary, typesDiffer, verdictsDiffer } from './harness.js'

interface Difference {
  name: string
  /** The least program whose last line shows it. */
  example: string
  covers: (line: Line) => boolean
}

/** The line, followed by the declarations of the variables and functions that it names. */
function context({ text, source }: Line): string {
  const declared = (name: string) =>
    source.match(name[0] === 'v' ? `\\b${name}: .*?(?=, v\\d|\\) -> None:)` : `def ${name}\\b.*`)?.[0]
  return [text, ...(text.match(/\b[fv]\d+\b/g) ?? []).map(declared)].join('\n')
}

const onlyPyrightRefuses = (line: Line, reason: RegExp): boolean =>
  !isRefused(line.ours) && reason.test(line.pyright.errors.join())

const onlyWeRefuse = (line: Line, reason: RegExp): boolean =>
  !isRefused(line.pyright) && reason.test(line.ours.errors.join())

/** Whether the two revealed types are alike once both are rewritten. */
const alike = (line: Line, rewrite: (type: string) => string): boolean =>
  typesDiffer(line) && rewrite(summary(line.pyright)) === rewrite(summary(line.ours))

const run = String.raw`\*tuple\[(?:[^[\]]|\[[^[\]]*\])*, \.\.\.\]|\*Vs|Unpack\[Vs\]`
const hasRun = new RegExp(`${run}|, \\.\\.\\.\\]`)

/** Without the marks and names that a run among parameters may be written with. */
const bare = (type: string): string =>
  type
    .replace(/\*args: (?:\*tuple\[(.*?)\](?=\) ->))?/, (_, items = '*') => items)
    .replace(/\*tuple\[((?:[^[\]]|\[[^[\]]*\])*), \.\.\.\]/g, '*$1')
    .replaceAll('**', '*')

const withoutStar = (type: string): string => type.replace(/(?<=\(|, )\*, (?!\w+:)/g, '')

const sorted = (type: string): string =>
  type.replace(/\w+(?: \| \w+)+/g, (union) => union.split(' | ').sort().join(' | '))

export const differences: Difference[] = [
  {
    name: 'An optional parameter left out',
    example: 'def f0[*Ts](f: Callable[[*Ts, str], None]): ...\ndef f1(a: str, extra: int = 0): ...\nf0(f1)',
    covers: (line) => onlyPyrightRefuses(line, /extra: int = 0/),
  },
  {
    name: 'A parameter after a run',
    example: 'type Last[*Ts] = Callable[[*Ts, int], None]\ndef f(v0: Last[str]): x: Callable[[str, int], None] = v0',
    covers: (line) =>
      alike(line, withoutStar) ||
      onlyPyrightRefuses(line, /"__p\d+"/) ||
      (onlyPyrightRefuses(line, /positional parameters|Position-only parameter|Extra parameter|\*, /) &&
        /Callable\[\[.*(?:\*|Unpack\[)(?:[TV]s|tuple)/.test(line.source)),
  },
  {
    name: 'A literal that must stay',
    example:
      'class Array[*Ts]: shape: tuple[*Ts]\ndef f0[*Ts](x: tuple[*Ts], y: Array[*Ts]): ...\ndef f(v0: Array[Literal[1]]): f0((1,), v0)',
    covers: (line) => onlyPyrightRefuses(line, /"Array\[.*Literal\[1\].* is invariant/s),
  },
  {
    name: 'An item that may not be there',
    example: 'def f0[T, *Ts](x: tuple[T, *Ts]): ...\ndef f(v0: tuple[int, ...]): f0(v0)',
    covers: (line) =>
      (onlyWeRefuse(line, /must be .*\*Ts/) && (hasRun.test(context(line)) || /Never/.test(summary(line.pyright)))) ||
      (typesDiffer(line) &&
        /^reveal_type\([\w.]+\(/.test(line.text) &&
        hasRun.test(context(line)) &&
        / \| .*, \.\.\.\]/.test(summary(line.ours))),
  },
  {
    name: 'A required parameter',
    example:
      'class Handler(Protocol):\n  def __call__(self, *args: int) -> None: ...\ndef f0(a: int, *args: int): ...\nx: Handler = f0',
    covers: (line) =>
      onlyWeRefuse(line, /\*(?:args|kwargs|tuple)/) &&
      /^x\d*: (?:Handler|Callable)|^reveal_type\(f0\(f1, f/.test(line.text),
  },
  {
    name: 'A run of Any',
    example:
      'def f0[*Ts](x: tuple[*Ts]) -> tuple[*Ts]: ...\ndef f(v0: tuple[int, *tuple[Any, ...]]): reveal_type(f0(v0))',
    covers: (line) =>
      (typesDiffer(line) && /\bAny, \.\.\.\]|\*Any/.test(summary(line.ours)) && !alike(line, bare)) ||
      (onlyPyrightRefuses(line, /Tuple size mismatch|is invariant/) && /\bAny, \.\.\.\]/.test(context(line))),
  },
  {
    name: 'The ends of a run',
    example: 'def f(v0: tuple[int, *tuple[str, ...]]):\n  reveal_type(v0[-1])',
    covers: (line) =>
      (typesDiffer(line) &&
        /^reveal_type\((?:\([ab]0,|v0\[-\d\]\))/.test(line.text) &&
        hasRun.test(line.source) &&
        / \| |Union\[/.test(summary(line.ours))) ||
      (verdictsDiffer(line) && /\*Vs \| | \| \*Vs/.test(summary(line.pyright))),
  },
  {
    name: 'Two runs in a display',
    example: 'def f[*Vs](v0: tuple[*Vs]): reveal_type((*v0, *v0))',
    covers: (line) => typesDiffer(line) && /\*v\d.*\*v\d/.test(line.text) && /Union\[\*Vs\]/.test(summary(line.ours)),
  },
  {
    name: 'Spelling',
    example: 'def f(v0: Callable[[*tuple[int, ...]], None]): reveal_type(v0)',
    covers: (line) => alike(line, (type) => bare(withoutStar(type))) || alike(line, sorted),
  },
]

/** The name of the kind of difference that a line shows, if it is a known one. */
export const classify = (line: Line): string | undefined => differences.find(({ covers }) => covers(line))?.name
