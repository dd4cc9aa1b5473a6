// Each syntax error, with its line and its sentence.

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { errorsOfModules } from './harness.js'

const cases: Record<string, string[]> = {
  // Brackets and strings.
  'a = (1': ['1: The "(" is never closed'],
  'a = [1,\n  2': ['1: The "[" is never closed'],
  'a = {': ['1: The "{" is never closed'],
  'a)': ['1: Unexpected ")": no bracket is open'],
  'a = [1,\n  2)': ['2: Expected "]" but found ")"'],
  'a = "b': ['1: The string has no closing quote'],
  'a = """b\nc': ['1: The string has no closing quote'],
  'a \\ b': ['1: A backslash outside a string must end its line'],
  'a + \\': ['1: A backslash ends the last line'],
  'b"a" "b"': ['1: A bytes literal cannot be joined to a string'],
  'f"a}"': ['1: A "}" in an f-string must be doubled'],
  'f"{}"': ['1: Expected an expression'],
  'f"{a"': ['1: The string has no closing quote'],

  // Expressions.
  'a b': ['1: Unexpected "b"'],
  'a +': ['1: Expected an expression'],
  'f(,)': ['1: Unexpected ","'],
  'a[]': ['1: Expected an index or a type argument between "[" and "]"'],
  'a.': ['1: Expected a name after "."'],
  'a.(b)': ['1: Expected a name after "."'],
  'a if b': ['1: Expected "else"'],
  '(a.b := 1)': ['1: Only a name can stand before ":="'],
  'await -a': ['1: Expected something to await but found "-"'],
  'a not b': ['1: Unexpected "not"'],
  '*a': ['1: A starred expression must be an item of a tuple, a list or a call'],
  '(*a)': ['1: A starred expression must be an item of a tuple, a list or a call'],
  'a[*b:c]': ['1: A part of a slice cannot be starred'],
  '{a: 1, b}': ['1: Braces must hold either pairs of a key and a value, or single values'],
  'f(a=1, b)': ['1: A positional argument cannot follow a keyword argument'],
  'f(**a, *b)': ['1: A positional argument cannot follow a "**" argument'],
  'f(a for a in b, c)': ['1: A comprehension must stand alone in its brackets'],
  '[*a for a in b]': ['1: The element of a comprehension cannot be starred or named'],
  '[a for b]': ['1: Expected "in"'],
  'f(a as b)': ['1: Unexpected "as"'],
  'lambda a': ['1: Expected ":"'],
  '01': ['1: Expected an expression but found "01"'],
  '1__0': ['1: Expected an expression but found "1__0"'],
  'a = “b”': ['1: Expected an expression but found "“b”"'],
  'print "a"': ['1: Unexpected a string'],

  // Parameters.
  'def f(a, a): pass': ['1: The parameter "a" is declared twice'],
  'def f(a=1, b): pass': ['1: The parameter "b" needs a default, as one before it has one'],
  'def f(/): pass': ['1: "/" must come once, after a parameter'],
  'def f(*, a, /): pass': ['1: "/" must come before "*"'],
  'def f(*): pass': ['1: A named parameter must follow a bare "*"'],
  'def f(*a, *b): pass': ['1: Only one parameter can have a single star'],
  'def f(**a, b): pass': ['1: No parameter can follow **kwargs'],
  'def f(*a=1): pass': ['1: A starred parameter cannot have a default'],
  'def f(a: *b): pass': ['1: Only the annotation of *args can be starred'],
  'def f(a:): pass': ['1: Expected a type after ":"'],
  'def f(1): pass': ['1: Expected a parameter name but found "1"'],
  'def f() ->: pass': ['1: Expected a type after "->"'],
  'def f: pass': ['1: Expected parameters in parentheses but found ":"'],
  'def f[](): pass': ['1: Expected a type parameter between "[" and "]"'],
  'def f[*T: int](): pass': ['1: A starred type parameter cannot have a bound'],

  // Statements.
  'f() = 1': ['1: A target must be a name, an attribute, a subscript, or a tuple or list of them'],
  'a, b += 1': ['1: Only a name, an attribute or a subscript can stand before "+="'],
  'a, b: int': ['1: Only a name, an attribute or a subscript can stand before ":"'],
  'a: *b': ['1: Only the annotation of *args can be starred'],
  'del 1': ['1: A target must be a name, an attribute, a subscript, or a tuple or list of them'],
  'global 1': ['1: Expected a name but found "1"'],
  import: ['1: Expected the name of a module'],
  'from a': ['1: Expected "import"'],
  'from a import': ['1: Expected a name to import'],
  'from a import b,': ['1: Expected a name to import'],
  'type A': ['1: Expected "="'],
  'def (): pass': ['1: Expected the name of the function but found a bracket'],
  'class (A): pass': ['1: Expected the name of the class but found a bracket'],
  'async a': ['1: Expected "def", "for" or "with" but found "a"'],
  'for a: pass': ['1: Expected "in" but found ":"'],
  'if a\n  pass': ['1: Expected ":"'],

  // Blocks.
  'if a:\nb': ['2: Expected an indented block'],
  'def f():': ['1: Expected an indented block'],
  'a\n  b': ['2: Unexpected indent'],
  'if a:\n    b\n  c': ['3: This indent matches that of no enclosing block'],
  'if a:\n\tb\n        c': ['3: This indent matches that of no enclosing block'],
  'else: a': ['1: This "else" has no statement to belong to'],
  'a\nexcept: b': ['2: This "except" has no statement to belong to'],
  'while a: b\nelif c: d': ['2: This "elif" has no statement to belong to'],
  'try: a\nb': ['1: A "try" needs an "except" or a "finally"'],
  '@a\nb': ['1: A decorator must be followed by a function or a class'],
  'match a:\n  b': ['2: Expected "case"'],

  // The rest is still read.
  'a = (1\nb = 2 2\nc = 3': ['1: The "(" is never closed', '2: Unexpected "2"'],
  'def f(:\n  a a\nb b': ['1: The "(" is never closed', '3: Unexpected "b"'],
  'if a b:\n  c c\nelse:\n  d d': ['1: Expected ":" but found "b"', '2: Unexpected "c"', '4: Unexpected "d"'],
  'class A:\n  def f(self:\n    pass\n  a a\nb b': [
    '2: The "(" is never closed',
    '4: Unexpected "a"',
    '5: Unexpected "b"',
  ],
  'a = "b\nc c': ['1: The string has no closing quote', '2: Unexpected "c"'],
  'f(1,\n  2 2,\n  3)\na a': ['2: Unexpected "2"', '4: Unexpected "a"'],
}

test('syntax errors', async () => {
  const sources = Object.keys(cases)
  const found = (await errorsOfModules(sources)).map((errors) =>
    errors.map(({ line, message }) => `${line}: ${message}`),
  )
  assert.deepEqual(Object.fromEntries(sources.map((source, index) => [source, found[index]])), cases)
})
