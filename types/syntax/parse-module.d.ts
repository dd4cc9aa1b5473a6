// From the text of a Python source to its tree.

import type { Renewed } from '../support/allowance.js'
import type { Fail } from '../support/fail.js'
import type { PastLimit } from '../support/limits.js'
import type { IsLiteralText, TenTimes } from '../support/text.js'
import type { Body, EmptyNest } from './module/nest.js'
import type { Reader, Step } from './module/reader.js'
import type { NotLiteral } from './scanner/fragment.js'
import type { FullLine } from './scanner/line.js'
import type { Block, End, InvalidNode, ModuleNode } from './tree/statement.js'

/** A module node. A syntax error is an `InvalidNode` on its line; only a text that is not known gives a `Fail`. */
export type ParseModule<Text> = IsLiteralText<Text> extends true ? FromText<Text> : NotLiteral<Text, 'source'>

type FromText<Text> = Text extends `\ufeff${infer Rest}` ? FromLines<Ended<Rest>> : FromLines<Ended<Text>>

type Ended<Text> = Text extends `${string}\n` ? Text : `${Text & string}\n`

/** The size is checked before anything is read, so that a source that is too long is refused at once. */
type FromLines<Text> =
  IsLonger<Text, HundredLines, TenTimes<'.....'>> extends true
    ? Refused<PastLimit<'lines'>>
    : IsLonger<Text, FullLine, TenTimes<'.............'>> extends true
      ? Refused<PastLimit<'characters'>>
      : ReadAll<Reader<Text, 1, EmptyNest, never, 'between'>, ''>

type HundredLines = TenTimes<TenTimes<`${string}\n`>>

/** Whether some text is left after one `Piece` has been cut off for each dot of `Count`. */
type IsLonger<Text, Piece extends string, Count> = Count extends `.${infer Fewer}`
  ? Text extends `${Piece}${infer Rest}`
    ? IsLonger<Rest, Piece, Fewer>
    : false
  : Text extends ''
    ? false
    : true

type Refused<Failure> =
  Failure extends Fail<infer Code, infer Message>
    ? ModuleNode<Block<1, InvalidNode<Code, Message, ''>, End>, never>
    : never

type FourSteps<Current> = Step<Step<Step<Step<Current>>>>

/** Twelve lines a round, for at most 850 rounds: a loop of the compiler's may have 1,000. */
type ReadAll<Current, Rounds extends string> =
  Current extends Reader<'', any, infer Blocks, infer Ignored, string>
    ? ModuleNode<Body<Blocks>, Ignored>
    : Current extends { line: PastLastLine }
      ? Refused<PastLimit<'lines'>>
      : Rounds extends TenTimes<`${TenTimes<'........'>}.....`>
        ? Refused<PastLimit<'rereading'>>
        : ReadAll<FourSteps<FourSteps<FourSteps<Renewed<Current>>>>, `${Rounds}.`>

/** Lines that end with a lone `\r` are counted only as they are read. A round ends on one of these. */
type PastLastLine = 5001 | 5002 | 5003 | 5004 | 5005 | 5006 | 5007 | 5008 | 5009 | 5010 | 5011 | 5012
