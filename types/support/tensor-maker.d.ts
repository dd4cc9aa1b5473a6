// A `TypeFn` for one purpose, making a tensor. It costs much less, since its arguments are no tuple to be merged.

/** Extend it, and compute `tensor` from `this['shape']` and `this['dtype']`. */
export interface TensorMaker {
  shape: unknown
  dtype: unknown
  tensor: unknown
}

export type MakeTensor<Maker extends TensorMaker, Shape, DType> = (Maker & Traits<Shape, DType>)['tensor']

interface Traits<Shape, DType> {
  shape: Shape
  dtype: DType
}
