// Declared and inferred variance.

import { expectTypeOf } from 'expect-type'
import type { Transcript } from './transcript.js'

type Spec = { dialect: 'spec' }

// A TypeVar.
expectTypeOf<
  Transcript<
    `
class Reader[T]:
    def __init__(self, item: T) -> None: self._item = item
    def each(self, visit: Callable[[T], None]) -> "Reader[T]": ...
class Writer[T]:
    def put(self, item: T) -> None: ...
class Cell[T]:
    def __init__(self, item: T) -> None: self.item = item
class Log[T](Writer[T]): ...
def use(reader: Reader[int], log: Log[int], cell: Cell[int]):
    a: Reader[object] = reader
    b: Reader[bool] = reader
    #> assignment: Cannot assign to "b": Reader[int] is not assignable to Reader[bool]: int is not bool
    c: Log[bool] = log
    d: Log[object] = log
    #> assignment: Cannot assign to "d": Log[int] is not assignable to Log[object]: object is not int
    e: Cell[object] = cell
    #> assignment: Cannot assign to "e": Cell[int] is not assignable to Cell[object]: int is not object
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A TypeVarTuple and a ParamSpec.
expectTypeOf<
  Transcript<
    `
class Row[*Ts]:
    def items(self) -> tuple[*Ts]: ...
class Handler[**P]:
    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> None: ...
class Unused[*Ts]: ...
def use(row: Row[int, str], handler: Handler[int], unused: Unused[int]):
    a: Row[object, str] = row
    b: Row[bool, str] = row
    #> assignment: Cannot assign to "b": Row[int, str] is not assignable to Row[bool, str]: int is not bool
    c: Handler[bool] = handler
    d: Handler[object] = handler
    #> assignment: Cannot assign to "d": Handler[(int)] is not assignable to Handler[(object)]: object is not int
    e: Unused[object] = unused
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// The axes that a class never uses are invariant in the extended dialect.
expectTypeOf<
  Transcript<`
class Unused[*Ts]: ...
wider: Unused[object] = Unused[int]()
#> assignment: Cannot assign to "wider": Unused[int] is not assignable to Unused[object]: int is not object
`>
>().toEqualTypeOf<'agrees'>()

// Classes that mention each other.
expectTypeOf<
  Transcript<
    `
class Ping[T]:
    def pong(self) -> "Pong[T]": ...
class Pong[T]:
    def ping(self) -> Ping[T]: ...
    def put(self, item: T) -> None: ...
a: Ping[bool] = Ping[int]()
b: Ping[object] = Ping[int]()
#> assignment: Cannot assign to "b": Ping[int] is not assignable to Ping[object]: object is not int
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()

// A class must keep to what it declares.
expectTypeOf<
  Transcript<
    `
Out = TypeVar("Out", covariant=True)
In = TypeVarTuple("In", contravariant=True)
class Source(Generic[Out]):
    def __init__(self, item: Out) -> None: ...
    def put(self, item: Out) -> None: ...
    #> variance: "Out" is covariant, but "put" takes it in
class Items(list[Out]): ...
#> variance: "Out" is covariant, but the base "list[Out]" takes it in
class Sink(Generic[*In]):
    def last(self) -> tuple[*In]: ...
    #> variance: "*In" is contravariant, but "last" gives it out
`,
    Spec
  >
>().toEqualTypeOf<'agrees'>()
