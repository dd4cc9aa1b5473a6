// What is kept of a layer's arguments: those that bear on shapes, where their values are certain.

import type { IsUnion } from '../../../support/list.js'
import type { Boxed, IsOpen } from '../../../terms/native/open.js'
import type { Closed } from '../../common/generic.js'
import type { SpecOf } from './spec.js'

type Relevant =
  | ('inputShape' | 'batchInputShape' | 'shape' | 'batchShape' | 'inputDim' | 'inputLength' | 'dtype' | 'inputDType')
  | ('units' | 'outputDim' | 'n' | 'targetShape' | 'dims' | 'axis' | 'axes' | 'numTokens' | 'outputMode')
  | ('filters' | 'kernelSize' | 'poolSize' | 'strides' | 'padding' | 'dilationRate' | 'depthMultiplier')
  | ('dataFormat' | 'cropping' | 'size' | 'height' | 'width')
  | ('returnSequences' | 'returnState' | 'cell' | 'cells' | 'layer' | 'mergeMode')

/** A value that may be one of several, or may be left out, is `unknown`. */
export type ConfigOf<Args, Call = Args> = [Call] extends [unknown] ? ReadConfig<Boxed<Args, Call>> : never

type ReadConfig<Box> = Box extends { kind: 'native'; type: infer Args } | object
  ? IsOpen<Boxed<Args, Box>> extends true
    ? Record<string, unknown>
    : 0 extends 1 & Args
      ? Record<string, unknown>
      : true extends IsUnion<Args>
        ? Record<string, unknown>
        : {
            -readonly [Key in keyof Args & Relevant]: Omit<Args, Key> extends Args ? unknown : Setting<Args[Key], Key>
          } & {}
  : never

type Setting<Value, Key> = Key extends unknown ? Certain<Closed<[Value], Key>[0]> : never

type Certain<Value> = 0 extends 1 & Value
  ? unknown
  : true extends IsUnion<Value>
    ? unknown
    : Value extends readonly unknown[]
      ? { -readonly [Index in keyof Value]: Setting<Value[Index], Index> }
      : Value extends undefined | null | number | string | boolean
        ? Value
        : SpecOf<Value>

/** One argument of a layer. The library takes `null` for one that is left out. */
export type Option<Config, Key, Default = undefined> = Key extends keyof Config
  ? Config[Key] extends undefined | null
    ? Default
    : Config[Key]
  : Default

/** A size, or `number` if the value is not known to be one. */
export type AsSize<Value> = Value extends undefined | null ? number : Value extends number ? Value : number

export type SizeOption<Config, Key, Default = undefined> = AsSize<Option<Config, Key, Default>>

/** One axis's share of an argument that is a number for all axes, or a list with one for each. */
export type ShareOf<Value, Index> = Value extends unknown[]
  ? Index extends keyof Value
    ? Value[Index]
    : unknown
  : Value
