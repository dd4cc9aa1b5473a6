// Texts for the fuzzer to start from. Between them they use every rule of the grammar.

export const signatures = [
  '(x: Tensor[floating, *S], axis: A = None, *sizes: *T) -> Tensor[Size[S], *Reshape[Reduce[S, A, True], (-1, *T)]]',
  '(p: {w: Tensor[I, O], "a.b": NotRequired[list[{n: I}]]}) -> Promise[TypedDict[{"y": Tensor[O]}]]',
  '(m,n),(n,3)->(m,3),()',
  '(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]',
  'def pad[N: int = 3, *Ts = *tuple[int, ...], **P = [int]](x: Tensor[*Ts, 2*N + 1], /, *, by: N = ...) -> None',
  '(f: Callable[Concatenate[int, P], R], *args: P.args, **kwargs: P.kwargs) -> R',
  '(\n  x: Tensor[\'Batch\', :, N // 2],  # the input\n  mode: Literal["a", -1] | None = None,\n) -> tuple[()]',
]

export const annotations = [
  'dict[str, list[tuple[int, *tuple[str, ...], bytes]] | None]',
  'Callable[[int, *tuple[str, bool]], Awaitable[Optional["Sequence[float]"]]]',
  'Union[Literal[-1, "a", True, None], type[int], set[Any], tuple[()]]',
  'Tensor[float32, 2 * (3 + 1), "Batch", :, ..., Ndim[2], Literal[4]]',
  'tuple[*Map[list, int, str], Annotated[int, IsPositive], Unpack[tuple[Never]]]',
]

export const patterns = [
  '[*Before, str, *After]',
  'tuple[T, *Ts, list[U] | None]',
  '[*Map[list, *Ts], *tuple[int, ...]]',
]

export const expressions = [
  'dict[str, tuple[int, *Ts] | None]',
  'Tensor[S.drop(D), (N + 1) * 2, N % 2, :, ...]',
  '-a ** -b @ c << 1 & d ^ ~e | f',
  'a if not b or c and d is not e < f not in g else h',
  'f(a, *b, c=1, **d).e[1:2, ::3, *g]',
  '({1: a, **b}, {a, *b}, [], (), (a,), (x := 1))',
  '0x1F + 0o17 + 0b11 + 1_000 + 1.5e-3 + .5 + 2. + 3j',
  "await r'\\d' 'it\\'s' + b\"a\" Rb'\\n'",
]

export const modules = [
  'import a.b as c, d\nfrom ..e.f import (g as h,\n    i,\n)\nfrom . import *\n',
  '@one\n@two.three(4)\nasync def f(a, /, b=1, *c: *Ts, d, **e) -> "T":\n    """Doc\n    string."""\n    return a, *b\n',
  'class A(B, metaclass=M):\n    x: int = 1; y = z = 2\n\n    def m(self): ...\n',
  'if a:\n    pass\nelif (b := c):\n    del d, e[0]\nelse:\n    f += 1  # type: ignore\n',
  'for a, (b, *c) in d, e:\n    continue\nelse:\n    pass\nwhile a:\n    break\n',
  'try: pass\nexcept A, B: pass\n',
  'try:\n    raise A from b\nexcept (B, C) as e:\n    assert a, "b"\nexcept:\n    raise\nelse: pass\nfinally:\n    global g\n',
  'with a as b, c:\n    with (d as e,\n          f as (g, h)):\n        x = yield from y\n',
  'match a, b:\n    case [1, *_] | {"k": v, **r} if v:\n        pass\n    case P(x=0 as y, z=-1) as p:\n        match = 1\n',
  'x = [a for a, b in c if d async for e in f]\ny = {a: b for a in c}\nz = sum(a for a in b)\n',
  'f = lambda a, b=1, *c, d, **e: (yield)\ng = sorted(a, key=lambda a, b: a, reverse=True)\n',
  "s = f'{a!r:>{w}} {{ {b=} {c[1:2]:#x}' \"d\" f'''\n{e}'''\n",
  'total = (a\n    .b(c,\n       d=e)\n    + f) \\\n    * g\n',
  'type Pair[T, *Ts] = tuple[T, *Ts]\nclass Box[T: (int, str), **P]: pass\n',
]

/** Programs that mean something, so that a mutant gets past the parser and into the checker. */
export const programs = [
  `Ts = TypeVarTuple("Ts")
T = TypeVar("T", bound=int, default=int)
class Grid(Generic[T, *Ts]):
    cells: tuple[*Ts]
    def first[H, *R](self: "Grid[T, H, *R]") -> H: ...
Row = Grid[bool, *Ts, str]
row: Row[int, Unpack[tuple[bytes, ...]]]
reveal_type(row.first())
head, *rest = row.cells[1:]
`,
  `def retry[**P, R](f: Callable[Concatenate[int, P], R]) -> Callable[P, R | None]:
    def run(*args: P.args, **kwargs: P.kwargs) -> R:
        return f(0, *args, **kwargs)
    return run
@retry
async def load(n: int, /, *paths: str, mode: Literal["r", 1] = "r") -> list[str]: ...
assert_type(load("a", mode=1), None)
retry(lambda n, m=2: (n, m))(m=3)
`,
  `N = DimensionVar("N")
def pad(x: Tensor[float32, ..., N], by: Annotated[int, IsPositive]) -> Tensor[float32, ..., 2*N + 1]: ...
def wrap[*Ts](*a: *Ts) -> tuple[*Map[list, *Ts]]: ...
type Twice[K] = If[Eq[K, 0], None, tuple[K, K]]
x: Tensor[float32, "B", 3]
y: Twice[Literal[2]] = wrap(1, x)
reveal_type((pad(x, 1) @ x)[0, 1:, None])
`,
  `class Sized2[T](Protocol):
    def size(self) -> T: ...
@dataclass(frozen=True)
class Box(Base, tuple[int, str]):
    n: ClassVar[int] = 0
    @property
    def size(self) -> Self: return super().size
    @overload
    @classmethod
    def of(cls, a: int) -> "Box": ...
    @overload
    def of(cls, a: type[str]) -> NewType("Id", int): ...
s: Sized2[int] = Box.of(str)
`,
  `def walk(a: dict[str, list[int]] | None, b: Optional[tuple[int, *tuple[str, ...]]]):
    if a is None or not isinstance(b, tuple):
        raise ValueError(a)
    for k, (v, *w) in a.items():
        total = sum(i * 2 for i in w if i > v)
    match b:
        case (1, "a" as s, *_) | [_, s]: yield s
    with open(k) as f:
        total += len({**a, k: [b[-1]]})
    return cast("int", total)
`,
]

export const shapeStrings = ['*batch #channels rows=4 n-1 _', '... (h+2*pad)//2 ?leaf {size} _unused', '*#b min(a,b) 3']
