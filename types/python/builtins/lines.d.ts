// Cutting the text of a stub into lines, and finding those that define a name. Nothing is parsed here.
//
// A stub is Python with one member a line, and some shorthand:
// - `def a b(self)` defines both `a` and `b`, and a name that is defined twice is overloaded.
// - A method is a class method if it starts with `cls`, and static if with neither that nor `self`.
// - A property is written as an attribute.
// - A class parameter is covariant if its name ends in `_co`, and contravariant if in `_contra`.
// - `def f(x): return …` and `name = …` are rules, which modules/rules/evaluate.d.ts describes.
// - In a class, `from numpy import sum` takes a rule from a module. An array is passed to it as its first argument.

import type { Eager } from '../../support/eager.js'
import type { IsUnion } from '../../support/list.js'
import type { After, Before, Holding } from '../../support/text.js'

export type SplitAt<
  Text,
  At extends string,
  Found extends string[] = [],
> = Text extends `${infer First}${At}${infer Rest}`
  ? SplitAt<Rest, At, [...Found, First]>
  : Text extends ''
    ? Found
    : [...Found, Text]

interface LineFields<Names, Text> {
  names: Names
  /** What follows the names: a signature, an annotation, `= value`, or `class` and its rest. An import is `from module`. */
  text: Text
}
type StubLine<Names, Text> = Eager<LineFields<Names, Text>>

type ReadLine<Text> = Text extends `    ${infer Unindented}`
  ? ReadLine<Unindented>
  : Text extends `def ${infer Head}(${infer Rest}`
    ? Head extends `${infer Names}[${infer TypeParameters}`
      ? StubLine<SplitAt<Names, ' '>, `[${TypeParameters}(${Rest}`>
      : StubLine<SplitAt<Head, ' '>, `(${Rest}`>
    : ReadOtherLine<Text>

type ReadOtherLine<Text> = Text extends `class ${infer Rest}`
  ? ReadClass<Rest, Before<Before<Before<Rest, ':'>, '('>, '['>>
  : Text extends `from ${infer Module} import ${infer Names}`
    ? StubLine<SplitAt<Names, ', '>, `from ${Module}`>
    : Text extends '' | `#${string}`
      ? StubLine<[], ''>
      : Text extends `${infer Names} = ${infer Value}`
        ? StubLine<SplitAt<Names, ' '>, `= ${Value}`>
        : Text extends `${infer Names}: ${infer Annotation}`
          ? StubLine<SplitAt<Names, ' '>, Annotation>
          : never

type ReadClass<Text, Names extends string> = StubLine<SplitAt<Names, ' '>, `class ${After<Text, Names>}`>

export type NamesInLines<Lines, Found extends unknown[] = []> = Lines extends [infer First, ...infer Rest]
  ? ReadLine<First> extends StubLine<infer Names extends unknown[], any>
    ? NamesInLines<Rest, Names[0] extends Found[number] ? Found : [...Found, ...Names]>
    : never
  : Found

/** The `text` of each statement that defines a name, in order. In a module, a class with its body is one statement. */
export type TextsFor<Text, Name extends string, Level extends 'module' | 'class'> =
  Text extends Naming<Name>
    ? TextOf<Extract<Extract<StatementsIn<Text, Level>, Holding<Name>>, Naming<Name>>, Name> extends infer Found
      ? [Found] extends [never]
        ? []
        : true extends IsUnion<Found>
          ? InOrder<SplitAt<Text, '\n'>, Name, Found, []>
          : [Found]
      : never
    : []

// Most texts, and most of their lines, do not even hold the name as a word.
type Naming<Name extends string> =
  | `${string}${' ' | '\n'}${Name}${' ' | '(' | '[' | ':' | ',' | '\n'}${string}`
  | `${string} ${Name}`
  | `${Name}${' ' | ':'}${string}`

type TextOf<Statement, Name> = Statement extends unknown
  ? ReadLine<Statement> extends StubLine<infer Names extends unknown[], infer Text>
    ? Name extends Names[number]
      ? Text
      : never
    : never
  : never

/** Only overloads need the order of the lines. */
type InOrder<Lines, Name, Wanted, Found extends unknown[]> = Lines extends [infer First, ...infer Rest]
  ? InOrder<
      Rest,
      Name,
      Wanted,
      First extends Holding<Name & string> ? [...Found, ...IfAny<TextOf<First, Name> & Wanted>] : Found
    >
  : Found

type IfAny<Text> = [Text] extends [never] ? [] : [Text]

/** As a union. */
type StatementsIn<Text, Level> = Level extends 'class' ? LinesIn<Text, never> : TopLevel<Text, never, ''>

type LinesIn<Text, Found> = Text extends `${infer Line}\n${infer Rest}` ? LinesIn<Rest, Found | Line> : Found | Text

type TopLevel<Text, Found, Open extends string> = Text extends `${infer Line}\n${infer Rest}`
  ? Rest extends ` ${string}`
    ? TopLevel<Rest, Found, `${Open}${Line}\n`>
    : TopLevel<Rest, Found | `${Open}${Line}`, ''>
  : Found | `${Open}${Text & string}`
