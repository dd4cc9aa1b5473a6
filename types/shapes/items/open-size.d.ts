// A size that is a type parameter of the user's. To the rules it is an unknown size, which remembers which one it is.

/** With a phantom, any two such sizes fit each other, as unknown sizes do. */
export interface OpenSize<Size> {
  readonly '~open size'?: Phantom<Size>
}

// biome-ignore lint/suspicious/noEmptyInterface: it only carries its argument
export interface Phantom<_Size> {}

/** Whether two unknown sizes are one type parameter. */
export type IsSameOpenSize<Left, Right> = '~open size' extends keyof Left & keyof Right
  ? IsMirrored<
      Left extends OpenSize<infer First> ? (Right extends OpenSize<infer Second> ? Pair<First, Second> : never) : never
    >
  : false

interface Pair<First, Second> {
  first: First
  second: Second
}

// A conditional type would stay unresolved, but `infer` falls back to its bound if the type does not fit that.
type IsMirrored<Both> =
  Both extends Pair<infer First, infer Second>
    ? Both extends (infer Found extends { first: Second; second: First; unfit?: true }) | object
      ? 'unfit' extends keyof Found
        ? false
        : true
      : never
    : never
