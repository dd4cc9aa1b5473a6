// Every function of tfjs that gives a tensor has a rule. One that has none shows here by its name.

import type * as Library from '@tensorflow/tfjs'
import { expectTypeOf } from 'expect-type'
import type { AnyTensor } from '../../types/libraries/tfjs/operands.js'
import type { RestNamespaces } from '../../types/libraries/tfjs/rest.js'
import type { Functions, Namespaces } from '../../types/libraries/tfjs/tables.js'

type Tfjs = typeof Library

type HoldsTensor<Value, Depth extends unknown[] = []> = unknown extends Value
  ? false
  : Value extends AnyTensor
    ? true
    : Depth['length'] extends 3
      ? false
      : Value extends (...args: any) => infer Result
        ? HoldsTensor<Awaited<Result>, [...Depth, 0]>
        : Value extends readonly (infer Item)[]
          ? HoldsTensor<Item, [...Depth, 0]>
          : Value extends Record<keyof Value, AnyTensor | AnyTensor[] | Library.NamedTensorMap> & object
            ? HoldsTensor<Value[keyof Value], [...Depth, 0]>
            : false

type Without<Members, Rules> = {
  [Name in Exclude<keyof Members, keyof Rules>]: Members[Name] extends (...args: any) => unknown
    ? true extends HoldsTensor<Members[Name]>
      ? Name
      : never
    : never
}[Exclude<keyof Members, keyof Rules>]

type TableOf<Tables, Name> = Name extends keyof Tables ? Tables[Name] : unknown

type WithinNamespaces = {
  [Name in keyof Tfjs]: `${Name}.${Without<Tfjs[Name], TableOf<Namespaces<false>, Name> & TableOf<RestNamespaces<false>, Name>> & string}`
}[keyof Tfjs]

/** The parts of the library that are there for its own backends. */
type Internal = `${`${string}util` | 'kernel_impls'}.${string}`

// These give back what they are given.
expectTypeOf<Without<Tfjs, Functions<false>>>().toEqualTypeOf<'customGrad' | 'keep' | 'tidy'>()

// These read tensors from a file.
expectTypeOf<Exclude<WithinNamespaces, Internal>>().toEqualTypeOf<
  'io.decodeWeights' | 'io.decodeWeightsStream' | 'io.loadWeights' | 'io.weightsLoaderFactory'
>()
