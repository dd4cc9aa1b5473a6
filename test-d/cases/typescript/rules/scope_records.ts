// Sizes within a type that a TypeFn from `scope` builds.
import type { Fn, Tensor, TypeFn } from 'starshape'
import { is, shape } from '../expect.js'

interface Dense<I, O> {
  w: { shape: [I, O] }
  b: { shape: [O] }
}
interface DenseOf extends TypeFn {
  result: Dense<this['args'][0], this['args'][1]>
}
type Options = { scope: { Dense: DenseOf } }
declare const width: Fn<'(p: Dense[I, O]) -> Tensor[O]', Options>
declare const w: Tensor<[3, 4]>, five: Tensor<[5]>, some: Tensor<[number]>, either: Dense<3, 4 | 5>

width({ w, b: five }) // E: O is 4 5
shape<[number]>()(width({ w, b: some }))
shape<[number]>()(width(either))

// What is no size may still be a union.
declare const kind: Fn<'(p: Dense[I, O]) -> O', Options>
is<4 | 5>()(kind({ w, b: five }))
