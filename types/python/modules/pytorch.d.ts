// PyTorch's modules. modules.d.ts says how one is written.

import type { EinopsModules } from './einops.js'
import type { Functional, LayerRules } from './torch/functional.js'
import type {
  Creation,
  DataTypes,
  Elementwise,
  Fourier,
  LinearAlgebra,
  Products,
  Reductions,
  Selecting,
  Shaping,
} from './torch/functions.js'
import type { LayerName, LayerOrigin } from './torch/layers.js'

export type { EinopsRules } from './einops.js'
export type { TorchRules } from './torch/rules.js'
export type { TensorMembers } from './torch/tensor.js'

export interface TorchModules extends EinopsModules {
  torch: [DataTypes, Creation, Shaping, Reductions, Elementwise, Products, Selecting]
  'torch.linalg': [LinearAlgebra]
  'torch.fft': [Fourier]
  'torch.nn': [Record<Exclude<LayerName, 'Rearrange' | 'Reduce' | 'DistributedDataParallel'>, LayerOrigin>]
  'torch.nn.parallel': [Record<'DataParallel' | 'DistributedDataParallel', LayerOrigin>]
  'torch.nn.functional': [Functional]
  'torch.nn._layer_rules': [LayerRules]
}
