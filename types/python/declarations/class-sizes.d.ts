// Which parameters of a class are sizes, so that a call to the class keeps their literals.

import type { NonZero } from '../../terms/operators/operators.js'
import type { Variable } from '../../terms/variable.js'
import type { FunctionsOf } from '../scopes/definitions.js'
import type { AnyFrame, Fields } from '../scopes/fields.js'
import type { ClassFrame } from '../scopes/frame.js'
import type { FrameOf, SignatureOf } from './function.js'
import type { IdsOf } from './generics.js'

/** The union of the ids of those that are declared as sizes, or that a method uses as sizes. */
export type SizesOf<Class extends Fields> = Class['origin'] extends 'source'
  ? Class['header']['settings']['rules']['shapes'] extends true
    ? IdsOf<Class['parameters']> &
        (
          | Declared<Class['parameters'][number]>
          | Used<FunctionsOf<ClassFrame<Class['header']>>[number], ClassFrame<Class['header']>>
        )
    : never
  : never

type Declared<Parameter> = Parameter extends Variable<any, number | NonZero> ? Parameter['id'] : never

type Used<Definition extends Fields, Body extends AnyFrame> = Definition extends unknown
  ? SignatureOf<FrameOf<Definition, Body>>['sizes']
  : never
