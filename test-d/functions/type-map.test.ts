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

// Maps that use maps, and type functions
interface Leaf extends TypeMap {
  annotation: this['args'][0] extends `list[${infer Item}]` ? `Leaf[${Item}]` : this['args'][0]
}
interface Child extends TypeMap {
  annotation: `class Child(${this['args'][0]}): pass`
}
interface Back extends TypeMap {
  annotation: `Forth[${this['args'][0]}]`
}
interface More {
  scope: { Leaf: Leaf; Child: Child; Back: Back; Pair: Pair }
}
type Messages<Text extends string> = Check<Text, More> extends { message: infer Message }[] ? Message : never

expectTypeOf<Reveal<'x: Leaf[list[list[list[list[list[str]]]]]]', 'x', More>>().toEqualTypeOf<'str'>()
expectTypeOf<
  Messages<'type Forth[T] = Back[T]\nx: Back[int]'>
>().toEqualTypeOf<'Back[int] does not end within 250 calls'>()
expectTypeOf<Reveal<'x: Pair[Annotated[int, IsEven]]', 'x[0]', More>>().toEqualTypeOf<'Annotated[int, IsEven[This]]'>()

// Each use makes its own class, whatever its name
expectTypeOf<Check<'a: Child[int]\nb: Child[int] = a\nc: Child[str] = a', More>[number]['line']>().toEqualTypeOf<3>()

// A class in the source gives the number of arguments, and may stand for a built-in map
expectTypeOf<
  Messages<'class Pair[T](TypeMap): ...\nx: Pair[int, str]'>
>().toEqualTypeOf<'Pair takes 1 argument, not 2'>()
expectTypeOf<Reveal<'class Add[A, B](TypeMap): ...\nx: Add[int, float]', 'x'>>().toEqualTypeOf<'float'>()

// TypeScript's types reach a map in Python's words
declare const leaf: Fn<'(x: T) -> Leaf[T]', More>
declare const mixed: [number[], Date, Point], frozen: readonly [1, 2]
expectTypeOf(leaf([[point]])).toEqualTypeOf<Point>()
expectTypeOf(quote(mixed)).toEqualTypeOf<'tuple[list[int], Date, Arg0_2]'>()
expectTypeOf(twice(frozen)[0]).toEqualTypeOf<readonly [1, 2]>()
