// The arguments that describe shapes.

export type Shape = readonly number[]

/** One axis, or a list of them. */
export type Axes = number | readonly number[]
