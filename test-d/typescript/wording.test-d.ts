// What the TypeScript face says of bad input.

import { expectType } from 'tsd'
import type { Fail, Fn, Match, Subscript, Type } from '../../index.js'
import { of } from './fixture.js'

// Annotations.
expectType<Fail<'shape', 'A size is a whole number from 0 up, not -1, in Tensor[-1]'>>(of<Type<'Tensor[-1]'>>())
expectType<Fail<'division-by-zero', '1 // 0 divides by zero, in Tensor[1 // 0]'>>(of<Type<'Tensor[1 // 0]'>>())
expectType<Fail<'undefined-name', '"N" is not defined, in Tensor[N]'>>(of<Type<'Tensor[N]'>>())
expectType<Fail<'undefined-name', '"T" is not defined, in T'>>(of<Type<'T'>>())
expectType<Fail<'type-arguments', '"list" takes 1 type argument, not 2, in list[int, str]'>>(
  of<Type<'list[int, str]'>>(),
)
expectType<Fail<'syntax', 'The "[" is never closed in `list[int`'>>(of<Type<'list[int'>>())
expectType<Fail<'syntax', 'Expected an expression in ``'>>(of<Type<''>>())
expectType<
  Fail<
    'not-literal',
    'The annotation must be a string literal: the text of a plain string is not known to the compiler'
  >
>(of<Type<string>>())
expectType<
  Fail<'unpack', '"tuple[int]" cannot be unpacked here, where there must be exactly one type, in *tuple[int]'>
>(of<Type<'*tuple[int]'>>())
expectType<Fail<'a', 'b'>>(of<Type<'X', { scope: { X: Fail<'a', 'b'> } }>>())
expectType<Fail<'undefined-name', '"number" is TypeScript\'s name: write int or float, in number'>>(
  of<Type<'number'>>(),
)

// Patterns and subscripts.
expectType<Fail<'match', '[] does not match [*Init, Last]: it has 0 items, not 1 or more'>>(
  of<Match<'[*Init, Last]', []>>(),
)
expectType<Fail<'match', '[*tuple[number, ...]] does not match [*Init, Last]'>>(of<Match<'[*Init, Last]', number[]>>())
expectType<Fail<'match', '[1, 2, 1, 3] does not match [*A, *A]: no split of it fits'>>(
  of<Match<'[*A, *A]', [1, 2, 1, 3]>>(),
)
expectType<Fail<'match', '[1, 2, 1] does not match [*A, *A]: no split of it fits'>>(of<Match<'[*A, *A]', [1, 2, 1]>>())
expectType<Fail<'match', '[1, 2] does not match [A, A]: A cannot be both 1 and 2'>>(of<Match<'[A, A]', [1, 2]>>())
expectType<Fail<'ambiguous', '[1, 2] can be split as [*A, *B] in more than one way'>>(
  of<Match<'[*A, *B]', [1, 2], { ambiguity: 'error' }>>(),
)
expectType<
  Fail<'unpack', 'A list may hold only one unpacked TypeVarTuple or unbounded tuple in the spec dialect, in [*A, *B]'>
>(of<Match<'[*A, *B]', [1, 2], { dialect: 'spec' }>>())
expectType<Fail<'match', '[1, 2] does not match [int, str]: 2 is not str'>>(of<Match<'[int, str]', [1, 2]>>())
expectType<Fail<'match', 'A pattern matches a tuple type, not 3'>>(of<Match<'[A]', 3>>())
expectType<Fail<'syntax', 'Expected an expression but found ":" at the end of `[A, :]`'>>(of<Match<'[A, :]', [1, 2]>>())
expectType<Fail<'syntax', 'The "[" is never closed in `[A`'>>(of<Match<'[A', [1]>>())
expectType<Fail<'type-arguments', 'The subscript has more types than there are type parameters, in [T](a: T) -> T'>>(
  of<Subscript<'[T](a: T) -> T', [string, number]>>(),
)
expectType<Fail<'type-arguments', 'T cannot be that type: string is not assignable to int, in [T: int](a: T) -> T'>>(
  of<Subscript<'[T: int](a: T) -> T', [string]>>(),
)
expectType<Fail<'type-variable', 'No parameter binds U, in [T, U](a: T) -> U'>>(
  of<Subscript<'[T, U](a: T) -> U', [string]>>(),
)

// Signatures.
expectType<Fail<'type-variable', 'No parameter binds Widht, in (x: Tensor[Width]) -> Tensor[Widht]'>>(
  of<Fn<'(x: Tensor[Width]) -> Tensor[Widht]'>>(),
)
expectType<Fail<'syntax', 'Expected "]" but found ")" at the end of `(x: Tensor[N)`'>>(
  of<Fn<'(x: Tensor[N) -> Tensor[N]'>>(),
)
expectType<Fail<'syntax', 'Expected parameters in parentheses but found "x" in `x: int -> int`'>>(
  of<Fn<'x: int -> int'>>(),
)
expectType<Fail<'syntax', 'Expected parameters in parentheses in ``'>>(of<Fn<''>>())
expectType<
  Fail<'not-literal', 'The signature must be a string literal: the text of a plain string is not known to the compiler'>
>(of<Fn<string>>())
expectType<Fail<'undefined-name', '"U" is not defined, in [T](x: T, y: U) -> T'>>(of<Fn<'[T](x: T, y: U) -> T'>>())
expectType<Fail<'syntax', 'The parameter "x" is declared twice at the end of `(x: int, x: int)`'>>(
  of<Fn<'(x: int, x: int) -> int'>>(),
)
expectType<
  Fail<'syntax', 'The parameter "y" needs a default, as one before it has one at the end of `(x: int = 1, y: int)`'>
>(of<Fn<'(x: int = 1, y: int) -> int'>>())
expectType<Fail<'syntax', 'Only the annotation of *args can be starred at the end of `(x: *Ts)`'>>(
  of<Fn<'(x: *Ts) -> int'>>(),
)
expectType<
  Fail<
    'type-variable',
    '"Ts" stands both for one type and, as *Ts, for a run of them, in (x: tuple[Ts], y: tuple[*Ts]) -> int'
  >
>(of<Fn<'(x: tuple[Ts], y: tuple[*Ts]) -> int'>>())
expectType<Fail<'undefined-name', '"Foo" is not defined, in (x: Foo[int]) -> int'>>(of<Fn<'(x: Foo[int]) -> int'>>())
expectType<Fail<'options', 'The dialect must be one of "extended", "spec", "draft-2021" and "draft-2020", not "foo"'>>(
  of<Fn<'(x: int) -> int', { dialect: 'foo' }>>(),
)
expectType<
  Fail<'options', 'There is no option "scoep": the options are dialect, ambiguity, strict, scope, modules and file'>
>(of<Fn<'(x: int) -> int', { scoep: {} }>>())
expectType<Fail<'not-literal', 'A signature must be a string literal, or a tuple of one or more of them'>>(of<Fn<[]>>())
expectType<Fail<'a', 'b'>>(of<Fn<Fail<'a', 'b'>>>())
expectType<
  Fail<
    'undefined-name',
    '"number" is TypeScript\'s name: write int or float, in (x: Tensor[N], rate: number) -> Tensor[N]'
  >
>(of<Fn<'(x: Tensor[N], rate: number) -> Tensor[N]'>>())
expectType<Fail<'shape', '"string" is TypeScript\'s name: write str, in (x: string) -> void'>>(
  of<Fn<'(x: string) -> void'>>(),
)
expectType<Fail<'syntax', 'Unexpected "=" in `(x: T) => T`: the result follows "->"'>>(of<Fn<'(x: T) => T'>>())
expectType<Fail<'syntax', 'Unexpected ":" in `(x: T): T`: the result follows "->"'>>(of<Fn<'(x: T): T'>>())
expectType<Fail<'syntax', 'Expected "->" and the result at the end of `(x: T)`'>>(of<Fn<'(x: T)'>>())
expectType<
  Fail<
    'syntax',
    'Expected an expression at the end of `(x: Tensor<[N, D]>)`: type arguments go in square brackets, as in Tensor[N, D]'
  >
>(of<Fn<'(x: Tensor<[N, D]>) -> int'>>())
expectType<
  Fail<
    'syntax',
    'Expected an index or a type argument between "[" and "]" at the end of `(x: int[]`: an array is list[T]'
  >
>(of<Fn<'(x: int[]) -> int'>>())
expectType<
  Fail<
    'syntax',
    'Expected a parameter name but found "x?" at the end of `(x?: int)`: an optional parameter has a default, as in "x: int = 0"'
  >
>(of<Fn<'(x?: int) -> int'>>())
expectType<Fail<'undefined-name', '"Array" is TypeScript\'s name: write list, in (x: Array[T]) -> T'>>(
  of<Fn<'(x: Array[T]) -> T'>>(),
)
