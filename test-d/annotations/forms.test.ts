// Names, unions, literals and the other simple forms.

import { expectTypeOf } from 'expect-type'
import type { Says } from './fixture.js'

expectTypeOf<Says<'int'>>().toEqualTypeOf<'int'>()
expectTypeOf<Says<'None'>>().toEqualTypeOf<'None'>()
expectTypeOf<Says<'int | str | None'>>().toEqualTypeOf<'int | str | None'>()
expectTypeOf<Says<'Optional[int]'>>().toEqualTypeOf<'int | None'>()
expectTypeOf<Says<'Union[int, str, int]'>>().toEqualTypeOf<'int | str'>()
expectTypeOf<Says<'typing.Optional[list[int]]'>>().toEqualTypeOf<'list[int] | None'>()
expectTypeOf<Says<'"list[\'int\']"'>>().toEqualTypeOf<'list[int]'>()
expectTypeOf<
  Says<'Literal[1, -2, "a", b"x", True, None]'>
>().toEqualTypeOf<'Literal[1, -2, \'a\', b"x", True] | None'>()
expectTypeOf<Says<'Literal[Digit, Literal[2]]'>>().toEqualTypeOf<'Literal[0, 1, 2]'>()
expectTypeOf<Says<'type[int | str]'>>().toEqualTypeOf<'type[int] | type[str]'>()
expectTypeOf<Says<'Annotated[int, "metres", range(3)]'>>().toEqualTypeOf<'int'>()
expectTypeOf<Says<'foreign.Thing[int]'>>().toEqualTypeOf<'Unknown'>()
expectTypeOf<Says<'list'>>().toEqualTypeOf<'list[Unknown]'>()
expectTypeOf<Says<'tuple'>>().toEqualTypeOf<'tuple[Unknown, ...]'>()
expectTypeOf<Says<'Callable'>>().toEqualTypeOf<'(...) -> Unknown'>()

// Each misuse has its own sentence.
expectTypeOf<Says<'3'>>().toEqualTypeOf<
  ['invalid-annotation: "3" is not a type; a value needs Literal[...] around it']
>()
expectTypeOf<Says<'[int]'>>().toEqualTypeOf<
  ['invalid-annotation: "[int]" is not a type; for a list, write list[...]']
>()
expectTypeOf<Says<'numbers'>>().toEqualTypeOf<['invalid-annotation: "numbers" is a value, not a type']>()
expectTypeOf<Says<'typing'>>().toEqualTypeOf<['invalid-annotation: "typing" is a module, not a type']>()
expectTypeOf<Says<'list[Missing]'>>().toEqualTypeOf<['undefined-name: "Missing" is not defined']>()
expectTypeOf<Says<'Optional[int, str]'>>().toEqualTypeOf<['type-arguments: Optional takes exactly one argument']>()
expectTypeOf<Says<'Optional'>>().toEqualTypeOf<['type-arguments: Optional needs type arguments']>()
expectTypeOf<Says<'Literal[1.5]'>>().toEqualTypeOf<
  [
    'invalid-annotation: "1.5" cannot stand in Literal, which takes ints, strings, bytes, booleans, None and the members of enums',
  ]
>()
expectTypeOf<Says<'Literal[int]'>>().toEqualTypeOf<
  [
    'invalid-annotation: "int" cannot stand in Literal, which takes ints, strings, bytes, booleans, None and the members of enums',
  ]
>()
expectTypeOf<Says<'list[Final[int]]'>>().toEqualTypeOf<
  ['invalid-annotation: Final may only stand outermost in the annotation of a variable']
>()
expectTypeOf<Says<'"list[int"'>>().toEqualTypeOf<
  ['syntax: The quoted annotation "list[int" is malformed: The "[" is never closed in `list[int`']
>()
expectTypeOf<Says<'int[str]'>>().toEqualTypeOf<['type-arguments: "int" is not generic, and takes no type arguments']>()
expectTypeOf<
  Says<'list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[list[int]]]]]]]]]]]]]]]]]]]]]]]]]]'>
>().toEqualTypeOf<['limit: An annotation may be nested at most 24 levels deep, counting the aliases that it uses']>()
