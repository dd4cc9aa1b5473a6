// The classes that annotations can name on this face. Each is a `TypeFn` that builds the TypeScript type.

import type { AnyRun } from '../arithmetic/dim.js'
import type { Exposed } from '../shapes/items/exposed.js'
import type { Tensor } from '../shapes/tensor.js'
import type { Absent } from '../support/absent.js'
import type { One, Two } from '../support/eager.js'
import type { MakeTensor, TensorMaker } from '../support/tensor-maker.js'
import type { Apply, TypeFn } from '../support/type-fn.js'
import type { Instance, NoneTerm } from '../terms/term.js'
import type { IdOf, Variable, WholeVariadic } from '../terms/variable.js'
import type { Tensor as ExposedShapeOnly } from './exposed/shape-only.js'
import type { Tensor as ExposedTensor } from './exposed/tensor.js'
import type { Tensor as ShapeOnly } from './shape-only.js'

interface ListOf extends TypeFn {
  result: this['args'][0][]
}
interface SequenceOf extends TypeFn {
  result: readonly this['args'][0][]
}
interface SetOf extends TypeFn {
  result: Set<this['args'][0]>
}
interface FrozenSetOf extends TypeFn {
  result: ReadonlySet<this['args'][0]>
}
interface AsyncIterableOf extends TypeFn {
  result: AsyncIterable<this['args'][0]>
}
interface IterableOf extends TypeFn {
  result: Iterable<this['args'][0]>
}
interface IteratorOf extends TypeFn {
  result: Iterator<this['args'][0]>
}
interface AwaitableOf extends TypeFn {
  result: PromiseLike<this['args'][0]>
}
interface PromiseOf extends TypeFn {
  result: Promise<this['args'][0]>
}

// Python lists what is sent before what is returned, and TypeScript after it.
interface GeneratorOf extends TypeFn {
  result: Generator<this['args'][0], this['args'][2], this['args'][1]>
}

interface AsyncGeneratorOf extends TypeFn {
  result: AsyncGenerator<this['args'][0], any, this['args'][1]>
}

interface DictOf extends TypeFn {
  result: Dictionary<this['args'][0], this['args'][1]>
}

// A hint has `never` for a key that says nothing.
type Dictionary<Key, Value> = [Key] extends [never]
  ? Record<string, Value>
  : [Key] extends [PropertyKey]
    ? Record<Key, Value>
    : Record<string, Value>

type Parameter<Name extends string> = Variable<IdOf<Name, 'container'>, Absent, [], Absent>

interface Container<Name, Constructor, Variance, Ancestors = []> {
  form: 'container'
  id: Name
  name: Name
  native: Constructor
  parameters: One<Parameter<'Item'>>
  variances: [Variance]
  ancestors: Ancestors
  protocol: false
}

type Of<Class> = Instance<Class, One<Parameter<'Item'>>>

export interface IterableClass extends Container<'Iterable', IterableOf, 'covariant'> {}
export interface IteratorClass extends Container<'Iterator', IteratorOf, 'covariant'> {}
export interface AwaitableClass extends Container<'Awaitable', AwaitableOf, 'covariant'> {}
export interface SetClass extends Container<'set', SetOf, 'invariant', [Of<IterableClass>]> {}
export interface FrozenSetClass extends Container<'frozenset', FrozenSetOf, 'covariant', [Of<IterableClass>]> {}
export interface AsyncIterableClass extends Container<'AsyncIterable', AsyncIterableOf, 'covariant'> {}
export interface SequenceClass extends Container<'Sequence', SequenceOf, 'covariant', [Of<IterableClass>]> {}
export interface ListClass extends Container<'list', ListOf, 'invariant', [Of<SequenceClass>, Of<IterableClass>]> {}

export interface PromiseClass extends Container<'Promise', PromiseOf, 'covariant', [Of<AwaitableClass>]> {}

type NoneByDefault<Name extends string> = Variable<IdOf<Name, 'container'>, Absent, [], NoneTerm>

interface AnyGenerator<Name, Constructor> {
  form: 'generic'
  id: Name
  name: Name
  native: Constructor
  variances: ['covariant', 'contravariant', 'covariant']
  protocol: false
}

export interface GeneratorClass extends AnyGenerator<'Generator', GeneratorOf> {
  parameters: [Parameter<'Item'>, NoneByDefault<'Sent'>, NoneByDefault<'Returned'>]
  ancestors: [Of<IteratorClass>, Of<IterableClass>]
}

export interface AsyncGeneratorClass extends AnyGenerator<'AsyncGenerator', AsyncGeneratorOf> {
  parameters: [Parameter<'Item'>, NoneByDefault<'Sent'>]
  ancestors: [Of<AsyncIterableClass>]
}

export interface DictClass {
  form: 'dict'
  id: 'dict'
  name: 'dict'
  native: DictOf
  parameters: [Parameter<'Key'>, Parameter<'Value'>]
  variances: ['invariant', 'invariant']
  ancestors: []
  protocol: false
}

interface TensorOf extends TensorMaker {
  tensor: TensorWith<this>
}

// `| object` lets this resolve even where a size is the user's own type parameter.
type TensorWith<Args> = Args extends
  | TensorArguments<infer Shape extends readonly number[], infer DType extends string>
  | object
  ? string extends DType
    ? ShapeOnly<Shape>
    : Tensor<Shape, DType>
  : never

interface ExposedTensorOf extends TensorMaker {
  tensor: ExposedWith<this>
}

type ExposedWith<Args> =
  Args extends TensorArguments<infer Shape extends readonly number[], infer DType extends string>
    ? [Extract<Shape[number], AnyRun>] extends [never]
      ? TensorWith<Args>
      : string extends DType
        ? ExposedShapeOnly<Shape>
        : ExposedTensor<Shape, DType>
    : never

interface TensorArguments<Shape, DType> {
  shape: Shape
  dtype: DType
}

interface Exposing<Maker extends TensorMaker> extends TensorMaker {
  tensor: MakeTensor<Maker, Exposed<this['shape']>, this['dtype']>
}

// The constructors of our own overlays bring a maker along.
type MakerOf<Constructor extends TypeFn> = Constructor extends { '~maker': infer Maker extends TensorMaker }
  ? Maker
  : Applying<Constructor>

interface Applying<Constructor extends TypeFn> extends TensorMaker {
  tensor: Apply<Constructor, Two<this['shape'], this['dtype']>>
}

interface AnyTensorClass<Name> {
  form: 'tensor'
  id: 'Tensor'
  name: Name
  parameters: [Parameter<'DType'>, WholeVariadic<'Shape@container'>]
  variances: ['invariant', 'invariant']
  ancestors: []
  protocol: false
}

/**
 * `native` and `exposing` are `TensorMaker`s. `base` is what a value must be besides having a shape, and `anyDataType`
 * the `dtype` that says nothing.
 */
export interface TensorClass<Name> extends AnyTensorClass<Name> {
  native: TensorOf
  exposing: ExposedTensorOf
  base: unknown
  anyDataType: string
}

/** A library's own tensor class, from a `TypeFn` over `[Shape, DType]`. */
export interface LibraryTensorClass<Name, Constructor extends TypeFn> extends AnyTensorClass<Name> {
  native: MakerOf<Constructor>
  exposing: Exposing<MakerOf<Constructor>>
  base: Apply<Constructor, [any, any]>
  anyDataType: Apply<Constructor, [number[], string]> extends { dtype: infer DType } | { type: infer DType }
    ? DType
    : string
}
