// The choice of an overload, for arguments that are spread, passed on, or hold unions.

import { expectTypeOf } from 'expect-type'
import type { Reveal } from '../../index.js'

type Source = `
@overload
def total(a: int, /) -> int: ...
@overload
def total(*values: int) -> bytes: ...
def total(*values): ...
@overload
def options(*, a: int) -> int: ...
@overload
def options(**values: int) -> str: ...
def options(**values): ...
@overload
def second(pair: tuple[int, int]) -> int: ...
@overload
def second(pair: tuple[int, str]) -> str: ...
def second(pair): ...
def run[**P, R](f: Callable[P, R], /, *args: P.args, **kwargs: P.kwargs) -> R: ...
numbers: list[int]
single: tuple[int]
named: dict[str, int]
either: tuple[int, int | str]
neither: tuple[int, int | bytes]
`
type Shown<Expression> = Reveal<Source, Expression, { dialect: 'spec' }>

expectTypeOf<Shown<'total(*single)'>>().toEqualTypeOf<'int'>()
expectTypeOf<Shown<'total(*numbers)'>>().toEqualTypeOf<'bytes'>()
expectTypeOf<Shown<'options(a=1)'>>().toEqualTypeOf<'int'>()
expectTypeOf<Shown<'options(**named)'>>().toEqualTypeOf<'str'>()

expectTypeOf<Shown<'second(either)'>>().toEqualTypeOf<'int | str'>()
expectTypeOf<Shown<'second(neither)'>['code']>().toEqualTypeOf<'overload'>()

expectTypeOf<Shown<'run(dict, a=1)'>>().toEqualTypeOf<'dict[str, int]'>()
