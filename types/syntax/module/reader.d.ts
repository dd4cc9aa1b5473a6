// Reads a source, one physical line at a step.

import type { Absent } from '../../support/absent.js'
import type { Eager } from '../../support/eager.js'
import type { Fail } from '../../support/fail.js'
import type { PastLimit } from '../../support/limits.js'
import type { After, Blank, TrimStart, Without } from '../../support/text.js'
import type { LogicalLine } from '../grammar/header.js'
import type { LeftOpen, ScanLine } from '../scanner/line.js'
import type { Outermost, Start, State, Stuck } from '../scanner/state.js'
import type { CutLine, IgnoreComment, NextLine } from './lines.js'
import type { Aligned, EmptyNest, FullNest, Nest, WithLine, WithStatement } from './nest.js'
import type { Empty, GoesWith, Invalid, PlainHeader } from './recover.js'

interface ReaderFields<Text, Line, Blocks, Ignored, Mode> {
  text: Text
  line: Line
  blocks: Blocks
  ignored: Ignored
  mode: Mode
}
/** `Text` is unread and starts at `Line`. `Mode` is `'between'` statements, `'skipping'` a broken one, or `Within`. */
export type Reader<Text = any, Line = any, Blocks = any, Ignored = any, Mode = any> = Eager<
  ReaderFields<Text, Line, Blocks, Ignored, Mode>
>

interface FirstLineFields<Content, Line, Rest> {
  content: Content
  line: Line
  rest: Rest
}
/** The first line of a statement, and the text after it, to which the reader goes back if a bracket stays open. */
type FirstLine<Content = any, Line = any, Rest = any> = Eager<FirstLineFields<Content, Line, Rest>>

interface WithinFields<Scanner, First, Stray> {
  scanner: Scanner
  first: First
  stray: Stray
}
/** A statement goes on. `Stray` is the scanner before a line that looked like the start of another, or `Absent`. */
type Within<Scanner = any, First = any, Stray = any> = Eager<WithinFields<Scanner, First, Stray>>

/** A reader with nothing left to do comes out as it is. */
export type Step<Current> = Current extends Reader
  ? CutLine<Current['text']> extends [infer Physical, infer Rest]
    ? Current['mode'] extends 'between'
      ? ReadFirst<Physical, TrimStart<Physical>, Rest, Current['line'], Current['blocks'], Current['ignored']>
      : Current['mode'] extends 'skipping'
        ? Skip<Physical, Rest, Current['line'], Current['blocks'], Current['ignored']>
        : ReadFurther<Physical, Rest, Current['line'], Current['blocks'], Current['ignored'], Current['mode']>
    : Current['mode'] extends Within<infer Scanner, infer First>
      ? Rewound<LeftOpen<Scanner>, Absent, First, Current['blocks'], Current['ignored']>
      : Current
  : never

type Skip<Physical, Rest, Line, Blocks, Ignored> = Blocks extends Nest
  ? GoesWith<Physical, Blocks['indent']> extends true
    ? Reader<Rest, NextLine<Line>, Blocks, Ignored, 'skipping'>
    : ReadFirst<Physical, TrimStart<Physical>, Rest, Line, Blocks, Ignored>
  : never

type ReadFirst<Physical, Content, Rest, Line, Blocks, Ignored> = Content extends Empty
  ? Reader<
      Rest,
      NextLine<Line>,
      Blocks,
      Content extends IgnoreComment ? IgnoredAbove<Blocks, Ignored> : Ignored,
      'between'
    >
  : ReadStatement<Content, Rest, Line, Aligned<Blocks, Without<Physical, Content & string>, Line>, Ignored>

/** Above every statement, the comment silences the whole source. */
type IgnoredAbove<Blocks, Ignored> = Blocks extends EmptyNest ? number : Ignored

type CaseStart = `case${Blank}${string}` | `case${'(' | '[' | '{' | '-' | '"' | "'"}${string}`

/** `case` is a keyword only right inside a `match`. */
type ScanFirst<Content, Blocks> = Content extends CaseStart
  ? Blocks extends { opening: { header: { kind: 'match' } } }
    ? ScanLine<After<Content, 'case'>, Start<['case']>>
    : ScanLine<Content, Start>
  : ScanLine<Content, Start>

/** Matches the scanner at the end of a statement. */
interface Complete {
  top: Outermost
  ending: '' | `#${string}`
}

type ReadStatement<
  Content,
  Rest,
  Line,
  Blocks,
  Ignored,
  Scanner = ScanFirst<Content, Blocks>,
> = Scanner extends Complete
  ? Ended<Scanner, Content, Line, Rest, Line, Blocks, Ignored>
  : Scanner extends Stuck<infer Failure>
    ? Broken<Failure, Content, Line, Rest, NextLine<Line>, Blocks, Ignored>
    : Reader<
        Rest,
        NextLine<Line>,
        Blocks,
        Noted<Ignored, Scanner, Line>,
        Within<Scanner, FirstLine<Content, Line, Rest>, Absent>
      >

type Noted<Ignored, Scanner, Line> = Scanner extends { ending: `#${string}` }
  ? Scanner['ending'] extends IgnoreComment
    ? Ignored | Line
    : Ignored
  : Ignored

type ReadFurther<Physical, Rest, Line, Blocks, Ignored, Mode> =
  Mode extends Within<infer From, infer First extends FirstLine, infer Earlier>
    ? [ScanLine<Physical, From, Line>, StrayAt<Physical, From, Blocks, Earlier>] extends [infer Scanner, infer Stray]
      ? Scanner extends Complete
        ? Ended<Scanner, First['content'], First['line'], Rest, Line, Blocks, Ignored>
        : Scanner extends Stuck<infer Failure>
          ? StuckFurther<Failure, Stray, First, Line, Blocks, Ignored>
          : Reader<Rest, NextLine<Line>, Blocks, Noted<Ignored, Scanner, Line>, Within<Scanner, First, Stray>>
      : never
    : never

/** A stray line is one of code that is no deeper than its statement. */
type StrayAt<Physical, From, Blocks, Earlier> = [Earlier, From, Blocks] extends [
  Absent,
  { part: unknown[] },
  Nest<any, infer Indent>,
]
  ? GoesWith<Physical, Indent> extends true
    ? Absent
    : From
  : Earlier

/** An error after a stray line is most likely that of a bracket that was left open before it. */
type StuckFurther<Failure, Stray, First, Line, Blocks, Ignored> = Stray extends { top: { closer: ')' | ']' | '}' } }
  ? Rewound<LeftOpen<Stray>, Absent, First, Blocks, Ignored>
  : Rewound<Failure, Line, First, Blocks, Ignored>

type Rewound<Failure, At, First, Blocks, Ignored> =
  First extends FirstLine<infer Content, infer Line, infer Rest>
    ? Reader<
        Rest,
        NextLine<Line>,
        WithStatement<Blocks, At extends Absent ? Line : At, Invalid<Failure, Content>>,
        Ignored,
        'skipping'
      >
    : never

/** The statement that began with `Content` on the line `First` has ended on `Line`. */
type Ended<
  Scanner,
  Content,
  First,
  Rest,
  Line,
  Blocks,
  Ignored,
  Read = Scanner extends State ? LogicalLine<Scanner['part']> : never,
> = Read extends Fail
  ? Broken<Read, Content, First, Rest, NextLine<Line>, Blocks, Noted<Ignored, Scanner, Line>>
  : (Blocks extends FullNest ? Read : false) extends { inline: [] }
    ? Broken<PastLimit<'blocks'>, '', First, Rest, NextLine<Line>, Blocks, Ignored>
    : Reader<Rest, NextLine<Line>, WithLine<Blocks, First, Read>, Noted<Ignored, Scanner, Line>, 'between'>

type Broken<Failure, Content, Line, Rest, Next, Blocks, Ignored> = Reader<
  Rest,
  Next,
  WithStatement<Blocks, Line, Invalid<Failure, Content>>,
  Ignored,
  Content extends PlainHeader ? 'between' : 'skipping'
>
