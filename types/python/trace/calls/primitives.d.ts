// The built-in and standard functions that a trace computes, since models count and list their layers with them.

import type { Add, Compare } from '../../../arithmetic/size.js'
import type { Argument } from '../../../solver/call/arguments.js'
import type { Absent } from '../../../support/absent.js'
import type { One, Two } from '../../../support/eager.js'
import type { Reverse, Tail } from '../../../support/list.js'
import type { IsExact } from '../../../terms/literal.js'
import type { Calculate, Sign } from '../../../terms/operators/operators.js'
import type { HasRuns, Repeat, Run } from '../../../terms/runs/run.js'
import type { ClassObject, Gradual, Instance, Literal, NoneTerm, Tuple, UnknownTerm } from '../../../terms/term.js'
import type { Plain } from '../../builtins/builtin.js'
import type { TensorName } from '../../builtins/names.js'
import type { LayerModule } from '../../modules/torch/layers.js'
import type { AnyState, Fields, SealedList } from '../../scopes/fields.js'
import type { Give, Next, Step, Then } from '../../walk/machine.js'
import type { Get } from '../../walk/table.js'
import type { ReadAttribute, SuperValue } from '../attributes.js'
import type { ListItems, PairsOf, WithPairs, Zipped } from '../containers.js'
import type { IsInstance } from '../instances.js'
import type { MergeAll } from '../merge.js'
import type { AsFloat, Rounded, SmallCount } from '../numbers.js'
import type { ByPosition } from '../operands.js'
import type { Assigning } from '../state.js'
import type { SetOnSelf } from '../stores.js'
import type {
  ArrayTerm,
  Bool,
  DictValue,
  IsSameValue,
  KindOf,
  ListValue,
  NewObject,
  PartialValue,
  TruthOf,
} from '../values.js'
import type { CallMethod } from './calls.js'
import type { WithNamed } from './objects.js'
import type { NamedPairs, Separate } from './parameters.js'

export type PrimitiveName =
  keyof Simple<[], [], Fields> | keyof OnItems<[], [], 0> | 'super' | 'len' | 'getattr' | 'setattr'

export type CallPrimitive<Name, Arguments, State extends AnyState> =
  Separate<Arguments, [], []> extends [infer Values extends unknown[], infer Named]
    ? Name extends keyof OnItems<[], [], 0>
      ? Then<One<ListEach<Iterables<Name, Values>, [], Name, Values, Named>>, State>
      : Name extends keyof Simple<[], [], Fields>
        ? Give<HasRuns<Values> extends true ? UnknownTerm : Simple<Values, Named, State>[Name], State>
        : Stepping<Values, State>[Name & keyof Stepping<[], Fields>]
    : never

/** Those that may call into the source, or change an object. */
interface Stepping<Values extends unknown[], State extends AnyState> {
  super: Give<
    Values extends [] | [ClassObject<Instance<{ id: State['scope']['frame']['parent']['id'] }>>, unknown]
      ? SuperValue<State>
      : UnknownTerm,
    State
  >
  len: Values[0] extends { kind: 'tuple' | 'list' | 'dict'; items: infer Items extends unknown[] }
    ? Give<HasRuns<Items> extends true ? Plain<'int'> : Items['length'], State>
    : KindOf<Values[0]> extends 'object'
      ? CallMethod<Values[0], '__len__', [], Absent, State>
      : Give<LengthOf<Values[0]>, State>
  getattr: Values extends [infer Owner, Literal<'str', infer Name extends string>, ...infer Default]
    ? (Default extends [] ? true : HasAttribute<Owner, Name>) extends true
      ? ReadAttribute<Owner, Name, State>
      : Give<UnknownTerm, State>
    : Give<UnknownTerm, State>
  setattr: Give<
    NoneTerm,
    Values extends [infer Owner, infer Name, infer Value]
      ? IsSameValue<Owner, Get<State['flow'], 'self'>> extends true
        ? Name extends Literal<'str', infer Text extends string>
          ? SetOnSelf<Text, Value, State>
          : // A name such as f"layer{i}" is a new one, and so is one that a module registers.
            (State['scope']['frame']['module'] extends LayerModule ? NewName : Name) extends NewName
            ? State
            : Assigning<State, 'self', UnknownTerm>
        : State
      : State
  >
}

type NewName = { isFormatted: true }

type LengthOf<Value> =
  Value extends Instance<{ id: TensorName }, [unknown, Tuple<[infer First, ...unknown[]]>]>
    ? First extends Run
      ? Plain<'int'>
      : First
    : Plain<'int'>

type HasAttribute<Owner, Name> = Owner extends { kind: 'object'; attributes: infer Attributes extends Fields }
  ? Get<Attributes, Name, UnknownTerm> extends Gradual
    ? boolean
    : true
  : boolean

interface Simple<Values extends unknown[], Named, State extends AnyState>
  extends Record<`math.${'sqrt' | 'log' | 'log2' | 'log10' | 'exp' | 'pow' | 'sin' | 'cos' | 'tanh'}`, Plain<'float'>> {
  print: NoneTerm
  bool: Bool<TruthOf<Values[0]>>
  int: Rounded<Values[0], 'int'>
  float: AsFloat<Values[0]>
  'math.floor': Rounded<Values[0], 'math.floor'>
  'math.ceil': Rounded<Values[0], 'math.ceil'>
  range: ListValue<
    Values extends [infer Stop]
      ? Range<0, Stop, 1>
      : Range<Values[0], Values[1], Values extends [unknown, unknown, infer By] ? By : 1>,
    0
  >
  isinstance: Bool<IsInstance<Values[0], Values[1], State['scope']>>
  hasattr: (Values[1] extends Literal<'str', infer Name> ? HasAttribute<Values[0], Name> : boolean) extends infer Truth
    ? Bool<[boolean, State['scope']['frame']['module']] extends [Truth, LayerModule] ? false : Truth>
    : never
  dict: Dictionary<Values, Named, State['line']>
  'collections.OrderedDict': Dictionary<Values, Named, State['line']>
  'torch.compile': Values extends [] ? UnknownTerm : Values[0]
  'torch.nn.Parameter': Values extends [infer Data extends ArrayTerm, ...unknown[]] ? Data : UnknownTerm
  'torch.nn.parameter.Parameter': this['torch.nn.Parameter']
  'torch.nn.Buffer': this['torch.nn.Parameter']
  'torch.autograd.Variable': this['torch.nn.Parameter']
  'torch.Size': Values extends [Tuple<infer Items> | ListValue<infer Items>] ? Tuple<Items> : UnknownTerm
  'copy.copy': Values[0]
  'copy.deepcopy': Values[0]
  'types.SimpleNamespace': Values extends [] ? WithNamed<NewObject<Plain<'object'>>, Named> : UnknownTerm
  'argparse.Namespace': Values extends [] ? WithNamed<NewObject<Plain<'object'>>, Named> : UnknownTerm
  'functools.partial': PartialValue<Values[0], [...ByPosition<Tail<Values>>, ...SealedList<Named>]>
}

type Range<From, Stop, By> = [IsExact<From>, IsExact<Stop>, IsExact<By>] extends [true, true, true]
  ? Compare<By, 0> extends infer Direction extends 'less' | 'greater'
    ? Counted<From, Stop, By, Direction, []>
    : One<Repeat<Plain<'int'>>>
  : One<Repeat<Plain<'int'>>>

type Counted<Now, Stop, By, Direction, Done extends unknown[]> = Done['length'] extends SmallCount
  ? Compare<Stop, Now> extends Direction
    ? Counted<Add<Now, By>, Stop, By, Direction, [...Done, Now]>
    : Done
  : One<Repeat<Plain<'int'>>>

type Dictionary<Values, Named, Line> = WithPairs<
  WithPairs<
    DictValue<[], [], Line>,
    Values extends [infer Source]
      ? Source extends DictValue
        ? PairsOf<Source>
        : Source extends Tuple | ListValue
          ? Source['items']
          : [UnknownTerm]
      : []
  >,
  NamedPairs<Named, []>
>

/** The arguments that are iterated over. */
type Iterables<Name, Values extends unknown[]> = Name extends 'zip'
  ? Values
  : Values extends []
    ? One<Tuple<[]>>
    : [Name, Values] extends ['min' | 'max', [unknown, unknown, ...unknown[]]]
      ? One<Tuple<Values>>
      : One<Values[0]>

interface ListEach<
  Pending,
  Lists extends unknown[],
  Name extends keyof OnItems<[], [], 0>,
  Values extends unknown[],
  Named,
> extends Step {
  next: Pending extends [infer First, ...infer Rest]
    ? First extends Run
      ? Give<UnknownTerm, this['state']>
      : Next<[ListItems, Listed<Rest, Lists, Name, Values, Named>], First, this['state']>
    : Give<
        [Named, Lists] extends [Argument<Name extends 'zip' ? 'strict' : never>[], [unknown, ...unknown[]]]
          ? OnItems<Lists, Values, this['state']['line']>[Name]
          : UnknownTerm,
        this['state']
      >
}

interface Listed<
  Pending,
  Lists extends unknown[],
  Name extends keyof OnItems<[], [], 0>,
  Values extends unknown[],
  Named,
> extends Step {
  next: Then<One<ListEach<Pending, [...Lists, this['value']], Name, Values, Named>>, this['state']>
}

/** Those that take the items of their arguments. The line 0 marks what may be no list. */
interface OnItems<Lists extends unknown[], Values extends unknown[], Line, Items = Lists[0]> {
  list: ListValue<Items, Line>
  tuple: Tuple<Items>
  iter: ListValue<Items, 0>
  reversed: ListValue<Reverse<Items>, 0>
  zip: ListValue<Zipped<Lists>, 0>
  enumerate: ListValue<Numbered<Items, Values extends [unknown, infer From] ? From : 0, []>, 0>
  'itertools.pairwise': ListValue<
    HasRuns<SealedList<Items>> extends true ? One<Repeat<UnknownTerm>> : Zipped<[Items, Tail<Items>]>,
    0
  >
  sum: Values extends [unknown] ? Folded<Items, '+', 0> : UnknownTerm
  'math.prod': Folded<Items, '*', 1>
  min: Folded<Tail<Items>, 'less', SealedList<Items>[0]>
  max: Folded<Tail<Items>, 'greater', SealedList<Items>[0]>
}

type Numbered<Items, Index, Done extends unknown[]> = Items extends [infer First, ...infer Rest]
  ? First extends Run
    ? [...Done, Repeat<Tuple<Two<Plain<'int'>, MergeAll<Items>>>>]
    : Numbered<Rest, IsExact<Index> extends true ? Add<Index, 1> : Plain<'int'>, [...Done, Tuple<Two<Index, First>>]>
  : Done

/** Only whole numbers are folded. */
type Folded<Items, How, Result> = Result extends number
  ? Items extends [infer First, ...infer Rest]
    ? First extends number
      ? Folded<
          Rest,
          How,
          How extends Sign
            ? Calculate<How, Result, First>
            : Compare<First, Result> extends 'unknown'
              ? number
              : Compare<First, Result> extends How
                ? First
                : Result
        >
      : UnknownTerm
    : Result
  : UnknownTerm
