// Keeping the compiler out of a long computation until its arguments are known.
//
// Where a user's generic function names a public type, the compiler infers to that type, works out its variance and
// looks for its constraint. Each of these walks all the branches behind it, and ends in "excessively deep".

interface Computation {
  /** Comes first, so that a comparison of two computations stops here. */
  name: string
  result: unknown
}

/** The `result` of `Work`, once `Subject` is known. `Work` is an interface whose parameters are all marked `in out`. */
export type Deferred<Subject, Work> = [Subject, Work] extends [infer _, infer Known extends Computation]
  ? Known['result']
  : never
