// What the solver asks of a class.

export type Variance = 'covariant' | 'contravariant' | 'invariant'

/**
 * Implement it as a generic interface: the compiler then computes each field when it is first read, so
 * classes can mention each other in any order. Never test `X extends ClassInfo`, which reads them all,
 * and compare classes by `id`. Mark its parameters `in out`, or a chance comparison of two classes will not end.
 */
export interface ClassInfo {
  /** Unique. A built-in class has its bare name: `'int'`, `'object'`, `'Sequence'`. */
  id: string
  name: string
  /**
   * Its `Variable`, `WholeVariadic` and `ParamSpec` terms. A TypeVarTuple that is declared without a star,
   * as the 2020 draft allows, is the `Tuple` of its `WholeVariadic`.
   */
  parameters: unknown[]
  /** One for each parameter. */
  variances: Variance[]
  /**
   * Every class that it derives from but `object`, nearest first, over its own parameters: an `Instance`,
   * a `Tuple`, or `Gradual` for a base that is not known.
   */
  ancestors: unknown[]
  /** The names of the members that a protocol requires; `false` for a nominal class. */
  protocol: string[] | false
  /** For an enum, the literals of its members. */
  choices?: unknown[]
  /** What the class object is an instance of, if that may be more than `type`. */
  metaclass?: unknown
}

/** The ids of the classes that hold any number of their one type argument. */
export type ListId = 'list' | 'Sequence' | 'Iterable'
