// The marker for what is not there.

/** Fills an optional field. `undefined` would not do: without `strict` it extends everything. */
export interface Absent {
  kind: 'absent'
}

/** `Result`, unless it is `Absent`. */
export type OrElse<Result, Otherwise> = Result extends Absent ? Otherwise : Result
