// The functions besides the everyday operations: layers, metrics, and the specialised ones.

import type { LayerFunctions, ModelFunctions } from './layers/functions.js'
import type { CheckedFunctions, CheckedMethods } from './overlay.js'
import type { Blocks } from './specialised/blocks.js'
import type { Cells } from './specialised/cells.js'
import type { Counting, MathFunctions } from './specialised/counting.js'
import type { Decompositions } from './specialised/decompositions.js'
import type { Metrics } from './specialised/metrics.js'
import type { Morphology, Warps } from './specialised/morphology.js'
import type { Ragged, Sparse, Strings } from './specialised/ragged.js'
import type { Selecting } from './specialised/selecting.js'
import type { Signal, Spectral, Windows } from './specialised/signals.js'
import type { Volumes } from './specialised/volumes.js'

export interface Rest<Strict extends boolean>
  extends CheckedFunctions<Blocks, Strict>,
    CheckedFunctions<Cells, Strict>,
    CheckedFunctions<Counting, Strict>,
    CheckedFunctions<Morphology, Strict>,
    CheckedFunctions<Ragged, Strict>,
    CheckedFunctions<Selecting, Strict>,
    CheckedFunctions<Spectral, Strict>,
    CheckedFunctions<Volumes, Strict>,
    CheckedFunctions<Windows, Strict>,
    ModelFunctions {}

export interface RestNamespaces<Strict extends boolean> {
  image: CheckedFunctions<Warps, Strict>
  layers: LayerFunctions
  linalg: CheckedFunctions<Decompositions, Strict>
  math: CheckedFunctions<MathFunctions, Strict>
  metrics: CheckedFunctions<Metrics, Strict>
  signal: CheckedFunctions<Signal, Strict>
  sparse: CheckedFunctions<Sparse, Strict>
  spectral: CheckedFunctions<Spectral, Strict>
  string: CheckedFunctions<Strings, Strict>
}

export interface RestMethods<Strict extends boolean>
  extends CheckedMethods<Blocks, Strict>,
    CheckedMethods<Counting, Strict>,
    CheckedMethods<Morphology, Strict>,
    CheckedMethods<Selecting, Strict>,
    CheckedMethods<Spectral, Strict> {}
