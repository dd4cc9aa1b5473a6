// `@tensorflow/tfjs-layers` under `starshape/tfjs/auto`. Its classes stay as they are: a shaped layer or model is one
// of them.

declare module 'starshape/tfjs/auto/layers' {
  // @ts-ignore: an optional peer
  import type * as Library from '@tensorflow/tfjs-layers/dist/index.js'

  const shaped: import('../shaped.js').Shaped<typeof Library>
  // @ts-ignore: this module is never loaded, so its format does not matter
  export = shaped
}

declare module '@tensorflow/tfjs-layers' {
  // @ts-ignore: an optional peer
  import type * as Library from '@tensorflow/tfjs-layers/dist/index.js'

  // @ts-ignore: an optional peer
  export * from '@tensorflow/tfjs-layers/dist/index.js'

  // @ts-ignore: an optional peer
  export { input, metrics, model, sequential } from 'starshape/tfjs/auto/layers'

  export const layers: import('../shaped.js').Shaped<typeof Library>['layers']
  export namespace layers {
    type Layer = Library.layers.Layer
    type RNN = Library.layers.RNN
    type RNNCell = Library.layers.RNNCell
  }
}
