// Lazy interfaces, whose fields the compiler computes only when they are read.

/** Reads one field of a lazy interface and leaves the others alone. */
export type Field<Of, Name> = Of[Name & keyof Of]
