// Parameter lists, to and from the tuples that TypeScript has for them.

import type { AnyParameters, Parameter } from '../callable.js'
import type { Native, Tuple } from '../term.js'
import type { NativeItem, NativeItems } from './from.js'
import type { Labelled } from './labels.js'
import type { Elements, Side, ToNative } from './to.js'

// The labels of a tuple cannot be read or written, only kept. So the empty name of each parameter carries the
// tuple from that parameter on, and a ParamSpec that takes those parameters gives the same tuple back.
interface Labels<Tail> {
  readonly '~labels': Tail
}

/** The parameters of a TypeScript function. */
export type NativeParameters<List, Done extends unknown[] = []> = List extends readonly []
  ? Done
  : List extends readonly [infer First, ...infer Rest]
    ? NativeParameters<Rest, [...Done, Parameter<'positional', '' & Labels<List>, NativeItem<First, Rest>, ''>]>
    : [keyof List & '0', List] extends [never, unknown]
      ? [...Done, Parameter<'rest', '' & Labels<List>, Tuple<NativeItems<List>>, ''>]
      : List extends readonly [unknown?, ...infer Rest]
        ? NativeParameters<
            Rest,
            [...Done, Parameter<'positional', '' & Labels<List>, Remembering<NativeItem<List[0], Rest>, List>, '...'>]
          >
        : Done

// A TypeVarTuple takes only the types of parameters. So the type of an optional one carries that tuple too.
type Remembering<Term, List> = Term extends Native<any, ''> ? Native<Term['type'], '' & Labels<List>> : Term

/** The tuple of the arguments for a list of parameters. Those by keyword only are one last object. */
export type ParameterTuple<Parameters, On extends Side, Checker, Done extends unknown[] = []> = Parameters extends [
  infer First extends Parameter,
  ...infer Rest,
]
  ? Kept<First, Parameters> extends infer Original extends unknown[]
    ? [...Done, ...Original]
    : First['kind'] extends 'keyword' | 'keywords'
      ? First extends AnyKeywords
        ? Done
        : WithKeywords<Done, Parameters, On, Checker>
      : ParameterTuple<Rest, On, Checker, [...Done, ...Places<First, On, Checker, Done['length']>]>
  : Done

/** The `**kwargs` of `Callable[..., R]`, which is no options object. */
export type AnyKeywords = AnyParameters[1]

/** The tuple that these parameters were read from, if they are still the same. Otherwise `false`. */
type Kept<First, Parameters> =
  First extends Parameter<any, Labels<unknown>>
    ? Parameters extends NativeParameters<First['name']['~labels']>
      ? First['name']['~labels']
      : KeptOptionals<First, Parameters>
    : KeptOptionals<First, Parameters>

type KeptOptionals<First, Parameters> =
  First extends Parameter<'positional' | 'standard', any, Native<any, Labels<unknown>>>
    ? TypesOf<Parameters> extends TypesOf<NativeParameters<First['type']['name']['~labels']>>
      ? First['type']['name']['~labels']
      : false
    : false

type TypesOf<Parameters> = { [Index in keyof Parameters]: Parameters[Index]['type' & keyof Parameters[Index]] }

type Places<Each extends Parameter, On extends Side, Checker, Position extends number> = Each['kind'] extends 'rest'
  ? Elements<Each['type']['items'], On, Checker> extends infer List extends unknown[]
    ? List
    : never
  : Each['kind'] extends 'spec'
    ? any[]
    : Place<
          Each['name'] extends '' ? `arg${Position}` : Each['name'],
          Each['default'],
          ToNative<Each['type'], On, Checker>
        > extends infer Single extends unknown[]
      ? Single
      : never

type Place<Name, Default, Type> = Default extends '' ? Labelled<Name, Type> : Partial<Labelled<Name, Type | undefined>>

type WithKeywords<Done extends unknown[], Keywords extends unknown[], On extends Side, Checker> = [
  Extract<Keywords[number], RequiredKeyword>,
] extends [never]
  ? [...Done, ...[options?: KeywordObject<Keywords[number], On, Checker>]]
  : [...Done, ...[options: KeywordObject<Keywords[number], On, Checker>]]

export type RequiredKeyword = Parameter<'keyword', any, any, ''>

/** The options object for a union of keyword parameters. */
type KeywordObject<Keyword, On extends Side, Checker> =
  Flat<
    { [Each in Extract<Keyword, RequiredKeyword> as Each['name']]: ToNative<Each['type'], On, Checker> } & {
      [Each in Exclude<Extract<Keyword, Parameter<'keyword'>>, RequiredKeyword> as Each['name']]?:
        | ToNative<Each['type'], On, Checker>
        | undefined
    }
  > extends infer Named
    ? [Extract<Keyword, Parameter<'keywords'>>] extends [never]
      ? Named
      : Keyword extends Parameter<'keywords'>
        ? OtherKeywords<Named, ToNative<Keyword['type'], On, Checker>>
        : never
    : never

type OtherKeywords<Named, Value> = keyof Named extends never
  ? Record<string, Value>
  : Named & Record<string, Value | Named[keyof Named]>

/** One object type in place of an intersection, so that editors show its fields. */
export type Flat<Fields> = Fields extends unknown ? { [Key in keyof Fields]: Fields[Key] } : never
