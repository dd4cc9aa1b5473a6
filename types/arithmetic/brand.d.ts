// How a named size is represented: a number that carries its canonical text.

export interface Named<Text> {
  readonly '~dim': Text
}

// Editors show an alias by the name it was declared with, so this one is declared as `Dim`.
/**
 * What `Dim` evaluates to, exported so that the compiler can name it in the declaration files it writes.
 * It does not read its text, so write `Dim` yourself.
 *
 * @example
 * type Canonical = Dim<'T*B'> extends NamedSize<infer Text> ? Text : never
 * //=> 'B*T'
 */
type Dim<Text> = number & Named<Text>

export type { Dim as NamedSize }

/** Matches every named size. */
export type AnyDim = Dim<string>

/** Matches the one-element stand-in for a rigid run of axes. */
export type AnyRun = Dim<`*${string}`>

export type SizeText<Size> = Size extends Named<infer Text extends string> ? Text : never
