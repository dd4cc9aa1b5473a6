// The functions whose documentation the library puts on the exported name, which a mapped type can then keep. Its index
// only exports them again, and that loses it. All others have theirs on a signature, which no type can carry over, so
// their entries in the tables have a line of ours.

export type Documented = typeof import('@tensorflow/tfjs-core/dist/ops/einsum.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/linspace.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/lower_bound.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/meshgrid.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/ones.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/range.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/scalar.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/tensor.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/tensor1d.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/tensor2d.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/tensor3d.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/tensor4d.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/tensor5d.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/tensor6d.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/upper_bound.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/variable.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/zeros.js') &
  typeof import('@tensorflow/tfjs-core/dist/ops/fill.js') &
  typeof import('@tensorflow/tfjs-core/dist/gradients.js')
