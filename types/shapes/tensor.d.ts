// The value that a shape belongs to.

/**
 * Anything with a `shape`. A size is a number literal, a `Dim`, or `number` if it is not known, and
 * `number[]` is a shape of unknown rank.
 *
 * @example
 * type Image = Tensor<[224, 224, 3], 'float32'>
 * type Channels = Image['shape'][2]
 * //=> 3
 */
export interface Tensor<Shape extends readonly number[] = readonly number[], DType extends string = string> {
  readonly shape: Shape
  readonly dtype?: DType
}
