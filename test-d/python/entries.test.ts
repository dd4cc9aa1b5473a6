// The four types of the Python face: their results, and what they make of bad input.

import { expectTypeOf } from 'expect-type'
import type { AssertClean, Assignable, Check, Diagnostic, Fail, Reveal } from '../../index.js'

// Check lists diagnostics in line order, although it reaches function bodies last.
expectTypeOf<Check<''>>().toEqualTypeOf<[]>()
expectTypeOf<Check<'def f():\n    a\nreveal_type(1)'>>().toEqualTypeOf<
  [Diagnostic<2, 'error', 'undefined-name', '"a" is not defined'>, Diagnostic<3, 'note', 'reveal-type', 'Literal[1]'>]
>()
expectTypeOf<Check<'reveal_type(a)  # type: ignore[name]'>>().toEqualTypeOf<
  [Diagnostic<1, 'note', 'reveal-type', 'Unknown'>]
>()
expectTypeOf<Check<'from elsewhere import a\nassert_type(a.b, int)'>>().toEqualTypeOf<
  [Diagnostic<2, 'warning', 'unsupported', 'The type is unknown, so assert_type cannot tell whether it is int'>]
>()

// A source must be one literal.
type Typed<As extends string> = Fail<
  'not-literal',
  `The source must be one string literal type, but it is typed as ${As}`
>
expectTypeOf<Check<string>>().toEqualTypeOf<Typed<'plain string'>>()
expectTypeOf<Check<`x = ${number}`>>().toEqualTypeOf<Typed<'plain string'>>()
expectTypeOf<Check<'a' | 'b'>>().toEqualTypeOf<Typed<'a union'>>()
expectTypeOf<Check<any>>().toEqualTypeOf<Typed<'any'>>()
expectTypeOf<Check<never>>().toEqualTypeOf<Typed<'never'>>()
expectTypeOf<Check<3>>().toEqualTypeOf<Typed<'something else'>>()
expectTypeOf<Check<Fail<'mine', 'earlier'>>>().toEqualTypeOf<Fail<'mine', 'earlier'>>()
expectTypeOf<Check<'', { dialect: 'latin' }>['code']>().toEqualTypeOf<'options'>()

// Reveal sees the flow at the end of the source, and reports only on its own expression.
expectTypeOf<Reveal<'x: int | None = 1\nlen(x)', 'x'>>().toEqualTypeOf<'Literal[1]'>()
expectTypeOf<Reveal<'def f[T](x: T) -> list[T]: ...', 'f'>>().toEqualTypeOf<'(x: T) -> list[T]'>()
expectTypeOf<Reveal<'x = [1]\nraise SystemExit', 'x'>>().toEqualTypeOf<'list[int]'>()
expectTypeOf<Reveal<'from lib import n', '[n]', { modules: { lib: 'n: bytes' } }>>().toEqualTypeOf<'list[bytes]'>()
expectTypeOf<Reveal<'', 'x'>>().toEqualTypeOf<Fail<'undefined-name', '"x" is not defined'>>()
expectTypeOf<Reveal<'', '1 +'>['code']>().toEqualTypeOf<'syntax'>()
expectTypeOf<Reveal<string, '1'>>().toEqualTypeOf<Typed<'plain string'>>()
expectTypeOf<
  Reveal<'', string>['message']
>().toEqualTypeOf<'The expression must be one string literal type, but it is typed as plain string'>()

expectTypeOf<Assignable<'tuple[int, bool]', 'Sequence[float]'>>().toEqualTypeOf<true>()
expectTypeOf<Assignable<'Callable[..., int]', 'Callable[[str], object]'>>().toEqualTypeOf<true>()
expectTypeOf<Assignable<'list[int]', 'list[float]'>>().toEqualTypeOf<
  Fail<'type', 'list[int] is not assignable to list[float]: int is not float'>
>()
expectTypeOf<Assignable<'int', 'Nope'>['code']>().toEqualTypeOf<'undefined-name'>()
expectTypeOf<Assignable<'list[', 'int'>['code']>().toEqualTypeOf<'syntax'>()
expectTypeOf<Assignable<'int', string>['code']>().toEqualTypeOf<'not-literal'>()
expectTypeOf<Assignable<'Tensor[2]', 'object', { dialect: 'spec' }>['code']>().toEqualTypeOf<'undefined-name'>()

// Notes and warnings pass AssertClean. assert-clean.spec.ts has the wording of its errors.
expectTypeOf<AssertClean<Check<'reveal_type(1)'>>>().toEqualTypeOf<true>()
expectTypeOf<AssertClean<[Diagnostic<1, 'warning'>]>>().toEqualTypeOf<true>()

// A TypeScript type in `scope` is an `object`, and a primitive is its built-in class too.
type Supplied = { scope: { Day: Date; Amount: number; Name: string; Width: 8 } }
expectTypeOf<Check<'day: Day\nprint(day)\ndays: list[object] = [day]', Supplied>>().toEqualTypeOf<[]>()
expectTypeOf<
  Assignable<'tuple[Amount, Name, Width]', 'tuple[float, Sequence[str], int]', Supplied>
>().toEqualTypeOf<true>()
expectTypeOf<Assignable<'tuple[int, str]', 'tuple[Amount, Name]', Supplied>>().toEqualTypeOf<true>()
expectTypeOf<Assignable<'Day', 'int', Supplied>['message']>().toEqualTypeOf<'Day is not assignable to int'>()
expectTypeOf<Assignable<'Amount', 'int', Supplied>['code']>().toEqualTypeOf<'type'>()
expectTypeOf<Assignable<'int', 'Width', Supplied>['code']>().toEqualTypeOf<'type'>()
expectTypeOf<Assignable<'list[Day]', 'list[object]', Supplied>['code']>().toEqualTypeOf<'type'>()
