// Python as people write it, to any length. Each part has names and sizes of its own, so little of it is cached.

const head = `from typing import Callable, Concatenate, Generic, Literal, TypeVar, TypeVarTuple

T = TypeVar("T")
Shape = TypeVarTuple("Shape")

class Array(Generic[T, *Shape]):
    """An array that knows its axes."""

    def __add__(self, other: "Array[T, *Shape]") -> "Array[T, *Shape]": ...
`

const part = (n: number): string => `
class Batch${n}: ...
class Width${n}: ...

Image${n} = Array[float, Width${n}, Literal[${n + 3}]]

class Layer${n}[In, Out]:
    """Maps the last axis."""

    def __init__(self, weights${n}: Array[float, In, Out], name: str = "layer${n}") -> None:
        self.weights = weights${n}
        self.name = name

    def __call__[*Lead](self, x${n}: Array[float, *Lead, In]) -> Array[float, *Lead, Out]:
        raise NotImplementedError(self.name)

def stack${n}(first: Array[T, *Shape], *others: Array[T, *Shape]) -> Array[T, Batch${n}, *Shape]: ...

def logged${n}[**P, R](action: Callable[P, R]) -> Callable[Concatenate[str, P], R]:
    def inner(label${n}: str, /, *args: P.args, **kwargs: P.kwargs) -> R:
        print(f"{label${n}}: step ${n}")
        return action(*args, **kwargs)

    return inner

@logged${n}
def total${n}(rows${n}: list[tuple[str, int]], limit${n}: int | None = None) -> int:
    # Rows past the limit are left out.
    count${n} = 0
    for key${n}, size${n} in rows${n}:
        if limit${n} is not None and size${n} > limit${n}:
            continue
        count${n} += len(key${n})
    return count${n}

def run${n}(image${n}: Image${n}, w${n}: Array[float, Literal[${n + 3}], Literal[${n + 100}]]) -> None:
    batch${n} = stack${n}(image${n}, image${n} + image${n})
    hidden${n} = Layer${n}(w${n})(batch${n})
    assert_type(hidden${n}, Array[float, Batch${n}, Width${n}, Literal[${n + 100}]])
    sum${n} = total${n}(
        "rows",
        [("a${n}", ${n})],
        limit${n}=${n + 10},
    )
    print(sum${n} * 2)
`

const lineCount = (text: string): number => text.split('\n').length - 1

/** A source of that many lines, with nothing to report. */
export function sampleModule(lines: number): string {
  let text = head
  for (let index = 0; lineCount(text + part(index)) <= lines; index++) text += part(index)
  return text + '\n'.repeat(lines - lineCount(text))
}

/** Packages of ten modules with 300 lines each. Every module uses the shared one and the one before it. */
export function sampleProject(lines: number): Record<string, string> {
  const pathOf = (index: number): string[] => ['sample', `group${Math.floor(index / 10)}`, `module${index}`]
  const files: Record<string, string> = { 'sample/__init__.py': '', 'sample/arrays.py': head }
  for (let index = 0; index < lines / 300; index++) {
    const [own, earlier] = [index * 10, (index - 1) * 10]
    let text = 'from typing import Callable, Concatenate, Literal\nfrom ..arrays import Array, Shape, T\n'
    if (index > 0) text += `from ${pathOf(index - 1).join('.')} import total${earlier}\ntotal${earlier}("rows", [])\n`
    for (let n = own; lineCount(text + part(n)) <= 300; n++) text += part(n)
    files[`${pathOf(index).join('/')}.py`] = text + '\n'.repeat(300 - lineCount(text))
    files[`${pathOf(index).slice(0, 2).join('/')}/__init__.py`] = ''
  }
  return files
}
