// How a puzzle checks an answer without giving it away.

/** Identity, which neither `any` nor `never` can pass for. */
export type Same<A, B> =
  (<Probe>() => Probe extends A ? 1 : 0) extends <Probe>() => Probe extends B ? 1 : 0 ? 'right' : 'not yet'

export type Solved<Verdict extends 'right'> = Verdict
