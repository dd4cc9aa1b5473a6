// Members without a shape rule. They stay usable, and give unknown sizes.

import type * as Library from '@tensorflow/tfjs-core'
import type { DataType } from './data-types.js'
import type { AnyTensor, Like } from './operands.js'

/**
 * A function that gives tensors, without its type parameters. Those would keep an argument's exact shape, or take
 * one from where the result goes. Any other member stays as it is.
 */
export type Uncovered<Member> = Member extends (...args: infer Args) => infer Result
  ? true extends HoldsTensor<Awaited<Result>>
    ? (...args: AnyRank<Args>) => Unshaped<Result>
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

// A tensor of unknown rank may have the rank that the library asks for.
type AnyRank<Args extends unknown[]> = { [Index in keyof Args]: OfAnyRank<Args[Index]> }

type OfAnyRank<Parameter> = Parameter extends AnyTensor ? Library.Tensor : Parameter

type Unshaped<Result> = Result extends AnyTensor
  ? Like<Result, DataType>
  : Result extends Promise<infer Value>
    ? Promise<Unshaped<Value>>
    : Result extends (...args: any) => unknown
      ? Uncovered<Result>
      : { [Key in keyof Result]: Unshaped<Result[Key]> }
