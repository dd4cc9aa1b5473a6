// The constraint for everything that is read field by field.

/**
 * Under this constraint `Scope['context']` needs no test, and reads that field alone. A test against the real
 * interface would compute every field, which a lazy scope or class cannot afford.
 */
export type Fields = Record<string, any>

/**
 * The type itself, known to have `Fields`. Without this the compiler, checking these files, would find that out by
 * running the type on `any`, down every branch.
 */
export type Sealed<Type> = [Type] extends [infer Same extends Fields] ? Same : never

/** The same for a list. */
export type SealedList<Type> = [Type] extends [infer Same extends any[]] ? Same : never
