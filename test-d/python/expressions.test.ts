// Displays, subscripts, attributes, operators and comprehensions.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

// Displays.
expectTypeOf<
  Transcript<`
row: tuple[int, str]
reveal_type((*row, 1.5))
#> tuple[int, str, float]
reveal_type([1, 2])
#> list[int]
reveal_type({"a": [1]})
#> dict[str, list[int]]
reveal_type([1, "a"])
#> list[Unknown]
mixed = {"name": "x", "size": 3}
mixed["size"] + 1
wide: list[int | None] = [None] * 3
narrow: list[int] = [1, "a"]
#> assignment: Cannot assign to "narrow": list[Literal[1, 'a']] is not assignable to list[int]: Literal['a'] is not int
[*3]
#> protocol: A value of type Literal[3] cannot be iterated over
`>
>().toEqualTypeOf<'agrees'>()

// Subscripts.
expectTypeOf<
  Transcript<`
row: tuple[int, str, bytes]
reveal_type(row[-1])
#> bytes
reveal_type(row[1:])
#> tuple[str, bytes]
row[3]
#> index: Index 3 is out of range for tuple[int, str, bytes]
row[0] = 1
#> index: The items of tuple[int, str, bytes] cannot be assigned
ages = {"a": 1}
ages[0]
#> argument: key must be str, not Literal[0]
ages["b"] = "old"
#> assignment: Cannot assign to an item of dict[str, int]: value must be int, not Literal['old']
del ages["a"], row[0]
#> index: The items of tuple[int, str, bytes] cannot be deleted
len[0]
#> subscript: The function "(obj: Sized, /) -> int" takes no subscript: it is not decorated with @subscriptable
`>
>().toEqualTypeOf<'agrees'>()

// Attributes.
expectTypeOf<
  Transcript<`
class Cell:
    size: int
    @property
    def text(self) -> str: ...
    @text.setter
    def text(self, value: str | int) -> None: ...
cell = Cell()
cell.text = 3
reveal_type(cell.text)
#> str
cell.size = "big"
#> assignment: Cannot assign to "size": Literal['big'] is not assignable to int
cell.colour
#> attribute: Cell has no attribute "colour"
def f(maybe: Cell | None):
    maybe.size
    #> attribute: The value is Cell | None, and None has no attribute "size"
`>
>().toEqualTypeOf<'agrees'>()

// Operators.
expectTypeOf<
  Transcript<`
class Vec:
    def __add__(self, other: "Vec") -> "Vec": ...
    def __rmul__(self, k: float) -> "Vec": ...
reveal_type(2 * Vec() + Vec())
#> Vec
reveal_type((2 ** 5 + 1, 1 << 4, ~0, 7 // 2, 7 / 2))
#> tuple[Literal[33], Literal[16], Literal[-1], Literal[3], float]
reveal_type((1,) + ("a",))
#> tuple[Literal[1], Literal['a']]
Vec() + 1
#> operator: "+" cannot be applied to Vec and Literal[1]: other must be Vec, not Literal[1]
1 < "a"
#> operator: "<" cannot be applied to Literal[1] and Literal['a']
-"a"
#> operator: "-" cannot be applied to Literal['a']
1 in 2
#> operator: "in" cannot look for Literal[1] in Literal[2]
name: str | None
reveal_type(name or "nobody")
#> str
reveal_type(1 if name else None)
#> Literal[1] | None
`>
>().toEqualTypeOf<'agrees'>()

// Comprehensions.
expectTypeOf<
  Transcript<`
rows: list[tuple[str, int | None]]
reveal_type({k: v for k, v in rows if v is not None})
#> dict[str, int]
reveal_type([c for k, _ in rows for c in k])
#> list[str]
reveal_type(k for k, _ in rows)
#> Generator[str, None, None]
print(k)
#> undefined-name: "k" is not defined
`>
>().toEqualTypeOf<'agrees'>()

// Await.
expectTypeOf<
  Transcript<`
async def fetch() -> bytes: ...
async def main():
    reveal_type(await fetch())
    #> bytes
    await 3
    #> protocol: A value of type Literal[3] cannot be awaited
def plain():
    await fetch()
    #> misplaced: "await" can stand only in an async function
`>
>().toEqualTypeOf<'agrees'>()

// The error for a display of several lines stands on the item to blame.
expectTypeOf<
  Transcript<`
sizes: dict[str, list[int]] = {
    "a": [1],
    "b": ["two"],
    #> assignment: Cannot assign to "sizes": dict[Literal['a', 'b'], list[int] | list[str]] is not assignable to dict[str, list[int]]: Literal['two'] is not int
}
def total(sizes: list[int]) -> int: ...
total([
#> argument: sizes must be list[int], not list[str]: Literal['one'] is not int
    "one",
])
`>
>().toEqualTypeOf<'agrees'>()
