# Variadic generics.

from typing import reveal_type


class Array[*Shape]: ...


class Batch: ...


class Height: ...


def add_batch[*S](x: Array[*S]) -> Array[Batch, *S]: ...
def drop_batch[*S](x: Array[Batch, *S]) -> Array[*S]: ...


def use(column: Array[Height]) -> None:
    reveal_type(add_batch(column))
    drop_batch(column)
