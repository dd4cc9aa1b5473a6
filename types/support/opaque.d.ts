// Keeping the compiler out of a long computation until its arguments are known.
//
// A public type is written `Opaque<Fields<…>[Once<…>]>`, so that users can name it in their own generic functions.

/** The same type. Until it is known, the compiler neither infers to it nor walks its branches for a constraint. */
export type Opaque<Type> = [Type] extends [infer Known] ? Known : never

/**
 * `Key`, as soon as `Subject` is known. A generic signature holds its long computations as `Fields<…>[Once<…>]`.
 * Where it is passed to another generic function, the compiler would otherwise work out the variance of every alias
 * within them, and give up.
 */
export type Once<Subject, Key> = [Subject] extends [infer _] ? Key : never
