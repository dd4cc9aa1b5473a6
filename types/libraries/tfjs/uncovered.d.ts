// Members without a shape rule. They stay usable, and give the ranks that the library declares.

import type * as Library from '@tensorflow/tfjs-core/dist/index.js'
import type { IsUnion } from '../../support/list.js'
import type { DataType } from './data-types.js'
import type { AnyTensor, DataShape } from './operands.js'
import type { TensorWith } from './overlay.js'
import type { RankedTensor } from './tensor.js'

/**
 * A function that gives tensors, without its type parameters. Those would keep an argument's exact shape, or take
 * one from where the result goes. Any other member stays as it is.
 */
export type Uncovered<Member> = Member extends (...args: infer Args) => infer Result
  ? true extends HoldsTensor<Awaited<Result>>
    ? <_First = never, _Second = never>(...args: { [Index in keyof Args]: OrShaped<Args[Index]> }) => Unshaped<Result>
    : Member
  : Member

type HoldsTensor<Result> = unknown extends Result
  ? false
  : Result extends (...args: any) => infer Later
    ? HoldsTensor<Later>
    : Result extends
          | AnyTensor
          | readonly (AnyTensor | AnyTensor[])[]
          | Record<keyof Result, AnyTensor | AnyTensor[] | Library.NamedTensorMap>
      ? Result extends object
        ? true
        : false
      : false

// A shaped tensor of unknown rank may have the rank that the library asks for.
type OrShaped<Parameter> = Parameter extends { rankType: infer R extends Library.Rank }
  ? Parameter | RankedTensor<R>
  : Parameter

// A union of ranks is the bound of a type parameter, and stands for one of them.
type Unshaped<Result> = [Result] extends [AnyTensor]
  ? TensorWith<true extends IsUnion<Result> ? number[] : DataShape<Result>, DataType>
  : Result extends Promise<infer Value>
    ? Promise<Unshaped<Value>>
    : Result extends (...args: any) => unknown
      ? Uncovered<Result>
      : { [Key in keyof Result]: Unshaped<Result[Key]> }
