import { expectTypeOf } from 'expect-type'
import type { Check, Fn, Reveal, Subclass, Type, TypeMap } from '../../index.js'

interface Pair extends TypeMap {
  annotation: `tuple[${this['args'][0]}, ${this['args'][0]}]`
}
interface Quote extends TypeMap {
  annotation: `Literal["${this['args'][0]}"]`
}
interface Sub extends TypeMap {
  annotation: `class Sub_${this['args'][0]}(${this['args'][0]}):\n    extra: int`
}
interface Unclosed extends TypeMap {
  annotation: 'list['
}
interface Endless extends TypeMap {
  annotation: `Endless[list[${this['args'][0]}]]`
}
interface Options {
  scope: { Pair: Pair; Quote: Quote; Sub: Sub; Unclosed: Unclosed; Endless: Endless; Vague: TypeMap; Date: Date }
}

type Source = `
class Dog: ...
class Sub[T](TypeMap):
    @staticmethod
    def map_type(type_expr: str) -> str: ...
def twice[T](x: T) -> Pair[T]: ...
def young[T](x: T) -> Sub[T]: ...
def walk(dog: Dog) -> str: ...
def add[A, B](a: A, b: B) -> Add[A, B]: ...
`
type After<Expression extends string> = Reveal<Source, Expression, Options>
type Message<Annotation extends string> =
  Check<`x: ${Annotation}`, Options> extends [{ message: infer Text }] ? Text : never

// A map waits for its arguments
expectTypeOf<Check<Source, Options>>().toEqualTypeOf<[]>()
expectTypeOf<After<'twice'>>().toEqualTypeOf<'(x: T) -> Pair[T]'>()
expectTypeOf<After<'twice(twice(1))[0]'>>().toEqualTypeOf<'tuple[int, int]'>()
expectTypeOf<After<'twice(walk)[1](Dog())'>>().toEqualTypeOf<'str'>()

// A class definition
expectTypeOf<After<'young(Dog())'>>().toEqualTypeOf<'Sub_Dog'>()
expectTypeOf<[After<'walk(young(Dog()))'>, After<'young(Dog()).extra'>]>().toEqualTypeOf<['str', 'int']>()
expectTypeOf<
  Check<`${Source}x: Sub[Dog] = young(Dog())\ny: Sub[Dog] = Dog()`, Options>[number]['line']
>().toEqualTypeOf<11>()

// Add gives the narrowest number
expectTypeOf<[After<'add(1, 2)'>, After<'add(1.0, 2)'>, After<'add'>]>().toEqualTypeOf<
  ['int', 'float', '(a: A, b: B) -> Add[A, B]']
>()
expectTypeOf<Reveal<'x: Add[type[Literal[1]], type[Literal[5]]]', 'x'>>().toEqualTypeOf<'type[Literal[6]]'>()

// Mistakes
expectTypeOf<Message<'Unclosed[int]'>>().toExtend<`Unclosed[int] gives "list[": ${string}never closed${string}`>()
expectTypeOf<
  Message<'Vague[int]'>
>().toEqualTypeOf<'Vague[int] gives no annotation: a type map must give one literal text'>()
expectTypeOf<
  Message<'Endless[int]'>
>().toEqualTypeOf<'Endless[int] builds a type of more than 256 items or 16 levels'>()
expectTypeOf<Check<'class Missing[T](TypeMap): ...'>[number]['code']>().toEqualTypeOf<'type-map'>()

// The TypeScript face
declare const twice: Fn<'(x: T) -> Pair[T]', Options>
declare const quote: Fn<'(x: T) -> Quote[T]', Options>
interface Point {
  x: number
}
declare const point: Point, text: string
expectTypeOf(twice(point)).toEqualTypeOf<[Point, Point]>()
expectTypeOf(quote(text)).toEqualTypeOf<'str'>()
expectTypeOf<Type<'Sub[Date]', Options>>().toEqualTypeOf<Date & Subclass<'Sub_Date'>>()
