# What is given for a recursive alias is checked at every level.
from collections.abc import Mapping, Sequence
from typing import Union

type Json = None | int | str | list[Json] | dict[str, Json]
Tree = Union[int, tuple["Tree", "Tree"]]
type Nested[T] = T | Sequence[Nested[T]]
type Even = None | tuple[int, Odd]
type Odd = tuple[str, Even]
type Circle = int | Circle  # E

document: Json = {"a": [1, {"b": None}], "c": "d"}
deep: Json = {"a": [1, {"b": 3j}]}  # E
keys: Json = [{1: 2}]  # E
tree: Tree = ((1, 2), (3, (4, 5)))
leaf: Tree = ((1, 2), (3, "4"))  # E
numbers: Nested[int] = [1, [2, [3]]]
mixed: Nested[int] = [1, [2, [None]]]  # E
even: Even = (1, ("a", (2, ("b", None))))
odd: Even = (1, ("a", ("b", None)))  # E
circle: Circle = 1

def walk(value: Json, items: list[Json], ints: list[int], text: str, table: Mapping[str, int]) -> Json:
    if isinstance(value, list):
        for item in value:
            if isinstance(item, str):
                return item.upper()
            walk(item, value, ints, text, table)
        return [walk(item, items, ints, text, table) for item in value]
    words: Nested[str] = text
    if ints:
        return [ints]  # E
    return {"items": items}
