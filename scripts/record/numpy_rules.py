"""Records what NumPy answers for the rules in types/shapes/arrays and types/shapes/data-types.

Each line is a type expression and its right value, which is null where NumPy raises.
Usage: python scripts/record/numpy_rules.py > test-d/differential/recorded/numpy-rules.jsonl
"""

import json
import random
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

type Case = tuple[str, object]

NUMERIC = ["bool", "longdouble", "clongdouble", "complex64", "complex128"]
NUMERIC += [f"{kind}{bits}" for kind in ("int", "uint") for bits in (8, 16, 32, 64)]
NUMERIC += ["float16", "float32", "float64"]
SCALARS = {"weak int": 1, "weak float": 1.0, "weak complex": 1j}
GROUPS = ["signedinteger", "unsignedinteger", "integer", "floating"]
GROUPS += ["complexfloating", "inexact", "number", "generic"]
SPELLINGS = "? b h i l q B H I L e f d g F D G i2 <i4 >f8 u1 c8 int float complex"
SPELLINGS += " half single double intc intp uint ubyte cdouble U3 S O M8[ns] m8"
DRAWS = 12

rng = random.Random(1)


def name_of(dtype: Any) -> str:
    name: str = np.dtype(dtype).type.__name__
    return {"longlong": "int64", "ulonglong": "uint64"}.get(name, name)


def attempt(compute: Callable[..., object], *args: object) -> object:
    try:
        return compute(*args)
    except (TypeError, ValueError, IndexError, ZeroDivisionError):
        return None


def result_type(function: Callable[..., Any], *names: str) -> object:
    operands = [SCALARS.get(name) or np.ones(2, name) for name in names]
    return attempt(lambda: name_of(function(*operands).dtype))


def data_type_cases() -> Iterator[Case]:
    binary = {
        "Promote": np.add,
        "Subtract": np.subtract,
        "Divide": np.true_divide,
        "FloorDivide": np.floor_divide,
        "Power": np.power,
        "Bitwise": np.bitwise_and,
        "Shift": np.left_shift,
        "Float": np.hypot,
    }
    unary = {"Float": np.sqrt, "Sum": np.sum, "Mean": np.mean, "Spread": np.std}
    unary |= {"Real": np.abs, "Complex": np.fft.fft}
    every = NUMERIC + list(SCALARS)

    def row(rule: str, lists: list[list[str]], answers: list[object]) -> Case:
        return f"Row<'{rule}', {json.dumps(lists)}>", answers

    for rule, function in binary.items():
        # Where NumPy has no loop at all for floats, a rule need not say so.
        names = [n for n in every if rule != "Float" or "complex" not in n]
        names = [n for n in names if rule != "Float" or n != "clongdouble"]
        for left in names if rule == "Promote" else rng.sample(names, 4):
            lists = [[left, right] for right in names]
            yield row(rule, lists, [result_type(function, *pair) for pair in lists])
    for rule, function in unary.items():
        lists = [[name] for name in NUMERIC]
        yield row(rule, lists, [result_type(function, name) for name in NUMERIC])
    triples = [["int8", "uint8", "float16"], *(rng.sample(every, 3) for _ in range(60))]
    promoted = [np.result_type(*(SCALARS.get(n, n) for n in t)) for t in triples]
    yield row("Promote", triples, [name_of(dtype) for dtype in promoted])
    for name in NUMERIC:
        casts = [bool(np.can_cast(name, to, "same_kind")) for to in NUMERIC]
        yield f"Stores<'{name}', {json.dumps(NUMERIC)}>", casts
        within = [bool(np.issubdtype(name, getattr(np, group))) for group in GROUPS]
        yield f"Subtypes<'{name}', {json.dumps(GROUPS)}>", within
    for text in SPELLINGS.split():
        yield f"DataTypeNamed<'{text}'>", name_of(text)


def size() -> int:
    return rng.choice([1, 2, 3, 3, 3, 4])


def shape(least: int = 0, most: int = 3) -> list[int]:
    return [size() for _ in range(rng.randint(least, most))]


def axis() -> int:
    return rng.choice([-2, -1, -1, 0, 0, 1, 2])


def maybe(value: object) -> object:
    return rng.choice([value, value, None])


def square() -> list[int]:
    return [*shape(0, 1), 3, rng.choice([3, 3, 3, 2])]


def ones(sizes: list[int]) -> Any:
    return np.random.default_rng(0).random(sizes)


def zeros(sizes: list[int]) -> Any:
    return np.zeros(sizes, int)


def shapes_of(result: Any) -> object:
    if isinstance(result, list | tuple):
        return [list(np.shape(part)) for part in result]
    return list(np.shape(result))


def several(join: Callable[..., Any]) -> Callable[..., Any]:
    return lambda shapes, *rest: join([ones(each) for each in shapes], *rest)


def on_one(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda first, *rest: function(ones(first), *rest)


def on_two(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda left, right, *rest: function(ones(left), ones(right), *rest)


def fourier(suffix: str) -> Callable[..., Any]:
    prefixes = {"complex": "", "real": "r", "inverse real": "ir"}
    return lambda sizes, kind, *rest: getattr(np.fft, f"{prefixes[kind]}fft{suffix}")(ones(sizes), *rest)


def transform() -> str:
    return rng.choice(["complex", "real", "inverse real"])


def pair() -> list[list[int]]:
    first = shape()
    return [first, rng.choice([first, first, shape()])]


def small(least: int = -2) -> int:
    return rng.randint(least, 3)


RULES: dict[str, tuple[Callable[..., Any], Callable[[], list[Any]]]] = {
    "Accumulate": (on_one(np.cumsum), lambda: [shape(), maybe(axis())]),
    "Arange": (np.arange, lambda: [small(), small() * 3, rng.choice([-2, 1, 2])]),
    "ArraySplit": (on_one(np.array_split), lambda: [shape(1), size(), axis()]),
    "AtLeast1d": (on_one(np.atleast_1d), lambda: [shape(0, 1)]),
    "AtLeast2d": (on_one(np.atleast_2d), lambda: [shape()]),
    "AtLeast3d": (on_one(np.atleast_3d), lambda: [shape()]),
    "BroadcastTo": (on_one(np.broadcast_to), lambda: [shape(0, 2), shape(1)]),
    "ColumnStack": (several(np.column_stack), lambda: [pair()]),
    "Convolve": (
        on_two(np.convolve),
        lambda: [shape(1, 1), shape(0, 2), rng.choice(["full", "same", "valid"])],
    ),
    "Cross": (on_two(np.cross), lambda: [[*shape(0, 1), 3], shape(1, 2)]),
    "Det": (on_one(np.linalg.det), lambda: [rng.choice([square(), shape()])]),
    "Diag": (on_one(np.diag), lambda: [shape(), small()]),
    "DiagFlat": (on_one(np.diagflat), lambda: [shape(), small()]),
    "Diagonal": (on_one(np.diagonal), lambda: [shape(2), small(), axis(), axis()]),
    "Diff": (on_one(np.diff), lambda: [shape(1), small(0), axis()]),
    "Dot": (on_two(np.dot), lambda: [shape(), shape()]),
    "DStack": (several(np.dstack), lambda: [pair()]),
    "Eigenvalues": (on_one(np.linalg.eigvals), lambda: [square()]),
    "Fft": (fourier(""), lambda: [shape(1), transform(), maybe(size()), axis()]),
    "FftN": (
        fourier("n"),
        lambda: [shape(2), transform(), maybe(shape(2, 2)), maybe([0, -1])],
    ),
    "FlatDot": (on_two(np.vdot), pair),
    "HStack": (several(np.hstack), lambda: [pair()]),
    "Inner": (on_two(np.inner), lambda: [shape(), shape()]),
    "Kron": (on_two(np.kron), lambda: [shape(), shape()]),
    "LeastSquares": (
        on_two(lambda a, b: np.linalg.lstsq(a, b)[0]),
        lambda: [[3, size()], shape(1)],
    ),
    "Meshgrid": (
        several(lambda arrays, order: np.meshgrid(*arrays, indexing=order)[0]),
        lambda: [[[each] for each in shape(1)], rng.choice(["xy", "ij"])],
    ),
    "Outer": (on_two(np.outer), lambda: [shape(), shape()]),
    "Pad": (
        on_one(np.pad),
        lambda: [shape(1), rng.choice([2, [1, 2], [[0, 1]], [[1, 2], [3, 0]], [1]])],
    ),
    "Qr": (
        on_one(lambda a, whole: np.linalg.qr(a, "complete" if whole else "reduced")),
        lambda: [shape(1), rng.random() < 0.5],
    ),
    "Repeat": (
        on_one(np.repeat),
        lambda: [shape(1), rng.choice([2, shape(1)]), maybe(axis())],
    ),
    "Rotate": (on_one(np.rot90), lambda: [shape(2), small(), [axis(), axis()]]),
    "Solve": (on_two(np.linalg.solve), lambda: [square(), shape(1)]),
    "Svd": (on_one(np.linalg.svd), lambda: [shape(1), rng.random() < 0.5]),
    "Take": (
        on_one(lambda a, at, along: np.take(a, zeros(at), along)),
        lambda: [shape(1), shape(), maybe(axis())],
    ),
    "TakeAlongAxis": (
        on_one(lambda a, at, along: np.take_along_axis(a, zeros(at), along)),
        lambda: [shape(2, 2), shape(1, 2), axis()],
    ),
    "TensorDot": (
        on_two(np.tensordot),
        lambda: [shape(1), shape(1), rng.choice([0, 1, 2, [0, -1], [[0], [0]]])],
    ),
    "VecDot": (on_two(np.vecdot), lambda: [shape(1), shape(1)]),
    "VStack": (several(np.vstack), lambda: [pair()]),
}


def index_entry() -> tuple[str, object]:
    sizes, start, step = shape(1, 2), small(), rng.choice([1, 2, -1])
    return rng.choice(
        [
            (f"{start}", start),
            ("'None'", None),
            ("'...'", ...),
            ("Range<'open', 'open', 1>", slice(None)),
            (f"Range<{start}, 'open', {step}>", slice(start, None, step)),
            (f"IndexArray<{sizes}>", zeros(sizes)),
            ("IndexArray<[2]>", zeros([2])),
            (f"Mask<{sizes}>", np.ones(sizes, bool)),
        ]
    )


def shape_cases() -> Iterator[Case]:
    for rule, (function, draw) in RULES.items():
        for _ in range(DRAWS):
            args = draw()
            written = json.dumps(args).replace("null", "undefined")
            result = attempt(function, *args)
            answer = None if result is None else shapes_of(result)
            yield f"ArrayRules<{written}>['{rule}']", answer
    for _ in range(12 * DRAWS):
        sizes, entries = shape(3, 5), [index_entry() for _ in range(rng.randint(1, 3))]
        written = ", ".join(text for text, _ in entries)
        result = attempt(ones(sizes).__getitem__, tuple(each for _, each in entries))
        answer = None if result is None else shapes_of(result)
        yield f"ArrayRules<[{sizes}, [{written}]]>['Index']", answer


def main() -> None:
    warnings.simplefilter("ignore")
    for case in [*data_type_cases(), *shape_cases()]:
        print(json.dumps(case, separators=(",", ":")).replace('\\"', "'"))


if __name__ == "__main__":
    main()
