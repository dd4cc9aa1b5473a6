// A call of a model whose layers are not known, but whose signature is.

import type { Dim } from '../../../arithmetic/dim.js'
import type { Fail } from '../../../support/fail.js'
import type { IsUnion } from '../../../support/list.js'
import type { TypeFn } from '../../../support/type-fn.js'
import type { Plan } from '../../../typescript/call/plan.js'
import type { Refuse } from '../../common/guard.js'
import type { Refusal, Returned } from '../../signed-model.js'
import type { DataType } from '../data-types.js'
import type { AnyTensor } from '../operands.js'
import type { TensorOf } from '../signatures.js'
import type { SignedCall } from './spec.js'
import type { Concrete, ShapesIn, StrictOf, TypesIn } from './symbolic.js'

// A model's signature is never itself held to `strict`, but it gives strict tensors for strict ones.
type PlanOf<Signature, Strict extends boolean = false> = Plan<
  Signature,
  { scope: Record<'Tensor' | 'NDArray', TensorOf<Strict>> }
>

/** The library takes inputs one by one, as a list or by name, whichever the signature has. `unknown` if `X` does not say. */
type ArgumentsFor<Signature, X, Parameters = PlanOf<Signature>['layout']['erased']> = 0 extends 1 & X
  ? unknown
  : [X] extends [AnyTensor]
    ? InOrder<[X], Parameters>
    : [X] extends [readonly unknown[]]
      ? number extends X['length']
        ? unknown
        : InOrder<[...X], Parameters>
      : string extends keyof X
        ? unknown
        : [Extract<X, AnyTensor | readonly unknown[]>] extends [never]
          ? ByName<X, Parameters>
          : unknown

type InOrder<Tensors, Parameters> = Parameters extends [readonly unknown[]]
  ? [Tensors]
  : [TakesNames<Parameters>, Parameters] extends [true, [infer Names]]
    ? [Tensors, IsUnion<keyof Names>] extends [[infer Only], false]
      ? [Record<keyof Names, Only>]
      : unknown
    : Tensors

// The names of the model's nodes are not those of the parameters.
type ByName<Tensors, Parameters> =
  TakesNames<Parameters> extends true
    ? [Tensors]
    : [Parameters, IsUnion<keyof Tensors>] extends [[AnyTensor], false]
      ? [Tensors[keyof Tensors]]
      : unknown

type TakesNames<Parameters> = Parameters extends [AnyTensor | readonly unknown[]]
  ? false
  : Parameters extends [object]
    ? true
    : false

/** A Fail unless the signature takes `X`. */
export type Accepts<Signature, X> = 0 extends 1 & X
  ? []
  : Refusal<PlanOf<Signature>, ArgumentsFor<Signature, X>> extends Fail<string, infer Message>
    ? Refuse<`${Message}${Cure<Signature, ShapesIn<X>, TypesIn<X>>}`>
    : []

type Cure<Signature, Shapes, DType> = Shapes extends [infer Of extends unknown[]]
  ? Refusal<PlanOf<Signature>, [Concrete<[1, ...Of], DType>]> extends Fail
    ? ''
    : ': add a batch axis'
  : ''

export type CalledWith<Signature, X> = Returned<PlanOf<Signature, StrictOf<X>>, ArgumentsFor<Signature, X>>

/** The config of a loaded model. */
export interface Signed<in out Signature> extends TypeFn {
  result: PartOf<Signature, this['args']>
}

type PartOf<Signature, Args> = Args extends [infer Input, infer Part extends keyof SignedCall]
  ? Call<Signature, Input>[Part]
  : never

interface Call<in out Signature, in out Input> extends SignedCall {
  result: CalledWith<Signature, Input>
  outputs: OutputsFor<Signature, Input>
  asLayer: OutputsBySignature<Signature, Input>
}

type OutputsFor<Signature, X> =
  Accepts<Signature, X> extends infer Check ? (Check extends Fail ? Check : ShapesIn<CalledWith<Signature, X>>) : never

/** The same within a larger model, whose batch goes through the signature as a named size. */
type OutputsBySignature<Signature, Inputs> = EachRenamed<
  OutputsFor<Signature, AsTensors<EachRenamed<Inputs, 'batch', Dim<'batch'>>>>,
  Dim<'batch'>,
  'batch'
>

type AsTensors<Shapes> = Shapes extends [infer Only]
  ? Concrete<Only, DataType>
  : { [Index in keyof Shapes]: Concrete<Shapes[Index], DataType> }

type EachRenamed<Shapes, From, To> = Shapes extends unknown[]
  ? { [Index in keyof Shapes]: Renamed<Shapes[Index], From, To> }
  : Shapes

type Renamed<Of, From, To> = { [Index in keyof Of]: Of[Index] extends From ? To : Of[Index] }
