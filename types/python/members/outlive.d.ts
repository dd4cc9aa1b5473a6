// An attribute outlives the call that set it. The sizes of that call, such as jaxtyping's names, mean nothing later.

import type { IdOf } from '../../support/id.js'
import type { Within } from '../../terms/children.js'
import type { IdsIn } from '../../terms/mentions.js'
import type { Unbounded } from '../../terms/runs/run.js'
import type { Substitute } from '../../terms/substitute.js'
import type { Instance } from '../../terms/term.js'
import type { Variable, Variadic } from '../../terms/variable.js'

/** A type with the sizes of the method whose id is `Tag` as unknown. */
export type WithoutSizesOf<Type, Tag extends string> = [IdsIn<Type> & IdOf<string, Tag>] extends [never]
  ? Type
  : Substitute<
      Type,
      {
        [Size in SizesIn<Within<Type>, IdOf<string, Tag>> as Size['id']]: Size extends Variadic
          ? Unbounded<number>
          : number
      }
    >

export type EachWithoutSizesOf<Types extends unknown[], Tag extends string> = {
  [Index in keyof Types]: WithoutSizesOf<Types[Index], Tag>
}

type SizesIn<Part, Ids> =
  Part extends Instance<{ id: 'Tensor' | 'NDArray' }, [unknown, infer Shape]>
    ? Extract<Within<Shape>, Variable<Ids> | Variadic<Ids>>
    : never
