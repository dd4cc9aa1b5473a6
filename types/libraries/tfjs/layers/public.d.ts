// What `starshape/tfjs` exports of layers.

export type { Layer } from './layer.js'
export type { GraphModel, LayersModel } from './loaded.js'
export type { Model } from './model.js'
export type { ListedSequential, OpenSequential, Sequential } from './sequential.js'
export type { Wiring } from './spec.js'
export type { SizedSymbolic, SymbolicTensor, UnsizedSymbolic } from './symbolic.js'
