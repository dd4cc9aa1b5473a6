import { expectTypeOf } from 'expect-type'
import type { Alias, Fail, Fn, Tensor, Type } from '../../index.js'

interface Scope {
  Factorial: Alias<'type Factorial[N] = If[Eq[N, 0], 1, Times[N, Factorial[Minus[N, 1]]]]'>
  Sum: Alias<'type Sum[N] = If[Eq[N, 0], 0, Plus[N, Sum[Minus[N, 1]]]]'>
  Fib: Alias<'type Fib[N] = If[IsLessThan[N, 2], N, Plus[Fib[Minus[N, 1]], Fib[Minus[N, 2]]]]'>
  Evenly: Alias<'type Evenly[N] = If[Eq[N, 0], Literal[True], Oddly[Minus[N, 1]]]'>
  Oddly: Alias<'type Oddly[N] = If[Eq[N, 0], Literal[False], Evenly[Minus[N, 1]]]'>
  Nest: Alias<'type Nest[T, N] = If[Eq[N, 0], T, list[Nest[T, Minus[N, 1]]]]'>
  Reversed: Alias<'type Reversed[X] = If[IsEmpty[X], tuple[()], tuple[*Reversed[Tail[X]], Head[X]]]'>
  Cells: Alias<'type Cells[X] = If[IsEmpty[X], 0, Plus[Length[Head[X]], Cells[Tail[X]]]]'>
  Twice: Alias<'type Twice[N] = Add[N, N]'>
  Climb: Alias<'type Climb[N] = Add[1, Climb[Add[N, 1]]]'>
  Stuck: Alias<'type Stuck[N] = If[Eq[N, 0], 0, Stuck[N]]'>
  Grow: Alias<'type Grow[T] = If[Eq[T, None], T, Grow[list[T]]]'>
  Double: Alias<'type Double[*Ts] = If[IsEmpty[tuple[*Ts]], None, Double[*Ts, *Ts]]'>
  Image: Alias<'type Image[B] = Tensor[B, 3, 8, 8]'>
  Misspelt: Alias<'type Misspelt = lisst[int]'>
  Broken: Alias<'Broken[N] = N'>
}
type Options = { scope: Scope }
type Of<Annotation extends string> = Type<Annotation, Options>

/** The message without the annotation that it ends in. */
type Why<Annotation extends string> =
  Of<Annotation> extends Fail<string, `${infer Why}, in ${Annotation}`> ? Why : Of<Annotation>

// Numbers
expectTypeOf<[Of<'Add[Literal[2], Literal[7]]'>, Of<'Minus[2, 7]'>, Of<'Mul[Plus[1, 2], 4]'>]>().toEqualTypeOf<
  [9, -5, 12]
>()
expectTypeOf<Of<'Add[int, 1]'>>().toEqualTypeOf<number>()
expectTypeOf<Of<'Add[Literal[1, 2], 10]'>>().toEqualTypeOf<11 | 12>()
expectTypeOf<Why<'Add[str, 1]'>>().toEqualTypeOf<'Add takes int, float or Literal, not str'>()
expectTypeOf<Why<'Add[1]'>>().toEqualTypeOf<'Add takes 2 arguments, not 1'>()

// Conditions
expectTypeOf<[Of<'If[Eq[int, int], 1, 2]'>, Of<'If[Eq[int, str], 1, 2]'>]>().toEqualTypeOf<[1, 2]>()
expectTypeOf<[Of<'If[Is[Even[4]], 1, 2]'>, Of<'If[And[IsOdd[3], IsNegative[3]], 1, 2]'>]>().toEqualTypeOf<[1, 2]>()
expectTypeOf<Of<'If[Eq[Literal["a"], Literal["b"]], 1, 2]'>>().toEqualTypeOf<2>()
expectTypeOf<Of<'If[IsPositive[int], 1, 2]'>>().toEqualTypeOf<1 | 2>()
expectTypeOf<Of<'If[Eq[1, 1], str, Head[tuple[()]]]'>>().toEqualTypeOf<string>()
expectTypeOf<Why<'If[str, 1, 2]'>>().toEqualTypeOf<'the condition of If must be a bool, not str'>()

// Sequences
expectTypeOf<[Of<'Length[tuple[int, str]]'>, Of<'Length[Literal["twelve chars"]]'>]>().toEqualTypeOf<[2, 12]>()
expectTypeOf<[Of<'Head[tuple[int, str]]'>, Of<'Tail[tuple[int, str]]'>]>().toEqualTypeOf<[number, [string]]>()
expectTypeOf<Of<'Length[list[int]]'>>().toEqualTypeOf<number>()
expectTypeOf<Why<'Head[tuple[()]]'>>().toEqualTypeOf<'Head needs a tuple with an item, not tuple[()]'>()
expectTypeOf<Why<'Length[3]'>>().toEqualTypeOf<'Literal[3] has no length'>()

// Recursion
expectTypeOf<[Of<'Factorial[0]'>, Of<'Factorial[18]'>]>().toEqualTypeOf<[1, 6402373705728000]>()
expectTypeOf<Of<'Sum[200]'>>().toEqualTypeOf<20100>()
expectTypeOf<Of<'Fib[40]'>>().toEqualTypeOf<102334155>()
expectTypeOf<[Of<'Evenly[10]'>, Of<'Evenly[7]'>]>().toEqualTypeOf<[true, false]>()
expectTypeOf<Of<'Nest[str, 3]'>>().toEqualTypeOf<string[][][]>()
expectTypeOf<Of<'Reversed[tuple[int, str, bool]]'>>().toEqualTypeOf<[boolean, string, number]>()
expectTypeOf<Of<'Cells[tuple[tuple[int, str], tuple[()], tuple[int]]]'>>().toEqualTypeOf<3>()

// Recursion that does not end
expectTypeOf<Why<'Climb[0]'>>().toEqualTypeOf<'Climb[Literal[0]] does not end within 250 calls'>()
expectTypeOf<Why<'Stuck[1]'>>().toEqualTypeOf<'Stuck[Literal[1]] does not end within 250 calls'>()
expectTypeOf<Why<'Grow[int]'>>().toEqualTypeOf<'Grow[int] builds a type of more than 256 items or 16 levels'>()
expectTypeOf<Why<'Double[int]'>>().toEqualTypeOf<'Double[int] builds a type of more than 256 items or 16 levels'>()
expectTypeOf<Of<'Factorial[19]'>['code']>().toEqualTypeOf<'overflow'>()

// In signatures, a function waits for its arguments
declare const orderings: Fn<'(n: N) -> Factorial[N]', Options>
expectTypeOf(orderings(orderings(3))).toEqualTypeOf<720>()

declare const cells: Fn<'(rows: X) -> Cells[X]', Options>
declare const rows: [[1, 2], [string]]
expectTypeOf(cells(rows)).toEqualTypeOf<3>()

declare const halve: Fn<'(x: Tensor[Twice[N]]) -> Image[N]', Options>
declare const ten: Tensor<[10]>
expectTypeOf(halve(ten).shape).toEqualTypeOf<[5, 3, 8, 8]>()

expectTypeOf<
  Why<'Broken[1]'>
>().toEqualTypeOf<'the alias Broken is wrong: expected one statement, "type Broken = ..."'>()
expectTypeOf<Why<'Misspelt'>>().toEqualTypeOf<'the alias Misspelt is wrong: "lisst" is not defined'>()
