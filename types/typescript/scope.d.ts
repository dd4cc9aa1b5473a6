// What names mean in an annotation on this face: first the user's `scope`, then the built-in names.

import type { BuiltinEntity, BuiltinName, ScopeEntity } from '../annotations/names/builtin.js'
import type {
  ClassEntity,
  ConstructorEntity,
  NeedsBrackets,
  TensorEntity,
  TermEntity,
} from '../annotations/names/environment.js'
import type { Settings } from '../options.js'
import type { Context, NoHost, NoMember } from '../solver/context.js'
import type { Eager } from '../support/eager.js'
import type { IsIdentical } from '../support/identical.js'
import type { TypeFn } from '../support/type-fn.js'
import type { Boxed, IsOpen, Open } from '../terms/native/open.js'
import type { Flat } from '../terms/native/parameters.js'
import type { Native } from '../terms/term.js'
import type { Alias, EntityOfAlias } from './alias.js'
import type {
  AsyncGeneratorClass,
  AsyncIterableClass,
  AwaitableClass,
  DictClass,
  FrozenSetClass,
  GeneratorClass,
  IterableClass,
  IteratorClass,
  LibraryTensorClass,
  ListClass,
  PromiseClass,
  SequenceClass,
  SetClass,
  TensorClass,
} from './classes.js'

/** The options with more names in their scope. The names that they have already win. */
export type WithScope<Options, Names> = keyof Options extends never
  ? { scope: Names }
  : IsIdentical<Options, { strict: true }> extends true
    ? StrictWith<Names>
    : Flat<
        Omit<Options, 'scope'> & {
          scope: Options extends { scope: infer Own } ? Flat<Omit<Names, keyof Own> & Own> : Names
        }
      >

// The compiler walks a type that the user wrote, and all that is built from it, again at each step. Not so this one.
type StrictWith<Names> = Eager<{ strict: true; scope: Names }>

export type ContextOf<Given extends Settings> = Context<Given['rules'], Given['ambiguity'], NoHost, never>

/** `Implicit` says whether a name that is not defined is a variable. */
export interface NativeEnvironment<Given extends Settings, Implicit, InAlias> {
  lookup: Lookup<Given, InAlias>
  attribute: NoMember
  context: ContextOf<Given>
  implicit: Implicit
  known: keyof Given['scope'] | keyof Names | BuiltinName
  /** For type maps, which know a type by its name here. */
  names: Given['scope']
}

interface Lookup<Given extends Settings, InAlias> extends TypeFn {
  result: Meaning<this['args'][0], Given, InAlias>
}

type Meaning<Name, Given extends Settings, InAlias> = Name extends keyof Given['scope']
  ? IsOpen<Boxed<Given['scope'][Name], Name>> extends true
    ? Plain<Name, Open<Given['scope'][Name]>>
    : keyof Given['scope'][Name] extends keyof Alias<string>
      ? FromAlias<Name, Given['scope'][Name], Given, InAlias>
      : FromScope<Name, ScopeEntity<Name, Given['scope'][Name]>>
  : Name extends keyof Names
    ? Names[Name]
    : BuiltinEntity<Name>

type FromAlias<Name, Entry, Given extends Settings, InAlias> = [Entry] extends [Alias<infer Statement>]
  ? EntityOfAlias<Name & string, Statement, NativeEnvironment<Given, false, true>, InAlias>
  : ScopeEntity<Name, Entry>

type FromScope<Name, Entity> = [Name, Entity] extends [
  'Tensor' | 'NDArray',
  ConstructorEntity<any, infer Own extends TypeFn>,
]
  ? TensorEntity<LibraryTensorClass<Name, Own>>
  : Entity

type Plain<Name, Type> = TermEntity<Native<Type, Name>>

interface Names {
  int: Plain<'int', number>
  float: Plain<'float', number>
  str: Plain<'str', string>
  bool: Plain<'bool', boolean>
  bytes: Plain<'bytes', Uint8Array>
  object: Plain<'object', unknown>
  list: ClassEntity<ListClass>
  List: ClassEntity<ListClass>
  set: ClassEntity<SetClass>
  Set: ClassEntity<SetClass>
  frozenset: ClassEntity<FrozenSetClass>
  Mapping: ClassEntity<DictClass>
  dict: ClassEntity<DictClass>
  Dict: ClassEntity<DictClass>
  Sequence: ClassEntity<SequenceClass>
  Iterable: ClassEntity<IterableClass>
  Iterator: ClassEntity<IteratorClass>
  AsyncIterable: ClassEntity<AsyncIterableClass>
  Awaitable: ClassEntity<AwaitableClass>
  Promise: ClassEntity<PromiseClass> & NeedsBrackets
  Generator: ClassEntity<GeneratorClass> & NeedsBrackets
  AsyncGenerator: ClassEntity<AsyncGeneratorClass> & NeedsBrackets
  Tensor: TensorEntity<TensorClass<'Tensor'>>
  NDArray: TensorEntity<TensorClass<'NDArray'>>
}
