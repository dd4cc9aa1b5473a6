// The constraint for everything that is read field by field.

/**
 * Under this constraint `Scope['context']` needs no test, and reads that field alone. A test against the real
 * interface would compute every field, which a lazy scope or class cannot afford.
 */
export type Fields = Record<string, any>
