// The public types within a user's own generic functions. None of this may be "excessively deep".

import { expectTypeOf } from 'expect-type'
import type { Assignable, Check, Fn, Match, Reveal, Subscript, Tensor, Type } from '../index.js'

declare function fn<const Text extends string>(text: Text): Fn<Text>
declare function subscript<const Text extends string>(text: Text): Subscript<Text, [string]>
declare function parse<const Text extends string>(text: Text): Type<Text>
declare function match<const Text extends string, const Items extends unknown[]>(
  text: Text,
  items: Items,
): Match<Text, Items>
declare function check<const Text extends string>(text: Text): Check<Text>
declare function reveal<const Text extends string>(text: Text): Reveal<Text, 'x'>
declare function fits<const Text extends string>(text: Text): Assignable<Text, 'float'>

// Where a type is expected of the result.
declare const matrices: Tensor<[2, 3]>[]
const transposed = matrices.map(fn('(x: Tensor[A, B]) -> Tensor[B, A]'))
expectTypeOf(transposed).toEqualTypeOf<Tensor<[3, 2]>[]>()

export const expected: [Fn<'(x: T) -> T'>, (x: string) => string, number[], { A: 1 }, [], 'int', true] = [
  fn('(x: T) -> T'),
  subscript('[T](x: T) -> T'),
  parse('list[int]'),
  match('[A]', [1]),
  check('x = 1'),
  reveal('x: int'),
  fits('int'),
]

// Handed on while the text is still a type parameter.
function all<const Text extends string>(
  text: Text,
): [
  Fn<Text>,
  Subscript<Text, [string]>,
  Type<Text>,
  Match<Text, [1]>,
  Check<Text>,
  Reveal<Text, 'x'>,
  Assignable<Text, 'float'>,
] {
  return [fn(text), subscript(text), parse(text), match(text, [1]), check(text), reveal(text), fits(text)]
}
expectTypeOf(all('(x: int) -> str')[0]).toEqualTypeOf<(x: number) => string>()
