// The packages that hold layers and graph models. Users of tfjs-core alone lack them, and then never reach these types.
// The paths are deep since `auto` takes over the packages' own names.

// @ts-ignore: an optional peer
export type * as Converter from '@tensorflow/tfjs-converter/dist/index.js'
// @ts-ignore: an optional peer
export type * as Library from '@tensorflow/tfjs-layers/dist/index.js'
