// What reading a piece of syntax gives: a term, and notes on what was met along the way.
//
// A note is a `Problem`, a variable that was mentioned, or one of those below.

import type { Absent } from '../support/absent.js'
import type { Eager, One } from '../support/eager.js'
import type { Fail } from '../support/fail.js'
import type { Unparse } from '../syntax/unparse.js'
import type { Compute } from '../terms/operators/compute.js'
import type { Print } from '../terms/print/print.js'
import type { Repeat } from '../terms/runs/run.js'
import type { Tuple, UnknownTerm } from '../terms/term.js'
import type { Problem } from './problem.js'
import type { RunPlace } from './site.js'

interface ReadingFields<Term, Notes> {
  term: Term
  notes: Notes
}
export type Reading<Term = any, Notes extends unknown[] = any> = Eager<ReadingFields<Term, Notes>>

/** A reading of a list. */
export type Readings<Items extends unknown[], Notes extends unknown[]> = Reading<Items, Notes>

export type Plain<Term> = Reading<Term, []>

interface SpliceFields<Items> {
  kind: 'splice'
  items: Items
}
/** Stands for a term where something is unpacked. The list around it takes its items. */
export type Splice<Items extends unknown[] = any> = Eager<SpliceFields<Items>>

/** Items that need no star: they join the list around them, and are a tuple where there is none. */
export type Loose<Items extends unknown[], Place> = Place extends RunPlace ? Splice<Items> : Tuple<Items>

export type UnknownRun = One<Repeat<UnknownTerm>>

interface MarkFields<Kind, Ids> {
  kind: Kind
  ids: Ids
}
/** These variables are used as sizes. */
export type Sized<Ids = any> = Eager<MarkFields<'sized', Ids>>
/** These were declared as sizes, so a bare alias keeps them too. */
export type DeclaredSize<Ids = any> = Eager<MarkFields<'sized' | 'kept', Ids>>
/** These variadics are edited, as in `S.drop(D)`, and so need no star. */
export type Edited<Ids = any> = Eager<MarkFields<'edited', Ids>>
/** These variadics stand without a star, as the 2020 draft allows. */
export type Packed<Ids = any> = Eager<MarkFields<'packed', Ids>>
/** These aliases were met within themselves. */
export type Recurs<Ids = any> = Eager<MarkFields<'recurs', Ids>>

/** The kinds among a union of notes. To ask this first is far cheaper than to search for a kind that is not there. */
export type KindsOf<Note> = Note['kind' & keyof Note]

/** The union of the ids that notes of one kind hold. A mark may be of two kinds, which only an intersection finds. */
export type Marked<Note, Kind> = (Extract<Note, MarkFields<unknown, unknown>> & MarkFields<Kind, unknown>)['ids']

export type MentionedIds<Note, Kind = Mention['kind']> = Extract<Note, Mention<Kind>>['id']

export interface Mention<Kind = 'variable' | 'variadic' | 'paramspec'> {
  kind: Kind
  id: string
}

/** Marks a mention that need be no size although it stands within a shape, as the operand of a rule does. */
interface Indirect {
  isIndirect: true
}

/** Adds that every variable in the notes is a size. */
export type AllSized<Notes extends unknown[]> = [...Notes, Sized<(Notes[number] & DirectMention)['id']>]

interface DirectMention extends Mention {
  isIndirect?: false
}

interface BoundCheckFields<Argument, Parameter, Line> {
  kind: 'check'
  argument: Argument
  parameter: Parameter
  line: Line
}
/** A type argument that must fit its parameter. That takes the solver, so it is put off. */
export type BoundCheck<Argument = any, Parameter = any, Line = any> = Eager<BoundCheckFields<Argument, Parameter, Line>>

export type Mistake<Code, Message> = Problem<Code, Message, Absent, 'error'>

export type Warning<Code, Message> = Problem<Code, Message, Absent, 'warning'>

/** What has no meaning is `Unknown`, so that one mistake gives one message. */
export type Wrong<Code, Message, Notes extends unknown[] = []> = Reading<
  UnknownTerm,
  [...Notes, Mistake<Code, Message>]
>

/** The same for something that was unpacked, whose length is not known either. */
export type WrongRun<Code, Message, Place, Notes extends unknown[] = []> = Reading<
  Place extends RunPlace ? Splice<UnknownRun> : UnknownTerm,
  [...Notes, Mistake<Code, Message>]
>

/** The result of a computation, which may have failed. */
export type Outcome<Result, Notes extends unknown[]> = Result extends Fail
  ? Wrong<Result['code'], Result['message'], Notes>
  : Reading<Result, Notes>

/** Puts notes before those of a reading. */
export type After<Earlier extends unknown[], Later> =
  Later extends Reading<infer Term, infer Notes> ? Reading<Term, [...Earlier, ...Notes]> : never

/** Gives a line to the notes that have none yet. */
export type OnLine<Notes extends unknown[], Line> = Line extends number
  ? { [Index in keyof Notes]: NoteOnLine<Notes[Index], Line> }
  : Notes

type NoteOnLine<Note, Line> =
  Note extends Problem<any, any, Absent>
    ? Problem<Note['code'], Note['message'], Line, Note['severity']>
    : Note extends BoundCheck<any, any, Absent>
      ? BoundCheck<Note['argument'], Note['parameter'], Line>
      : Note

/** A piece of syntax, for a message. */
export type Quote<Node> = Unparse<Node> extends infer Text extends string ? `"${Text}"` : never

/** A term, for a message. The detour tells the compiler at once that it is a string. */
export type Show<Term> = Term extends unknown ? (Print<Term> extends infer Text extends string ? Text : never) : never

export type Computing<Operator, Args, Notes extends unknown[]> = Outcome<Compute<Operator, Args>, Notes>

/** Keeps the compiler from running an operator on type parameters while it checks this package. */
export type Deferred<Operator, Until> = Until extends unknown ? Operator : never

/** These variables stand for data types. */
export type DataTyped<Ids = any> = Eager<MarkFields<'data type', Ids>>

/** These names come of a shape string. If no parameter binds one, it is just a size that is not known. */
export type Incidental<Names = any> = Eager<MarkFields<'incidental', Names>>

export type AsIndirect<Notes extends unknown[]> = {
  [Index in keyof Notes]: Notes[Index] extends Mention ? Notes[Index] & Indirect : Notes[Index]
}

/** These names, which nothing defines, were taken for groups of data types. */
export type TakenForGroup<Names = any> = Eager<MarkFields<'group', Names>>
