// Members without a shape rule. They stay usable, and give an unknown shape.

import type * as Library from 'numpy-ts'
import type { NDArray } from './array.js'
import type { IsResolved } from './base.js'

/** `GivesArray` names the functions that give an `NDArray`, for when the library's declarations cannot tell. */
export type Uncovered<Member, Name, GivesArray> = IsResolved extends true
  ? Member extends (...args: infer Args) => Library.NDArray
    ? (...args: Args) => NDArray<number[]>
    : Member
  : Name extends NoFunction
    ? Member
    : Name extends GivesArray
      ? (...args: any[]) => NDArray<number[]>
      : WithoutAny<Member>

// A result of type `any` would pass for whatever shape it is assigned to.
type WithoutAny<Member> =
  IsAny<keyof Member> extends true
    ? (...args: any[]) => unknown
    : Member extends (...args: infer Args) => infer Result
      ? (...args: Args) => IsAny<keyof Result> extends true ? unknown : Result
      : Member

// An unresolved type spoils every conditional that tests it, so it is told by its keys.
type IsAny<Keys> = PropertyKey extends Keys ? true : false

type NoFunction = Capitalize<string> | 'hasFloat16' | 'wasmConfig'

export type ArrayFunction =
  | `from${'buffer' | 'iter' | 'string'}`
  | `poly${'' | 'add' | 'sub' | 'mul' | 'der' | 'int' | 'fit'}`
  | `${'in' | 'intersect' | 'setdiff' | 'setxor' | 'union' | 'ediff'}1d`
  | `apply_${'along_axis' | 'over_axes'}`
  | `${'b' | 'i' | 'v'}index`
  | ('asarray_chkfinite' | 'asfortranarray' | 'require' | 'diagflat' | 'indices' | 'block' | 'delete' | 'insert')
  | ('choose' | 'select' | 'rollaxis' | 'partition' | 'argpartition' | 'lexsort' | 'trim_zeros' | 'unique_values')
  | ('gcd' | 'lcm' | 'angle' | 'interp' | 'unwrap' | 'roots' | 'packbits' | 'unpackbits')
  | ('cross' | 'matvec' | 'vecmat')
  | ('bincount' | 'digitize' | 'convolve' | 'correlate')
