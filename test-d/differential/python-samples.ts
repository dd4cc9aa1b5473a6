// Valid Python that between them uses every rule of the grammar, for the fuzzer to start from.

export const signatures = [
  '(a: Tensor[..., I, J], b: Tensor[..., J, K]) -> Tensor[..., I, K]',
  'def pad[N: int = 3, *Ts = *tuple[int, ...], **P = [int]](x: Tensor[*Ts, 2*N + 1], /, *, by: N = ...) -> None',
  '(f: Callable[Concatenate[int, P], R], *args: P.args, **kwargs: P.kwargs) -> R',
  '(\n  x: Tensor[\'Batch\', :, N // 2],  # the input\n  mode: Literal["a", -1] | None = None,\n) -> tuple[()]',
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
  'try:\n    raise A from b\nexcept (B, C) as e:\n    assert a, "b"\nexcept:\n    raise\nelse: pass\nfinally:\n    global g\n',
  'with a as b, c:\n    with (d as e,\n          f as (g, h)):\n        x = yield from y\n',
  'match a, b:\n    case [1, *_] | {"k": v, **r} if v:\n        pass\n    case P(x=0 as y, z=-1) as p:\n        match = 1\n',
  'x = [a for a, b in c if d async for e in f]\ny = {a: b for a in c}\nz = sum(a for a in b)\n',
  'f = lambda a, b=1, *c, d, **e: (yield)\ng = sorted(a, key=lambda a, b: a, reverse=True)\n',
  "s = f'{a!r:>{w}} {{ {b=} {c[1:2]:#x}' \"d\" f'''\n{e}'''\n",
  'total = (a\n    .b(c,\n       d=e)\n    + f) \\\n    * g\n',
  'type Pair[T, *Ts] = tuple[T, *Ts]\nclass Box[T: (int, str), **P]: pass\n',
]
