import { expectTypeOf } from 'expect-type'
import type { Assignable, Check, Fail, Predicate, Reveal } from '../../index.js'

interface IsPrime extends Predicate {
  arity: 1
  holds: this['args'][0] extends 2 | 3 | 5 | 7 ? true : this['args'][0] extends 0 | 1 | 4 | 6 | 8 | 9 ? false : boolean
  claim: ['and', [['<', 1, this['args'][0]], ['has', this['args'][0], 'primes.prime', true]]]
}
interface IsRed extends Predicate {
  claim: ['has', this['args'][0], 'paint.colour', 'red']
}
interface IsBlue extends Predicate {
  claim: ['has', this['args'][0], 'paint.colour', 'blue']
}
interface IsWarm extends Predicate {
  claim: ['has', this['args'][0], 'paint.colour', 'red' | 'orange']
}
type Options = { scope: { IsPrime: IsPrime; IsRed: IsRed; IsBlue: IsBlue; IsWarm: IsWarm } }

type Verdict<From extends string, To extends string> =
  Assignable<From, To, Options> extends infer Answer ? (Answer extends Fail ? Answer['code'] : Answer) : never
type Implies<Base extends string, Facts extends string, Goal extends string> = Verdict<
  `Annotated[${Base}, ${Facts}]`,
  `Annotated[${Base}, ${Goal}]`
>

// Intervals, parity and lengths
expectTypeOf<Implies<'int', 'IsGreater[This, 4]', 'IsGreaterEq[This, 5]'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'float', 'IsGreater[This, 4]', 'IsGreaterEq[This, 5]'>>().toEqualTypeOf<'unproved'>()
expectTypeOf<Implies<'int', 'IsEven, IsPositive', 'IsGreaterEq[This, 2]'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'int', 'IsOdd', 'IsEven'>>().toEqualTypeOf<'refuted'>()
expectTypeOf<Implies<'int', 'Not[IsEven[This]]', 'IsOdd'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'float', 'Not[IsEven[This]]', 'IsOdd'>>().toEqualTypeOf<'unproved'>()
expectTypeOf<Implies<'str', 'Not[IsEmpty[This]]', 'IsPositive[Length[This]]'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'int', 'IsEven, IsOdd', 'IsEven'>>().toEqualTypeOf<'contradiction'>()

// Literals, unions and containers
expectTypeOf<Verdict<'Literal[2, 4]', 'Annotated[int, IsEven]'>>().toEqualTypeOf<true>()
expectTypeOf<Verdict<'Literal[2, 3]', 'Annotated[int, IsEven]'>>().toEqualTypeOf<'refuted'>()
expectTypeOf<
  Verdict<'tuple[int, *tuple[int, ...]]', 'Annotated[tuple[int, ...], Not[IsEmpty[This]]]'>
>().toEqualTypeOf<true>()
expectTypeOf<Verdict<'Literal["b"]', 'Annotated[str, Not[Equals[This, Literal["a"]]]]'>>().toEqualTypeOf<true>()
expectTypeOf<
  Verdict<'Sequence[Annotated[int, Equals[This, 2]]]', 'Sequence[Annotated[int, IsEven]]'>
>().toEqualTypeOf<true>()
expectTypeOf<
  Verdict<'list[Annotated[int, Equals[This, 2]]]', 'list[Annotated[int, IsEven]]'>
>().toEqualTypeOf<'unproved'>()
expectTypeOf<
  Verdict<'list[Annotated[int, IsPositive]]', 'list[Annotated[int, IsGreaterEq[This, 1]]]'>
>().toEqualTypeOf<true>()

// A refined type as an argument stands for all its values
type AboveNegatives = 'IsGreater[This, Annotated[int, IsNegative[This]]]'
expectTypeOf<Implies<'int', AboveNegatives, 'IsGreaterEq[This, 0]'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'int', 'IsGreaterEq[This, 0]', AboveNegatives>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'int', AboveNegatives, 'IsPositive'>>().toEqualTypeOf<'unproved'>()

// Users' attributes, and two families on one type
expectTypeOf<Implies<'int', 'IsRed', 'IsWarm'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'int', 'IsWarm', 'IsRed'>>().toEqualTypeOf<'unproved'>()
expectTypeOf<Implies<'int', 'IsWarm', 'IsBlue'>>().toEqualTypeOf<'refuted'>()
expectTypeOf<Implies<'int', 'IsRed, IsBlue', 'IsRed'>>().toEqualTypeOf<'contradiction'>()
expectTypeOf<Implies<'int', 'IsPrime, IsOdd, IsRed', 'IsGreaterEq[This, 3], Not[IsBlue[This]]'>>().toEqualTypeOf<true>()
expectTypeOf<Verdict<'Literal[7]', 'Annotated[int, IsPrime]'>>().toEqualTypeOf<true>()
expectTypeOf<Verdict<'Literal[9]', 'Annotated[int, IsPrime]'>>().toEqualTypeOf<'refuted'>()
expectTypeOf<Verdict<'Literal[11]', 'Annotated[int, IsPrime]'>>().toEqualTypeOf<'unproved'>()

// Mistakes
expectTypeOf<Verdict<'int', 'Annotated[int, IsPrime[This, 2]]'>>().toEqualTypeOf<'type-arguments'>()
expectTypeOf<Verdict<'int', 'Annotated[int, Length[This]]'>>().toEqualTypeOf<'invalid-predicate'>()
expectTypeOf<Verdict<'int', 'Annotated[int, IsEvn[This]]'>>().toEqualTypeOf<'undefined-name'>()
expectTypeOf<Verdict<'int', 'Annotated[int, "a note", Gt(3)]'>>().toEqualTypeOf<true>()

type Lines<Diagnostics> = {
  [Index in keyof Diagnostics]: Diagnostics[Index] extends { line: infer Line; code: infer Code } ? [Line, Code] : never
}

// Variables
type Variables = Check<`
def above[N: int](low: N, x: Annotated[int, IsGreater[This, N]]) -> Annotated[int, IsGreater[This, N]]: ...
def positive(x: Annotated[int, IsPositive[This]]) -> None: ...
def chain[N: Annotated[int, IsPositive[This]]](n: N, x: Annotated[int, IsGreater[This, N]], some: int) -> None:
    positive(x)
    positive(above(n, x))
    positive(above(0, 1))
    positive(above(-1, 1))
    above(5, 5)
    above(some, x)
`>
expectTypeOf<Lines<Variables>>().toEqualTypeOf<[[8, 'unproved'], [9, 'refuted'], [10, 'unproved']]>()

// Assumptions add to what is known
type Known = 'type Small[X] = IsLessThan[X, Literal[9]]\nx: Annotated[int, IsEven[This]]'
expectTypeOf<
  Reveal<Known, 'assume(x, Small[This])'>
>().toEqualTypeOf<'Annotated[int, IsEven[This], IsLessThan[This, Literal[9]]]'>()
expectTypeOf<Reveal<Known, 'x + 1'>>().toEqualTypeOf<'int'>()
expectTypeOf<Lines<Check<`${Known}\nassume(x, IsOdd[This])\nassume(x, int)\nassume(3, IsEven[This])`>>>().toEqualTypeOf<
  [[3, 'contradiction'], [4, 'invalid-predicate'], [5, 'contradiction']]
>()

// Division, fractions and conditions
expectTypeOf<Implies<'int', 'Equals[This % 8, 0]', 'IsEven'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'int', 'IsLessThan[This, 10]', 'IsLessThan[This // 2, 5]'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'int', 'IsLessEq[This, 10]', 'IsLessThan[This // 2, 5]'>>().toEqualTypeOf<'unproved'>()
expectTypeOf<Implies<'int', 'IsGreater[This, 0.5]', 'IsGreaterEq[This, 1]'>>().toEqualTypeOf<true>()
expectTypeOf<Implies<'int', 'IsPositive', 'IsEven[Plus[This, If[IsEven[This], 0, 1]]]'>>().toEqualTypeOf<true>()

// The text of a float or a list proves what its type does not
type Displays = Check<`
type Share = Annotated[float, IsPositive[This], IsLessEq[This, 1]]
def scale(by: Share) -> None: ...
def first[T](items: Annotated[list[T], Not[IsEmpty]]) -> T: ...
scale(0.5)
scale(-0.5)
word: str = first(["a"])
first([])
pair: Annotated[list[int], Equals[Length[This], 2]] = [1, 2, 3]
`>
expectTypeOf<Displays[number]['line']>().toEqualTypeOf<6 | 8 | 9>()

// Aliases and bounds may depend on variables
type Dependent = Check<`
type Between[A, B] = Annotated[int, IsGreater[This, A], IsLessThan[This, B]]
inside: Between[Literal[3], Literal[5]] = 4
nothing: Between[Literal[3], Literal[4]]
def span[A: int, B: Annotated[int, IsGreater[This, A]]](start: A, stop: B) -> None: ...
span(1, 2)
span(2, 2)
`>
expectTypeOf<Lines<Dependent>>().toEqualTypeOf<[[4, 'contradiction'], [7, 'refuted']]>()

// A predicate that Python declares takes its logic from the scope
type Declared = Check<
  `
class IsPrime[A](TypeRefinementPredicate[A]): ...
class IsSquare[A](TypeRefinementPredicate[A]): ...
seven: Annotated[int, IsPrime[This]] = 7
nine: Annotated[int, IsPrime[This]] = 9
`,
  Options
>
expectTypeOf<Lines<Declared>>().toEqualTypeOf<[[3, 'type-map'], [5, 'assignment']]>()

// An equation binds its variable
type Vectors = `
type Vec[N] = Annotated[list[int], Equals[Length[This], N]]
def zeros[N](n: N) -> Vec[N]: ...
def dot[N](a: Vec[N], b: Vec[N]) -> N: ...
def pairs[N](a: Annotated[list[int], Equals[Length[This], 2*N]]) -> N: ...
some: int
`
expectTypeOf<Reveal<Vectors, 'dot(zeros(2), [1, 2])'>>().toEqualTypeOf<'Literal[2]'>()
expectTypeOf<Reveal<Vectors, 'pairs(zeros(6))'>>().toEqualTypeOf<'Literal[3]'>()
expectTypeOf<Lines<Check<`${Vectors}dot(zeros(2), zeros(3))\ndot(zeros(some), zeros(some))`>>>().toEqualTypeOf<
  [[7, 'refuted'], [8, 'unproved']]
>()
