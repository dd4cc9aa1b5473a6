// A type map (hard)
//
// A type map works on the text of an annotation. Write `Leaf`, which takes every `list[…]` off a type.

import type { Fn, TypeMap } from 'starshape'
import { got } from '../solved.js'

// Your answer:
interface Leaf extends TypeMap {
  annotation: this['args'][0] extends `list[${infer Item}]` ? `Leaf[${Item}]` : this['args'][0]
}
// End of your answer.

export function cases(firstLeaf: Fn<'(nested: T) -> Leaf[T]', { scope: { Leaf: Leaf } }>): void {
  got(firstLeaf('a')).wanted<string>()
  got(firstLeaf([1, 2])).wanted<number>()
  got(firstLeaf([[[true]]])).wanted<boolean>()
  got(firstLeaf([[new Date()]])).wanted<Date>()
}
