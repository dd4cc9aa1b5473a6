// What the scanner knows between two pieces of text.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'

interface FrameFields<Role, Closer, Part, Items, Outer, Line, Depth> {
  role: Role
  closer: Closer
  part: Part
  items: Items
  outer: Outer
  line: Line
  depth: Depth
}
/**
 * An open bracket or string: a cell of the stack that takes the place of recursion. `Part` and `Items` are
 * those of the `Outer` frame, set aside until `Closer` comes. `Depth` has a dot for each open frame.
 */
export type Frame<Role = any, Closer = any, Part = any, Items = any, Outer = any, Line = any, Depth = any> = Eager<
  FrameFields<Role, Closer, Part, Items, Outer, Line, Depth>
>

/** The bottom of the stack: no bracket is open. */
export interface Outermost {
  role: 'statement'
  closer: ''
  part: []
  items: []
  outer: Absent
  line: Absent
  depth: ''
}

interface StateFields<Part, Items, Top, Ending> {
  part: Part
  items: Items
  top: Top
  ending: Ending
}
/**
 * The scanner at the end of a line. `Top` is the innermost open frame, `Items` what it holds so far and `Part`
 * the tokens since its last comma; in a string, `Part` is its text so far. `Ending` is the line's comment,
 * its backslash or `''`.
 */
export type State<Part = any, Items = any, Top = any, Ending = any> = Eager<StateFields<Part, Items, Top, Ending>>

/** The state before a statement that is known to begin with these tokens. */
export type Start<Tokens = []> = State<Tokens, [], Outermost, ''>

interface PausedFields<Text, Reached> {
  unread: Text
  reached: Reached
}
/** The scanner has used up one loop's steps in the middle of a line. */
export type Paused<Text = any, Reached = any> = Eager<PausedFields<Text, Reached>>

interface StuckFields<Failure, Rest> {
  failure: Failure
  rest: Rest
}
/** The scanner met an error, with `Rest` of the line unread. */
export type Stuck<Failure = any, Rest = any> = Eager<StuckFields<Failure, Rest>>
