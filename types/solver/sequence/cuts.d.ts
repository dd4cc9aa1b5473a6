// The places where a run of the pattern may end, in the order in which they are tried.

import type { Add } from '../../arithmetic/size.js'
import type { Eager, One } from '../../support/eager.js'
import type { IsGradualRun, Repeat, Run } from '../../terms/runs/run.js'
import type { Tuple } from '../../terms/term.js'
import type { Variadic, WholeVariadic } from '../../terms/variable.js'
import type { Noted, State } from '../state.js'
import type { EllipsisId } from '../variables/variadics.js'
import type { Splits } from './peel.js'
import type { Plan } from './search.js'

interface CutFields<Taken, Left> {
  taken: Taken
  left: Left
}
export type Cut<Taken = any, Left = any> = Eager<CutFields<Taken, Left>>

/** A variadic whose length is known has only one cut to try. */
export type Cuts<Subject, Wanted, Pattern, With extends Plan, Now extends State> = [
  Subject,
  KnownItems<Wanted, Now>,
] extends [infer Items extends unknown[], infer Known extends unknown[]]
  ? [Extract<Items[number] | Known[number], Run>] extends [never]
    ? CutAfter<Items, Known, []>
    : AllCuts<[], Subject, CutsWithin<Pattern, With, Now>, With['strategy'], []>
  : AllCuts<[], Subject, CutsWithin<Pattern, With, Now>, With['strategy'], []>

type KnownItems<Wanted, Now extends State> =
  Wanted extends WholeVariadic<Exclude<Now['goal']['free'], EllipsisId>>
    ? Wanted['id'] extends keyof Now['solved']
      ? Now['solved'][Wanted['id']]['items']
      : [Noted<Now['notes'], 'lower', Wanted['id']>] extends [Tuple<infer Items>]
        ? Items
        : false
    : false

type CutAfter<Left, Count, Taken extends unknown[]> = Count extends [unknown, ...infer Fewer]
  ? Left extends [infer Item, ...infer Rest]
    ? CutAfter<Rest, Fewer, [...Taken, Item]>
    : []
  : One<Cut<Taken, Left>>

/** A rigid variadic is cut within only to give the single item that the pattern wants next. */
type CutsWithin<Pattern, With extends Plan, Now extends State> = Pattern extends [Run, ...unknown[]]
  ? false
  : Splits<Variadic, With['mode'], Now>

type AllCuts<Taken extends unknown[], Left, Within, Strategy, Found extends unknown[]> = Left extends [
  infer Item,
  ...infer Rest,
]
  ? AllCuts<
      [...Taken, Item],
      Rest,
      Within,
      Strategy,
      Put<Put<Found, CutBefore<Taken, Left>, Strategy>, CutInside<Taken, Item, Rest, Within>, Strategy>
    >
  : Put<Found, CutBefore<Taken, Left>, Strategy>

type Put<Found extends unknown[], Next, Strategy> = Next extends Cut
  ? Strategy extends 'lazy'
    ? [...Found, Next]
    : [Next, ...Found]
  : Found

/** Nothing is known of where a cut falls in a gradual run, so both sides get it, by `CutInside`. */
type CutBefore<Taken, Left> = [Taken, Left] extends [[...unknown[], infer Last], unknown]
  ? IsGradualRun<Last> extends true
    ? false
    : CutUnlessGradual<Taken, Left>
  : CutUnlessGradual<Taken, Left>

type CutUnlessGradual<Taken, Left> = Left extends [infer Next, ...unknown[]]
  ? IsGradualRun<Next> extends true
    ? false
    : Cut<Taken, Left>
  : Cut<Taken, Left>

type CutInside<Taken extends unknown[], Item, Rest extends unknown[], Within> = Item extends Repeat
  ? IsGradualRun<Item> extends true
    ? Cut<[...Taken, Item], [Item, ...Rest]>
    : false
  : [Item, Within] extends [Variadic<infer Id, infer From, infer To>, true]
    ? Cut<[...Taken, Variadic<Id, From, NextIndex<From>>], [Variadic<Id, NextIndex<From>, To>, ...Rest]>
    : false

/** A place within a rigid variadic has no number, so it gets a name: `i0`, then `i1` for one beyond it. */
type NextIndex<From> = From extends `i${infer Count extends number} ${string}`
  ? IndexAfter<Count>
  : From extends `i${infer Count extends number}`
    ? IndexAfter<Count>
    : 'i0'

type IndexAfter<Count extends number> = `i${Add<Count, 1> & number}`
