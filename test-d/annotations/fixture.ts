// A small environment, so that this layer is tested without either face.

import type { Annotate } from '../../types/annotations/annotate.js'
import type { BuiltinEntity } from '../../types/annotations/names/builtin.js'
import type {
  AliasEntity,
  ClassEntity,
  ModuleEntity,
  TensorEntity,
  TermEntity,
  UnknownEntity,
  ValueEntity,
  VariableEntity,
} from '../../types/annotations/names/environment.js'
import type { AnnotateSignature } from '../../types/annotations/signature.js'
import type { Context, NoHost } from '../../types/solver/context.js'
import type { Absent } from '../../types/support/absent.js'
import type { One, Three, Two } from '../../types/support/eager.js'
import type { TypeFn } from '../../types/support/type-fn.js'
import type { ParseExpression } from '../../types/syntax/parse-expression.js'
import type { ParseSignature } from '../../types/syntax/parse-signature.js'
import type { Dialects } from '../../types/terms/dialect.js'
import type { Print } from '../../types/terms/print/print.js'
import type { Instance, Tuple } from '../../types/terms/term.js'
import type { ParamSpec, Variable, WholeVariadic } from '../../types/terms/variable.js'

interface Class<Name, Parameters> {
  id: Name
  name: Name
  parameters: Parameters
  variances: { [Index in keyof Parameters]: 'invariant' }
  ancestors: []
  protocol: false
}

type Plain<Id, Default = Absent> = Variable<Id, Absent, [], Default>
type Simple<Name> = Instance<Class<Name, []>, []>
type Generic<Name, Parameters> = ClassEntity<Class<Name, Parameters>>

interface Classes {
  list: Generic<'list', One<Plain<'T@list'>>>
  set: Generic<'set', One<Plain<'T@set'>>>
  dict: Generic<'dict', Two<Plain<'K@dict'>, Plain<'V@dict'>>>
  Pair: Generic<'Pair', Two<Plain<'A@Pair'>, Plain<'B@Pair', Plain<'A@Pair'>>>>
  Grid: Generic<'Grid', One<WholeVariadic<'Axes@Grid'>>>
  Entry: Generic<'Entry', Three<Plain<'K@Entry'>, WholeVariadic<'Mid@Entry'>, Plain<'V@Entry'>>>
  Record: Generic<'Record', One<Tuple<One<WholeVariadic<'Ts@Record'>>>>>
  Hook: Generic<'Hook', One<ParamSpec<'P@Hook'>>>
  Task: Generic<'Task', Two<ParamSpec<'P@Task'>, Plain<'R@Task'>>>
  Tensor: TensorEntity<Class<'Tensor', Two<Plain<'DType@Tensor'>, WholeVariadic<'Shape@Tensor'>>>>
  typing: ModuleEntity<'typing'>
  numbers: ValueEntity
  foreign: UnknownEntity
}

interface Variables {
  T: VariableEntity<Plain<'T'>, false>
  U: VariableEntity<Plain<'U'>, false>
  D: VariableEntity<Variable<'D', Simple<'int'>, [], Absent>, false>
  Ts: VariableEntity<WholeVariadic<'Ts'>, false>
  Us: VariableEntity<WholeVariadic<'Us'>, false>
  P: VariableEntity<ParamSpec<'P'>, false>
  N: VariableEntity<Variable<'N', number, [], Absent>, true>
  M: VariableEntity<Variable<'M', number, [], Absent>, true>
  Rgb: VariableEntity<Variable<'Rgb', 3, [], 3>, true>
  Ragged: TermEntity<number>
  S: VariableEntity<WholeVariadic<'S'>, true>
}

interface Aliases {
  Keyed: 'tuple[int, *Ts]'
  Last: 'tuple[*Ts, T]'
  OrText: 'T | str'
  Handler: 'Callable[P, list[T]]'
  Image: 'Grid[N, M, Rgb]'
  Pixels: 'Grid[..., Rgb]'
  Json: 'int | list[Json]'
  Ping: 'Pong'
  Pong: 'Ping | int'
  Digit: 'Literal[0, 1]'
}

type Dialect = keyof Dialects

export type AliasIn<Name extends keyof Aliases, Of extends Dialect = 'extended'> = AliasEntity<
  Name,
  Name,
  Absent,
  ParseExpression<Aliases[Name]>,
  Program<Of, false>
>

type Meaning<Name, Of extends Dialect, Implicit> = Name extends 'int' | 'str' | 'bytes' | 'bool' | 'float'
  ? Generic<Name, []>
  : Name extends keyof Classes
    ? Classes[Name]
    : Name extends keyof Aliases
      ? AliasIn<Name, Of>
      : [Name, Implicit] extends [keyof Variables, false]
        ? Variables[Name & keyof Variables]
        : BuiltinEntity<Name>

interface Lookup<Of extends Dialect, Implicit> extends TypeFn {
  result: Meaning<this['args'][0], Of, Implicit>
}

interface Attribute extends TypeFn {
  result: BuiltinEntity<this['args'][1]>
}

/** With `Implicit`, the variables above are not declared, as on the TypeScript face. */
export interface Program<Of extends Dialect = 'extended', Implicit = false> {
  lookup: Lookup<Of, Implicit>
  attribute: Attribute
  context: Context<Dialects[Of], 'eager', NoHost, 'U@outer'>
  implicit: Implicit
}

export type Annotated<Text extends string, Of extends Dialect = 'extended', Tag = 'f'> = Annotate<
  ParseExpression<Text>,
  Program<Of>,
  Tag
>

export type Signed<Text extends string, Of extends Dialect = 'extended', Implicit = false> = AnnotateSignature<
  ParseSignature<Text>,
  Program<Of, Implicit>,
  'f'
>

type Messages<Problems> = {
  [Index in keyof Problems]: Problems[Index] extends {
    code: infer Code extends string
    message: infer Text extends string
  }
    ? `${Code}: ${Text}`
    : never
}

/** The printed type, or the list of the problems. */
export type Verdict<Found> = Found extends { problems: [] }
  ? Print<Found[('term' | 'callable') & keyof Found]>
  : Messages<Found['problems' & keyof Found]>

export type Says<Text extends string, Of extends Dialect = 'extended', Tag = 'f'> = Verdict<Annotated<Text, Of, Tag>>

export type Signs<Text extends string, Of extends Dialect = 'extended', Implicit = false> = Verdict<
  Signed<Text, Of, Implicit>
>
