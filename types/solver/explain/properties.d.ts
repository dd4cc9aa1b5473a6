// The properties of a record as arguments of their own, so that a sentence can name them: `p.w`, `layers[i].b`.

import type { IsPlainName } from '../../arithmetic/tokens.js'
import type { Absent } from '../../support/absent.js'
import type { One } from '../../support/eager.js'
import type { Parameter } from '../../terms/callable.js'
import type { Within } from '../../terms/children.js'
import type { ListId } from '../../terms/class.js'
import type { Holds } from '../../terms/mentions.js'
import type { NativeMembers } from '../../terms/native/from.js'
import type { AnyRecord, RecordKey } from '../../terms/record.js'
import type { HasRuns, Repeat } from '../../terms/runs/run.js'
import type { Fresh, Instance, Native, NoneTerm, Tuple, Union } from '../../terms/term.js'
import type { MembersOf } from '../../terms/union.js'
import type { Pair } from '../call/arguments.js'
import type { SeenAsRecord } from '../relate/records.js'
import type { State } from '../state.js'
import type { Seen } from './reasons.js'
import type { Name } from './sentences.js'

export type HasRecords<Pairs> = Pairs extends (infer Each extends Pair)[]
  ? Extract<Within<Each['parameter']>, AnyRecord> extends never
    ? false
    : true
  : false

/** The pairs, with those of the parts in place of each that holds a record. */
export type ByProperty<Pairs, Now extends State, Done extends unknown[] = []> = Pairs extends [
  infer Next extends Pair,
  ...infer Rest,
]
  ? (
      [Holds<Next['parameter'], AnyRecord>, Next['parameter']['kind']] extends [
        true,
        'positional' | 'standard' | 'keyword',
      ]
        ? Parts<Next['source'], Next['parameter']['type'], Name<Next>, Next['index'], Now>
        : Absent
    ) extends infer Inner extends unknown[]
    ? ByProperty<[...Inner, ...Rest], Now, Done>
    : ByProperty<Rest, Now, [...Done, Next]>
  : Done

type Part<Index, Source, Path, Target> = Pair<Index, Source, Parameter<'positional', Path, Target, ''>>

/** One level of parts, or `Absent` if the source does not even have the form of its target. */
type Parts<Source, Target, Path extends string, Index, Now extends State> = Source extends Fresh
  ? One<Part<Index, Source['of'], Path, Target>>
  : Alternatives<Source> extends infer Members extends [unknown, unknown, ...unknown[]]
    ? { [Place in keyof Members]: Part<Index, Members[Place], Path, Target> }
    : Target extends AnyRecord
      ? SeenAsRecord<Source, Target, Now> extends Instance<any, infer Values>
        ? Properties<Target['class']['keys'], Values, Target['args'], Path, Index>
        : Absent
      : Target extends Union<[infer Only, NoneTerm]>
        ? Source extends NoneTerm | Native<undefined | null>
          ? []
          : One<Part<Index, Source, Path, Only>>
        : Items<Seen<Source, Target>, Target, Path, Index>

type Alternatives<Source> = Source extends Native ? NativeMembers<Source['type']> : MembersOf<Source>

type Properties<Keys extends RecordKey[], Values, Wanted, Path extends string, Index> = {
  [Place in keyof Keys]: Part<
    Index,
    Values[Place & keyof Values],
    IsPlainName<Keys[Place]['name']> extends true
      ? `${Path}.${Keys[Place]['name']}`
      : `${Path}["${Keys[Place]['name']}"]`,
    Wanted[Place & keyof Wanted]
  >
}

type Items<Source, Target, Path extends string, Index> = [Source, Target] extends [
  Tuple<infer Given extends unknown[]>,
  Tuple<infer Wanted extends unknown[]>,
]
  ? HasRuns<Given> extends true
    ? Absent
    : Wanted extends [Repeat<infer Each>]
      ? { [Place in keyof Given]: Part<Index, Given[Place], `${Path}[${Place}]`, Each> }
      : [HasRuns<Wanted>, Given['length']] extends [false, Wanted['length']]
        ? { [Place in keyof Given]: Part<Index, Given[Place], `${Path}[${Place}]`, Wanted[Place & keyof Wanted]> }
        : Absent
  : [Source, Target] extends [Instance<{ id: ListId }, [infer Item]>, Instance<{ id: ListId }, [infer Each]>]
    ? One<Part<Index, Item, `${Path}[i]`, Each>>
    : Absent
