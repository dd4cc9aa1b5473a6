// Runs, and the items that are split off them, as text.

import type { Mentions } from '../mentions.js'
import type { AnyRule } from '../operators/rule.js'
import type { Hole, Mapped, Repeat, Spread } from '../runs/run.js'
import type { Fill } from '../substitute.js'
import type { AnyTerm, ClassObject, Computed, Instance, Tuple } from '../term.js'
import type { SomeElement } from '../union.js'
import type { Element, NameOf, Variadic, WholeVariadic } from '../variable.js'
import type { Print, WrittenArguments } from './print.js'

export type PrintRun<Item, In> = Item extends Variadic
  ? PrintVariadic<Item>
  : Item extends Repeat
    ? number extends Item['of']
      ? '...'
      : `*tuple[${Print<Item['of'], In>}, ...]`
    : Item extends Mapped
      ? PrintMapped<Fill<Item['template'], AnyTerm>, FirstArgument<Item['template']>, Item['over'], In>
      : Item extends Spread
        ? `${Item['of'] extends Computed<AnyRule> ? '*' : ''}${Print<Item['of'], In>}`
        : never

type PrintVariadic<Item extends Variadic> =
  Item extends WholeVariadic<`...${string}`>
    ? NameOf<Item['id']>
    : Item extends WholeVariadic
      ? `*${NameOf<Item['id']>}`
      : `*${NameOf<Item['id']>}[${Item['from'] extends '0' ? '' : Item['from']}:${Item['to']}]`

export type PrintElement<Item extends Element> = Item extends SomeElement
  ? `Union[*${NameOf<Item['id']>}]`
  : `${NameOf<Item['id']>}[${Item['from']}]`

/** Composed constructors print as a Map within a Map, since one Map would replace all of `Inner`. */
type PrintMapped<Outer, Inner, Over, In> = [
  Inner extends Hole ? false : Mentions<Inner, Hole['id']>,
  Print<Outer, In>,
] extends [true, `${infer Name}[${Print<Fill<Inner, AnyTerm>, In>}${infer Rest}`]
  ? `*Map[${Constructor<`${Name}[Any${Rest}`>}, ${Print<Mapped<Inner, Over>, In>}]`
  : `*Map[${Constructor<Print<Outer, In>>}, ${Print<Over, In>}]`

/** `list[Any]` is `list` there. */
type Constructor<Text extends string> = Text extends `${infer Name}[${infer Rest}`
  ? Rest extends 'Any]'
    ? Name
    : Text
  : Text

type FirstArgument<Term> = Term extends Instance
  ? WrittenArguments<Term['class']['parameters'], Term['args'], []> extends [infer First, ...unknown[]]
    ? First
    : Hole
  : Term extends Tuple<[infer First, ...unknown[]]> | ClassObject<infer First>
    ? First
    : Hole
