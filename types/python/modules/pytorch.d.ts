// PyTorch and einops. modules.d.ts says how a module is written.

import type { ShapeRules } from '../../shapes/rules.js'
import type { NumpyRules } from './numpy/rules.js'

export interface TorchModules extends Record<never, never> {}

export interface TorchRules<Args extends unknown[]> extends NumpyRules<Args> {}

export interface EinopsRules<Args extends unknown[]> extends Pick<ShapeRules<Args>, 'Rearrange'> {}

/** The members of `Tensor` beside those of every array. */
export type TensorMembers = `
    size: int
    def copy(self): return Like(self, self.shape)
    from numpy import reshape, sum, mean`
