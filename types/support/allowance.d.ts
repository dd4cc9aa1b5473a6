// The compiler allows a statement five million instantiations, which a long source outgrows.
//
// It starts a new count whenever it checks an expression, and it checks a numeric property name as one each time
// that it takes the keys of a new type. Only a loop with a limit of its own may use this.

interface Numbered<Progress> {
  0: Progress
}

// The condition keeps the keys from being taken once and for all, where they are written.
type Boxed<Progress> = Progress extends unknown ? Numbered<Progress> : never

/** `Progress` itself. If the compiler has not met that type here before, it starts a new count. */
export type Renewed<Progress> = keyof Boxed<Progress> extends 0 ? Progress : never
