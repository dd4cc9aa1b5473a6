// The tree of each form of expression, signature and statement.

import { test } from 'node:test'
import { assertTrees } from './harness.js'

test('expressions', () =>
  assertTrees('expression', {
    // Precedence and grouping.
    'a + b * c - d': 'Binary<a, [Link<"+", Binary<b, [Link<"*", c>]>>, Link<"-", d>]>',
    '(a + b) * c': 'Binary<Binary<a, [Link<"+", b>]>, [Link<"*", c>]>',
    '-a ** -b': 'Unary<"-", Binary<a, [Link<"**", Unary<"-", b>>]>>',
    'a ** b ** c': 'Binary<a, [Link<"**", Binary<b, [Link<"**", c>]>>]>',
    'a | b ^ c & d << e':
      'Binary<a, [Link<"|", Binary<b, [Link<"^", Binary<c, [Link<"&", Binary<d, [Link<"<<", e>]>>]>>]>>]>',
    'a < b is not c not in d': 'Comparison<a, [Link<"<", b>, Link<"is not", c>, Link<"not in", d>]>',
    'not a == b and c or d':
      'Logical<Logical<Unary<"not", Comparison<a, [Link<"==", b>]>>, [Link<"and", c>]>, [Link<"or", d>]>',
    'a if b else c if d else e': 'Conditional<b, a, Conditional<d, c, e>>',
    'await a ** b': 'Binary<Await<a>, [Link<"**", b>]>',
    '(a := b + 1)': 'Walrus<"a", Binary<b, [Link<"+", 1>]>>',
    'lambda a, /, b=1, *c, d, **e: a':
      'Lambda<[Parameter<"positional", "a", _, _, _>, Parameter<"standard", "b", _, 1, _>, Parameter<"rest", "c", _, _, _>, Parameter<"keyword", "d", _, _, _>, Parameter<"keywords", "e", _, _, _>], a>',

    // Trailers and displays.
    'a.b(c, *d, e=f, **g)[h]':
      'Chain<a, [Attribute<"b">, Call<[c, Starred<d>, Keyword<"e", f>, DoubleStarred<g>]>, Index<[h], false>]>',
    'a . b': 'Chain<a, [Attribute<"b">]>',
    'a[1:2, ::3, ...]': 'Chain<a, [Index<[Slice<1, 2, _>, Slice<_, _, 3>, Ellipsis], true>]>',
    'a[b,]': 'Chain<a, [Index<[b], true>]>',
    'a[*b]': 'Chain<a, [Index<[Starred<b>], true>]>',
    'a[()]': 'Chain<a, [Index<[Tuple<[]>], false>]>',
    'a, *b': 'Tuple<[a, Starred<b>]>',
    '[(a,), {b}, {}, {c: d, **e}]': 'List<[Tuple<[a]>, Set<[b]>, Dict<[]>, Dict<[Entry<c, d>, DoubleStarred<e>]>]>',
    '[a for a, b in c if d async for e in f]':
      'Comprehension<"list", a, [ForClause<Tuple<[a, b]>, c, [d], false>, ForClause<e, f, [], true>]>',
    '{a: b for a in c}': 'Comprehension<"dict", Entry<a, b>, [ForClause<a, c, [], false>]>',
    'f(a for a in b)': 'Chain<f, [Call<[Comprehension<"generator", a, [ForClause<a, b, [], false>]>]>]>',
    'f(lambda a, b: a, c)':
      'Chain<f, [Call<[Lambda<[Parameter<"standard", "a", _, _, _>, Parameter<"standard", "b", _, _, _>], a>, c]>]>',

    // Numbers.
    '0x1F, 0o17, 0B11, 1_000, 00': 'Tuple<[Int<31, "0x1F">, Int<15, "0o17">, Int<3, "0B11">, Int<1000, "1_000">, 00]>',
    '1.5, .5, 2., 1e-3, 3j':
      'Tuple<[Float<1.5, "1.5">, Float<number, ".5">, Float<number, "2.">, Float<number, "1e-3">, Imaginary<"3j">]>',
    '9007199254740991, 9007199254740993': 'Tuple<[9007199254740991, Int<number, "9007199254740993">]>',
    '1 .real': 'Chain<1, [Attribute<"real">]>',

    // Strings.
    "'a' \"b\" u'c'": 'String<"abc">',
    '"""a\n"b" """': 'String<"a\\n\\"b\\" ">',
    "'it\\'s\\n'": 'String<"it\'s\\n">',
    "r'\\d\\''": 'String<"\\\\d\\\\\'">',
    "b'a' Rb'\\n'": 'Bytes<"a\\\\n">',
    "'# (, ['": 'String<"# (, [">',
    "'a\\\nb'": 'String<"ab">',
    "f'{a!r:>{w}} {{}} {b=} \\N{DASH}'": 'Formatted<[a, w, b]>',
    "f'{a['k']} {f'{b}'}' 'c'": 'Formatted<[Chain<a, [Index<[String<"k">], false>]>, Formatted<[b]>]>',
    "'größe 😀'": 'String<"größe 😀">',

    // Errors quote the text.
    '': 'Fail<"syntax", "Expected an expression in ``">',
    'a b': 'Fail<"syntax", "Unexpected \\"b\\" in `a b`">',
    'a[': 'Fail<"syntax", "The \\"[\\" is never closed in `a[`">',
    'a)': 'Fail<"syntax", "Unexpected \\")\\": no bracket is open at the end of `a)`">',
    'a[b)': 'Fail<"syntax", "Expected \\"]\\" but found \\")\\" at the end of `a[b)`">',
    '1a': 'Fail<"syntax", "Expected an expression but found \\"1a\\" in `1a`">',
    'list[int] $': 'Fail<"syntax", "Unexpected \\"$\\" in `list[int] $`">',
  }))

test('signatures', () =>
  assertTrees('signature', {
    '()': 'Signature<"", _, [], _>',
    'def f(a, /, b: int = 1, *c: *Ts, d, **e) -> R: ...':
      'Signature<"f", _, [Parameter<"positional", "a", _, _, _>, Parameter<"standard", "b", int, 1, _>, Parameter<"rest", "c", Starred<Ts>, _, _>, Parameter<"keyword", "d", _, _, _>, Parameter<"keywords", "e", _, _, _>], R>',
    '[T: int = a, *Ts, **P](*, k)':
      'Signature<"", [TypeParameter<"variable", "T", int, a, _>, TypeParameter<"variadic", "Ts", _, _, _>, TypeParameter<"spec", "P", _, _, _>], [Parameter<"keyword", "k", _, _, _>], _>',
    '(\n  a,  # first\n  b,\n)':
      'Signature<"", _, [Parameter<"standard", "a", _, _, _>, Parameter<"standard", "b", _, _, _>], _>',
    'a: int': 'Fail<"syntax", "Expected parameters in parentheses but found \\"a\\" in `a: int`">',
    '(a) ->': 'Fail<"syntax", "Expected a type after \\"->\\" in `(a) ->`">',
    '(a) => b': 'Fail<"syntax", "Unexpected \\"=\\" in `(a) => b`">',
  }))

test('modules', () =>
  assertTrees('module', {
    // Simple statements.
    'a = b, c = 1': 'Block<1, Assign<[a, Tuple<[b, c]>], 1>, End>',
    'a: int\nb.c: int = 1':
      'Block<1, AnnotatedAssign<a, int, _>, Block<2, AnnotatedAssign<Chain<b, [Attribute<"c">]>, int, 1>, End>>',
    'a //= 2': 'Block<1, AugmentedAssign<a, "//", 2>, End>',
    'pass; break; continue;': 'Block<1, Jump<"pass">, Block<1, Jump<"break">, Block<1, Jump<"continue">, End>>>',
    'return\nreturn a, b': 'Block<1, Return<_>, Block<2, Return<Tuple<[a, b]>>, End>>',
    'raise a from b': 'Block<1, Raise<a, b>, End>',
    'assert a, b': 'Block<1, Assert<a, b>, End>',
    'del a, b[0]': 'Block<1, Delete<[a, Chain<b, [Index<[0], false>]>]>, End>',
    'global a, b\nnonlocal c': 'Block<1, Scope<"global", ["a", "b"]>, Block<2, Scope<"nonlocal", ["c"]>, End>>',
    'a = yield\nyield from b': 'Block<1, Assign<[a], Yield<_, false>>, Block<2, Do<Yield<b, true>>, End>>',
    'import a.b as c, d': 'Block<1, Import<[Imported<"a.b", "c", _>, Imported<"d", "", _>]>, End>',
    'from ..a import (b as c,\n  d,)':
      'Block<1, ImportFrom<"..a", [Imported<"b", "c", _>, Imported<"d", "", 2>]>, End>',
    'from . import *': 'Block<1, ImportFrom<".", [Imported<"*", "", _>]>, End>',
    'type A[T] = T': 'Block<1, TypeAlias<"A", [TypeParameter<"variable", "T", _, _, _>], T>, End>',
    'type = match = case = 1': 'Block<1, Assign<[type, match, case], 1>, End>',

    // Compound statements.
    '@a\nasync def f():\n  pass':
      'Block<2, Function<Signature<"f", _, [], _>, [At<1, a>], Block<3, Jump<"pass">, End>, true>, End>',
    'class A[T](B, m=M): pass':
      'Block<1, Class<"A", [TypeParameter<"variable", "T", _, _, _>], [B, Keyword<"m", M>], [], Block<1, Jump<"pass">, End>>, End>',
    'if a: b\nelif c: d\nelse: e':
      'Block<1, If<[Branch<1, a, Block<1, Do<b>, End>>, Branch<2, c, Block<2, Do<d>, End>>], Block<3, Do<e>, End>>, End>',
    'while a: b\nelse: c': 'Block<1, While<a, Block<1, Do<b>, End>, Block<2, Do<c>, End>>, End>',
    'async for a, b in c: d\nelse: e':
      'Block<1, For<Tuple<[a, b]>, c, Block<1, Do<d>, End>, Block<2, Do<e>, End>, true>, End>',
    'with a as b, c: d': 'Block<1, With<[As<a, b>, c], Block<1, Do<d>, End>, false>, End>',
    'with (a as b, c): d': 'Block<1, With<[As<a, b>, c], Block<1, Do<d>, End>, false>, End>',
    'try: a\nexcept B as c: d\nexcept: e\nelse: f\nfinally: g':
      'Block<1, Try<Block<1, Do<a>, End>, [Handler<2, B, "c", Block<2, Do<d>, End>, false>, Handler<3, _, "", Block<3, Do<e>, End>, false>], Block<4, Do<f>, End>, Block<5, Do<g>, End>>, End>',
    'try: a\nexcept* B: c':
      'Block<1, Try<Block<1, Do<a>, End>, [Handler<2, B, "", Block<2, Do<c>, End>, true>], End, End>, End>',
    'match a:\n  case [b, *_] | P(x=0 as y) if c: d':
      'Block<1, Match<a, [Case<2, Binary<List<[b, Starred<_>]>, [Link<"|", Chain<P, [Call<[Keyword<"x", As<0, y>>]>]>>]>, c, Block<2, Do<d>, End>>]>, End>',
    'match (a):\n  case -1: b': 'Block<1, Match<a, [Case<2, Unary<"-", 1>, _, Block<2, Do<b>, End>>]>, End>',

    // Lines.
    '': 'End',
    '\n# note\n\na': 'Block<4, Do<a>, End>',
    'if a:\n  if b:\n\n    c\n # note\nd':
      'Block<1, If<[Branch<1, a, Block<2, If<[Branch<2, b, Block<4, Do<c>, End>>], End>, End>>], End>, Block<6, Do<d>, End>>',
    'f(a,\n  b)\nc': 'Block<1, Do<Chain<f, [Call<[a, At<2, b>]>]>>, Block<3, Do<c>, End>>',
    '(a\n  .b)': 'Block<1, Do<Chain<a, [Break<2>, Attribute<"b">]>>, End>',
    'a = 1 + \\\n  2\nb': 'Block<1, Assign<[a], Binary<1, [Link<"+", At<2, 2>>]>>, Block<3, Do<b>, End>>',
    '"""a\n\n"""\nb': 'Block<1, Do<String<"a\\n\\n">>, Block<4, Do<b>, End>>',
    'a  # type: ignore[x]\nb  # type: ignored': 'Module<Block<1, Do<a>, Block<2, Do<b>, End>>, 1>',
    '# type: ignore\na': 'Module<Block<2, Do<a>, End>, number>',

    // A broken statement keeps the name that it declares.
    'def f(:\n  a\nb': 'Block<1, Invalid<"syntax", "The \\"(\\" is never closed", "f">, Block<3, Do<b>, End>>',
    'a = = 1': 'Block<1, Invalid<"syntax", "Expected an expression but found \\"=\\"", "a">, End>',
    'if a b:\n  c':
      'Block<1, Invalid<"syntax", "Expected \\":\\" but found \\"b\\"", "">, Block<2, If<[Branch<2, Ellipsis, Block<2, Do<c>, End>>], End>, End>>',
  }))
