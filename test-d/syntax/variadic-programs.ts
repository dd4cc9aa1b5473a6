// Programs that always parse: variadic aliases, classes and functions, with arguments that may or may not fit them.

import fc from 'fast-check'

const prelude = `from typing import Any, Callable, NewType, Protocol
class Oak: ...
class Elm(Oak): ...
class Ash[T]:
    def get(self) -> T: ...
class Grows(Protocol):
    def grow(self) -> int: ...
Fir = NewType("Fir", int)
Pair = tuple[Oak, Elm]
type Nest = int | tuple[Nest, ...]`

const plain = fc.constantFrom(
  ...'int str Any None Oak Elm Ash[Oak] Ash[Elm] Grows Fir Pair Nest'.split(' '),
  'Oak | Fir',
)
const run = fc.constantFrom(
  '*Pair',
  '*tuple[Oak, ...]',
  '*tuple[Any, ...]',
  '*tuple[()]',
  '*tuple[Fir, *tuple[Elm, ...]]',
)
const items = fc.array(fc.oneof(plain, plain, run), { minLength: 1, maxLength: 4 }).map((list) => list.join(', '))

const limit = fc.oneof(
  fc.constant(''),
  plain.map((bound) => `: ${bound}`),
  fc.tuple(plain, plain).map(([first, second]) => `: (${first}, ${second})`),
  plain.map((fallback) => ` = ${fallback}`),
)

/** The type parameters with their limits, and as arguments. The run stands anywhere among them. */
const parameters = fc.tuple(limit, limit, fc.nat(2)).map(([first, second, place]) => ({
  listed: [`A${first}`, `B${second}`].toSpliced(place, 0, '*Ts').join(', '),
  used: ['A', 'B'].toSpliced(place, 0, '*Ts').join(', '),
}))

export const variadicPrograms: fc.Arbitrary<string> = fc
  .tuple(parameters, parameters, parameters, items, items, items)
  .map(
    ([alias, box, call, first, second, third]) => `${prelude}
type Row[${alias.listed}] = tuple[${alias.used}]
class Box[${box.listed}]:
    def __init__(self, *items: *tuple[${box.used}]) -> None: ...
    def row(self) -> Row[${box.used}]: ...
def apply[${call.listed}](f: Callable[[${call.used}], Any], row: Row[${call.used}]) -> Box[${call.used}]: ...
def use(row: Row[${first}], box: Box[${second}], f: Callable[[${third}], None]) -> Box[${first}]:
    reveal_type(apply(f, row))
    reveal_type(apply(f, box.row()))
    return Box(*row)
`,
  )
