// Write the predicate that lets in the odd numbers above 4, and no others.

import type { Fn } from 'starshape'

// Your answer:
type Predicate = 'IsOdd[This]'

declare const kernel: Fn<`(size: Annotated[int, ${Predicate}]) -> None`>

kernel(5)
kernel(11)
// @ts-expect-error: too small
kernel(3)
// @ts-expect-error: even
kernel(6)
