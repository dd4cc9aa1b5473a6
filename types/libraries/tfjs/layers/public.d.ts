// What `starshape/tfjs` exports of layers.

export type { Layer } from './layer.js'
export type { GraphModel, LayersModel } from './loaded.js'
export type { Model } from './model.js'
export type { ListedSequential, OpenSequential, Sequential } from './sequential.js'
export type { SymbolicTensor } from './symbolic.js'
