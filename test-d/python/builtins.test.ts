// The stub of `builtins`.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// Functions.
expectTypeOf<
  Transcript<
    `
def use(ns: list[int], words: dict[str, float]):
    reveal_type(list(zip(ns, words, "ab")))
    #> list[tuple[int, str, str]]
    reveal_type(sorted(words.items(), key=lambda item: item[1]))
    #> list[tuple[str, float]]
    reveal_type((list(map(str, ns)), list(enumerate(words)), list(reversed(ns))))
    #> tuple[list[str], list[tuple[int, str]], list[int]]
    reveal_type((sum(ns), max(ns, default=None), abs(-1.5), round(1.5), divmod(7, 2), next(iter(words))))
    #> tuple[int, int | None, float, int, tuple[int, int], str]
    len(1)
    #> argument: obj must be Sized, not Literal[1]: Literal[1] has no __len__
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Containers and text.
expectTypeOf<
  Transcript<
    `
def use(ns: list[int], words: dict[str, float], text: str):
    reveal_type((ns[1:], words.get(text), words.keys() & ns, set(ns) | {text}, dict(a=1)))
    #> tuple[list[int], float | None, set[str], set[int | str], dict[str, int]]
    reveal_type((text.split(), text.encode(), bytearray(2)[1:], ", ".join(words), 7 / 2))
    #> tuple[list[str], bytes, bytearray, str, float]
    ns.append(text)
    #> argument: value must be int, not str
    text.join(ns)
    #> argument: iterable must be Iterable[str], not list[int]: int is not str
    key: Hashable = ns
    #> assignment: Cannot assign to "key": list[int] is not assignable to Hashable: None is not () -> int
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// Classes that derive from built-in ones.
expectTypeOf<
  Transcript<
    `
class Names(dict[str, int]):
    def __missing__(self, key: str) -> int: return len(self)
class Refused(PermissionError):
    def __init__(self, user: str) -> None: super().__init__(user)
class Pages(Sequence[bytes]): ...
def use(pages: Pages):
    reveal_type((Names(a=1).popitem(), Refused("").errno, next(iter(pages))))
    #> tuple[tuple[str, int], int | None, bytes]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A name of the source hides a built-in one.
expectTypeOf<
  Transcript<
    `
def len(x: int) -> str: ...
class list: ...
reveal_type((len(1), list(), [1]))
#> tuple[str, list, list[int]]
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
