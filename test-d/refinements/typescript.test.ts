import { expectTypeOf } from 'expect-type'
import type {
  Alias,
  Define,
  Dim,
  Fn,
  Predicate,
  Refinement,
  Rejected,
  ScopedRefinement,
  Tensor,
  Type,
  TypeFn,
} from '../../index.js'

/** The end of a rejected call's message, which says what the refinement has against the argument. */
declare function why<Message extends string>(
  result: Rejected<string, Message>,
): Message extends `${string}: ${infer Why}` ? Why : Message

declare const def: Define
declare const some: number

// Literals
declare const smallEven: Fn<'(x: Annotated[int, IsPositive[This], IsEven[This], IsLessThan[This, 50]]) -> str'>
expectTypeOf(smallEven(48)).toEqualTypeOf<string>()
// @ts-expect-error
const odd = why(smallEven(47))
expectTypeOf(odd).toEqualTypeOf<'47 does not satisfy IsEven[This]'>()

declare const positive: Fn<'(x: Annotated[int, IsPositive]) -> Annotated[int, IsGreater[This, 4], IsEven]'>
// @ts-expect-error
const fraction = why(positive(1.5))
expectTypeOf(fraction).toEqualTypeOf<'1.5 is not an int'>()
// @ts-expect-error
const plain = why(positive(some))
expectTypeOf(
  plain,
).toEqualTypeOf<"number is not known to satisfy IsPositive[This]; to assume it, write value as Type<'Annotated[int, IsPositive[This]]'>">()
positive(some as Type<'Annotated[int, IsPositive[This]]'>)

declare const share: Fn<'(x: Annotated[float, IsGreaterEq[This, 0], IsLessThan[This, 1]]) -> None'>
share(0.25)
// @ts-expect-error
const whole = why(share(1))
expectTypeOf(whole).toEqualTypeOf<'1 does not satisfy IsLessThan[This, 1]'>()

declare const first: Fn<'(xs: Annotated[Sequence[T], Not[IsEmpty[This]]]) -> T'>
declare const atLeastOne: [string, ...string[]]
expectTypeOf(first(atLeastOne)).toEqualTypeOf<string>()
// @ts-expect-error
const empty = why(first([]))
expectTypeOf(empty).toEqualTypeOf<'[] does not satisfy Not[IsEmpty[This]]'>()

// A result is branded, and the next call reasons about it
declare const fromSix: Fn<'(x: Annotated[int, IsGreaterEq[This, 6]]) -> None'>
declare const belowSix: Fn<'(x: Annotated[int, IsLessThan[This, 6]]) -> None'>
expectTypeOf(positive(1)).toEqualTypeOf<number & Refinement<'int, IsGreater[This, 4], IsEven[This]'>>()
fromSix(positive(1))
// @ts-expect-error
const ruledOut = why(belowSix(positive(1)))
expectTypeOf(
  ruledOut,
).toEqualTypeOf<'number with IsGreater[This, 4], IsEven[This] does not satisfy IsLessThan[This, 6]'>()

// Two brands on one value are both known
declare const both: Type<'Annotated[int, IsGreater[This, 4]]'> & Type<'Annotated[int, IsEven]'>
fromSix(both)

// A predicate may mention another argument
declare const at: Fn<'(xs: X, i: Annotated[int, IsGreaterEq[This, 0], IsLessThan[This, Length[X]]]) -> None'>
declare const pair: [string, string]
at(pair, 1)
// @ts-expect-error
const outside = why(at(pair, 2))
expectTypeOf(outside).toEqualTypeOf<'2 does not satisfy IsLessThan[This, 2]'>()

// Refined sizes
declare const half: Fn<'[N: Annotated[int, IsEven[This]]](x: Tensor[N]) -> Tensor[N // 2]'>
declare const four: Tensor<[4]>, five: Tensor<[5]>, doubled: Tensor<[Dim<'2*T'>]>, named: Tensor<[Dim<'T'>]>
declare const unknownSize: Tensor<[number]>
expectTypeOf(half(four).shape).toEqualTypeOf<[2]>()
expectTypeOf(half(doubled).shape).toEqualTypeOf<[Dim<'T'>]>()
expectTypeOf(half(unknownSize).shape).toEqualTypeOf<[number]>()
// @ts-expect-error
const oddSize = why(half(five))
expectTypeOf(oddSize).toEqualTypeOf<'5 does not satisfy IsEven[This]'>()
// @ts-expect-error
const openSize = why(half(named))
expectTypeOf(openSize).toEqualTypeOf<'T is not known to satisfy IsEven[This]'>()

// A body knows what its signature assumes, and must prove what it promises
def('[M: Annotated[int, IsEven[This]]](x: Tensor[M]) -> Tensor[M // 2]', (x) => half(x))
def('(x: Annotated[int, IsGreater[This, 6]]) -> Annotated[int, IsPositive]', (x) => x)
def('() -> Annotated[int, IsPositive]', () => 3)

// A user's predicate
interface IsEmail extends Predicate {
  holds: this['args'][0] extends `${string}@${string}` ? true : false
}
type Mail = { scope: { IsEmail: IsEmail } }
declare const parse: Fn<'(text: str) -> Annotated[str, IsEmail, IsLessThan[Length[This], 80]]', Mail>
declare const send: Fn<'(to: Annotated[str, IsEmail[This]]) -> None', Mail>
send('ada@example.org')
send(parse(''))
// @ts-expect-error
const noAddress = why(send('ada'))
expectTypeOf(noAddress).toEqualTypeOf<"'ada' does not satisfy IsEmail[This]">()
expectTypeOf<Type<'Annotated[str, IsEmail]', Mail>>().toEqualTypeOf<
  string & ScopedRefinement<'IsEmail[This]', { IsEmail: IsEmail }>
>()

// A solved variable leaves the brand that one would write
declare const filled: Fn<'(item: T, n: N) -> Annotated[list[T], Equals[Length[This], N]]'>
declare const joined: Fn<'[A: list, B: list](a: A, b: B) -> Annotated[list, Equals[Length[This], Plus[Length[A], Length[B]]]]'>
declare const takesFive: Fn<'(xs: Annotated[list, Equals[Length[This], 5]]) -> None'>
expectTypeOf(filled('a', 2)).toEqualTypeOf<Type<'Annotated[list[str], Equals[Length[This], 2]]'>>()
takesFive(joined(filled('a', 2), [1, 2, 3]))
// @ts-expect-error
const short = why(takesFive(joined([1], [2])))
expectTypeOf(short).toEqualTypeOf<'unknown[] with Equals[Length[This], 2] does not satisfy Equals[Length[This], 5]'>()

// Indices: facts about named, rigid and unknown sizes
declare const argmax: Fn<'(x: Tensor[N]) -> Annotated[int, IsGreaterEq[This, 0], IsLessThan[This, N]]'>
declare const get: Fn<'(x: Tensor[N], i: Annotated[int, IsGreaterEq[This, 0], IsLessThan[This, N]]) -> float'>
get(doubled, argmax(named))
get(unknownSize, 9)
def('(x: Tensor[M]) -> float', (x) => get(x, argmax(x)))
// @ts-expect-error
const negative = why(get(unknownSize, -1))
expectTypeOf(negative).toEqualTypeOf<'-1 does not satisfy IsGreaterEq[This, 0]'>()

// A refined axis, and a bound that mentions another variable
declare const evenAxis: Fn<'(x: Tensor[Annotated[int, IsEven]]) -> None'>
evenAxis(four)
// @ts-expect-error
const oddAxis = why(evenAxis(five))
expectTypeOf(oddAxis).toEqualTypeOf<'5 does not satisfy IsEven[This]'>()
declare const chunk: Fn<'[H, D: Annotated[int, Equals[This % H, 0]]](x: Tensor[D], h: H) -> Tensor[H, D // H]'>
expectTypeOf(chunk(four, 2).shape).toEqualTypeOf<[2, 2]>()
// @ts-expect-error
const uneven = why(chunk(five, 2))
expectTypeOf(uneven).toEqualTypeOf<'5 does not satisfy Equals[This % 2, 0]'>()

// Optional parameters, floats, and the items of a tuple
declare const likely: Fn<'(p: Annotated[float, IsGreater[This, 0.5]] | None) -> None'>
likely(some as Type<'Annotated[float, IsGreaterEq[This, .75]]'>)
// @ts-expect-error
const unlikely = why(likely(0.25))
expectTypeOf(unlikely).toEqualTypeOf<'0.25 does not satisfy IsGreater[This, 0.5]'>()

declare const startsAbove: Fn<'(xs: Annotated[tuple[int, ...], IsPositive[Head[This]]]) -> None'>
declare const high: Type<'Annotated[tuple[int, ...], IsGreater[Head[This], 4]]'>
startsAbove([1, -2])
startsAbove(high)
// @ts-expect-error
const below = why(startsAbove([-1, 2]))
expectTypeOf(below).toEqualTypeOf<'[-1, 2] does not satisfy IsPositive[Head[This]]'>()

// A recursive type function as a predicate
type Powers = {
  scope: {
    IsPower: Alias<'type IsPower[N] = If[IsLessEq[N, 1], Eq[N, 1], If[IsEven[N], IsPower[N // 2], Literal[False]]]'>
  }
}
declare const doubling: Fn<'(n: Annotated[int, IsPower[This]]) -> Annotated[int, IsPower[This]]', Powers>
doubling(doubling(64))
// @ts-expect-error
const noPower = why(doubling(48))
expectTypeOf(noPower).toEqualTypeOf<'48 does not satisfy IsPower[This]'>()

// An equation binds its variable
declare const size: Fn<'(xs: Annotated[Sequence[T], Equals[Length[This], N]]) -> Tensor[N]'>
expectTypeOf(size([1, 2]).shape).toEqualTypeOf<[2]>()
expectTypeOf(size(filled('a', named.shape[0])).shape).toEqualTypeOf<[Dim<'T'>]>()

// A refinement within a constructor from the scope is proved too
interface BoxOf extends TypeFn {
  result: Record<'value', this['args'][0]>
}
declare const unbox: Fn<'(box: Box[Annotated[int, IsPositive]]) -> None', { scope: { Box: BoxOf } }>
unbox({ value: 1 })
// @ts-expect-error
const boxed = why(unbox({ value: 0 }))
expectTypeOf(boxed).toEqualTypeOf<'0 does not satisfy IsPositive[This]'>()

// A literal default is held to its refinement
type Complaint<Signature extends string> =
  Fn<Signature> extends { message: `${infer Text}, in ${string}` } ? Text : 'none'
expectTypeOf<
  Complaint<'(n: Annotated[int, IsEven] = 3) -> None'>
>().toEqualTypeOf<'The default of "n" is wrong: 3 is not assignable to Annotated[int, IsEven[This]]: 3 does not satisfy IsEven[This]'>()
expectTypeOf<
  Complaint<'(*, rate: Annotated[float, IsPositive] | None = 0.0) -> None'>
>().toExtend<`${string}: 0 does not satisfy IsPositive[This]`>()
expectTypeOf<
  Complaint<'(name: Annotated[str, Not[IsEmpty]] = "") -> None'>
>().toExtend<`${string} does not satisfy Not[IsEmpty[This]]`>()
expectTypeOf<
  Complaint<'(n: Annotated[int, IsEven] = 4, m: Annotated[int, IsOdd] = ..., name: Annotated[str, Not[IsEmpty]] = "a") -> None'>
>().toEqualTypeOf<'none'>()
