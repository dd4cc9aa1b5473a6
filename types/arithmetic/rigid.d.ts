// How editors show a rigid size: `Dim<'G*R', '73408'>`, where its text is `G@73408*R@73408`.
//
// An alias is shown with all its arguments, and the type can depend on nothing else. So the tag must stand once.

import type { Digit, Holding, ReplaceAll } from '../support/text.js'
import type { Named, NamedSize } from './brand.js'

// Editors show an alias by the name it was declared with.
type Dim<Text, Tag> = number & Named<Text extends Compound ? WithTag<Text, Tag> : `${Text & string}@${Tag & string}`>

export type { Dim as RigidSize }

type Compound = Holding<' '> | `${any}${string}*${string}` | `-${string}`

/** The same type as `NamedSize<Text>`. If all its names are of one `Define`, it is shown without their tags. */
export type SizeNamed<Text> = Text extends `${infer Name}@${infer Tagged}`
  ? Tagged extends BodyTag
    ? Tagged extends PastTag
      ? WithoutTag<Text, TagAtStart<Tagged>>
      : Shortened<Text, Name, Tagged>
    : NamedSize<Text>
  : NamedSize<Text>

type BodyTag = `${bigint}${string}`

type PastTag = Holding<' ' | '*'> | Holding<')' | '[' | ']'>

type WithoutTag<Text extends string, Tag> = Shortened<Text, ReplaceAll<Text, `@${Tag & string}`, ''>, Tag>

type Shortened<Text, Plain, Tag> = Dim<Plain, Tag> extends Named<Text> ? Dim<Plain, Tag> : NamedSize<Text>

type TagAtStart<Text> = Text extends `${infer Tag}${' ' | '*' | ')'}${string}`
  ? Exclude<Tag, Holding<' ' | '*' | ')'>>
  : Text

/** The text with the tag after each name. */
type WithTag<Text, Tag, Done extends string = ''> = Text extends `${infer Word} ${infer Rest}`
  ? WithTag<Rest, Tag, `${Done}${TagFactors<Word, Tag>} `>
  : `${Done}${TagFactors<Text, Tag>}`

type TagFactors<Text, Tag, Done extends string = ''> = Text extends `${infer Factor}*${infer Rest}`
  ? TagFactors<Rest, Tag, `${Done}${TagFactor<Factor, Tag>}*`>
  : `${Done}${TagFactor<Text, Tag>}`

type TagFactor<Text, Tag> = Text extends `${infer Inner})${infer Closing}`
  ? `${TagName<Inner, Tag>})${Closing}`
  : TagName<Text, Tag>

type TagName<Text, Tag> = Text extends NoName ? Text : `${Text & string}@${Tag & string}`

type NoName = '' | '+' | '-' | '//' | '%' | `${'' | '(' | '((' | '-' | '(-'}${Digit}${string}`
