// All of tfjs-core's tables, as functions and as methods.

import type { MethodsOf } from '../common/table/functions.js'
import type { Gradients } from './gradients.js'
import type { Convolutions } from './operations/convolution.js'
import type { Creation } from './operations/creation.js'
import type { Elementwise } from './operations/elementwise.js'
import type { Fused } from './operations/fused.js'
import type { Browser, Images } from './operations/image.js'
import type { Indexing } from './operations/indexing.js'
import type { Joining } from './operations/joining.js'
import type { Losses } from './operations/losses.js'
import type { Manipulation } from './operations/manipulation.js'
import type { OfVariables, OwnMethods } from './operations/methods.js'
import type { Normalisation } from './operations/normalisation.js'
import type { Pooling } from './operations/pooling.js'
import type { Linalg, Products } from './operations/products.js'
import type { Reductions } from './operations/reduction.js'
import type { Activations, Unary } from './operations/unary.js'
import type { CheckedFunctions, CheckedMethods, Tfjs } from './overlay.js'
import type { Rest, RestMethods } from './rest.js'

export interface Functions<Strict extends boolean>
  extends CheckedFunctions<Convolutions, Strict>,
    CheckedFunctions<Creation, Strict>,
    CheckedFunctions<Elementwise, Strict>,
    CheckedFunctions<Indexing, Strict>,
    CheckedFunctions<Joining, Strict>,
    CheckedFunctions<Manipulation, Strict>,
    CheckedFunctions<Normalisation, Strict>,
    CheckedFunctions<Pooling, Strict>,
    CheckedFunctions<Products, Strict>,
    CheckedFunctions<Reductions, Strict>,
    CheckedFunctions<Unary, Strict>,
    CheckedFunctions<Activations, Strict>,
    Gradients,
    Rest<Strict> {}

export interface Namespaces<Strict extends boolean> {
  browser: CheckedFunctions<Browser, Strict>
  fused: CheckedFunctions<Fused, Strict>
  image: CheckedFunctions<Images, Strict>
  linalg: CheckedFunctions<Linalg, Strict>
  losses: CheckedFunctions<Losses, Strict>
}

// Each method reads its tensor from `this`, so all tensors share one type for it. An interface would be copied for each.
export type ChainedMethods<Strict extends boolean> = { [Name in keyof Methods<Strict>]: Methods<Strict>[Name] }

interface Methods<Strict extends boolean>
  extends CheckedMethods<Convolutions, Strict>,
    CheckedMethods<Elementwise, Strict, 'where'>,
    CheckedMethods<Creation, Strict>,
    CheckedMethods<Images, Strict>,
    CheckedMethods<Indexing, Strict, 'oneHot'>,
    CheckedMethods<Joining, Strict, 'concat' | 'stack'>,
    CheckedMethods<Manipulation, Strict, 'transpose'>,
    CheckedMethods<Normalisation, Strict>,
    CheckedMethods<Pooling, Strict>,
    CheckedMethods<Products, Strict>,
    CheckedMethods<Reductions, Strict>,
    CheckedMethods<Unary, Strict, 'clone'>,
    CheckedMethods<Activations, Strict>,
    CheckedMethods<OwnMethods, Strict>,
    RestMethods<Strict> {}

export type VariableMethods<Strict extends boolean> = MethodsOf<OfVariables, Tfjs<Strict>>
