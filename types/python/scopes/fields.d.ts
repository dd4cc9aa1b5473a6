// Constraints for what is read field by field.
//
// They name the fields, so a misspelt one is an error. They are never used in a test: that would compute every field,
// which a lazy scope or class cannot afford. A field that holds syntax or a term is `any`, since the compiler checks a
// declaration by running it on its constraints, down every branch. Each is optional, so that `Fields` fits.

/** A place where names are bound (frame.d.ts). */
export interface AnyFrame {
  kind?: any
  id?: any
  node?: any
  line?: any
  parent?: any
  module?: any
  settings?: any
}

/** A frame as the rest of the checker sees it (scope.d.ts). */
export interface AnyScope {
  kind?: any
  id?: any
  node?: any
  frame?: any
  level?: any
  rules?: any
  context?: any
  returns?: any
  lookup?: any
  attribute?: any
  implicit?: any
}

/** The state of the walk (walk/state.d.ts). */
export interface AnyState {
  line?: any
  flow?: any
  scope?: any
  loop?: any
  memo?: any
  reports?: any
}

/** What a step hands to the following one (walk/machine.d.ts). */
export interface AnyNext {
  steps?: any
  value?: any
  state?: any
}

/** A table in which a later entry hides an earlier one (walk/table.d.ts). A flow is one. */
export interface AnyTable {
  key?: any
  value?: any
  rest?: any
  keys?: any
  near?: any
  far?: any
  room?: any
  height?: any
}

/** Any other record, such as a node of any kind. */
export type Fields = Record<string, any>

/**
 * The type itself, known to have `Fields`. Without this the compiler, checking these files, would find that out by
 * running the type on `any`, down every branch.
 */
export type Sealed<Type> = [Type] extends [infer Same extends Fields] ? Same : never

/** The same for a list. */
export type SealedList<Type> = [Type] extends [infer Same extends any[]] ? Same : never
