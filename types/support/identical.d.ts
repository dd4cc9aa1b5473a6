// The compiler's own test for one and the same type.

/** Unlike a test of assignability both ways, it tells `any` from other types. */
export type IsIdentical<A, B> =
  (<Probe>() => Probe extends A ? 1 : 0) extends <Probe>() => Probe extends B ? 1 : 0 ? true : false
