// Write the predicate (medium)
//
// Write the predicate that lets in the odd numbers above 4, and no others.

import type { Fn, Type } from 'starshape'

// Your answer:
type Predicate = 'IsOdd[This]'
// End of your answer.

export function cases(
  kernel: Fn<`(size: Annotated[int, ${Predicate}]) -> None`>,
  odd: Type<'Annotated[int, IsOdd[This], IsGreater[This, 100]]'>,
): void {
  kernel(5)
  kernel(11)
  kernel(odd)
  // @ts-expect-error: 3 is too small
  kernel(3)
  // @ts-expect-error: 6 is even
  kernel(6)
}
