// The command on a project: which files it takes, which modules it finds, and what it prints.

import assert from 'node:assert/strict'
import { join, relative } from 'node:path'
import { test } from 'node:test'
import { inBatches, linesIn } from '../../command/batches.js'
import { findFiles } from '../../command/files.js'
import { importsIn } from '../../command/imports/scan.js'
import { Progress } from '../../command/progress.js'
import { reportDiagnostics } from '../../command/report.js'
import { type Exit, run } from '../../scripts/lib/process.js'
import { root, withFolder, withSlashes } from '../../scripts/lib/project.js'

const starshape = (cwd: string, ...args: string[]): Promise<Exit> =>
  run([process.execPath, join(root, 'command/starshape.js'), ...args], { cwd })

test('a folder is searched without environments and what git ignores, unless that is named', () => {
  const ignores = { '.git/info/exclude': 'mine.py', '.gitignore': 'build/\n*_gen.py', 'src/.gitignore': '!kept_gen.py' }
  const paths = [
    'src/a.py',
    'src/a_gen.py',
    'src/kept_gen.py',
    'src/mine.py',
    'build/b.py',
    'env/pyvenv.cfg',
    'env/c.py',
  ]
  return withFolder({ ...ignores, ...Object.fromEntries(paths.map((path) => [path, ''])) }, async (folder) => {
    const found = (path: string): string[] =>
      findFiles([join(folder, path)]).map((file) => withSlashes(relative(folder, file)))
    assert.deepEqual(found('.'), ['src/a.py', 'src/kept_gen.py'])
    assert.deepEqual(found('src'), ['src/a.py', 'src/kept_gen.py'])
    assert.deepEqual(found('build'), ['build/b.py'])
    assert.deepEqual(found('src/a_gen.py'), ['src/a_gen.py'])
  })
})

test('imports are found in any layout, and not in strings or comments', () => {
  const text = `"""\nimport no\n"""\nimport a.b as c, größe  # import no\r\nif x: from..d import (e as f,  # )\n g); import \\\n h\nfrom . import *`
  assert.deepEqual(importsIn(text), [
    { dots: 0, path: ['a', 'b'], names: [] },
    { dots: 0, path: ['größe'], names: [] },
    { dots: 2, path: ['d'], names: ['e', 'g'] },
    { dots: 0, path: ['h'], names: [] },
    { dots: 1, path: [], names: [] },
  ])
})

const project = {
  'src/shop/__init__.py': 'from .price import *\nfrom .cart import Cart as Basket\ncart.Cart().total(3)  # E',
  'src/shop/price.py': 'def price(size: int) -> float: ...',
  'src/shop/cart.py': 'from shop.tax import due\nclass Cart:\n    def total(self) -> float: return due(self)',
  'src/shop/tax.py': 'from .cart import Cart\nfrom . import fast\ndef due(cart: Cart) -> float: return fast.rate(cart)',
  'src/shop/fast.cpython-313-x86_64-linux-gnu.so': '',
  'src/shop/loose/deep.py': 'from ..price import price\nprice("big")  # E',
  'src/shop/typed.py': 'def size(x): return x',
  'src/shop/typed.pyi': 'class Early(Late): ...\nclass Late: ...\ndef size(x: int) -> int: ...',
  'tests/helpers.py': 'import shop\ndef fill(basket: shop.Basket) -> None: ...',
  'tests/test_shop.py': `import shop, helpers, units, typing_extensions
from shop.cart import Cart
from shop.typed import size
from shop import missing  # E
helpers.fill(Cart())
helpers.fill(3)  # E
reveal_type(shop.price(1))  # R: float
size("x")  # E
units.metres("x")  # E
x: typing_extensions.Literal[1] = 2  # E`,
  '.venv/site-packages/units.py': 'def metres(x: float) -> float: ...',
  '.venv/site-packages/typing_extensions.py': 'Literal = object()',
}

test('imports are followed through packages, cycles, re-exports, stubs and --path', () =>
  withFolder(project, async (folder) => {
    const { output, status } = await starshape(folder, '--markers', '--path', '.venv/site-packages', '.')
    assert.equal(status, 0, output)
    assert.match(output, /9 passed, 0 failed/)
  }))

test('a module that cannot be read is reported once, and the summary names what stayed unknown', () => {
  const importer = 'import os.path, os, asyncio, huge\nfrom broken import area, other\narea("x")\nhuge.anything'
  const files = {
    'a.py': importer,
    'b.py': importer,
    'broken.py': 'def area(x: int): ...\nx = = 1',
    'huge.py': 'x = 1\n'.repeat(5001),
  }
  return withFolder(files, async (folder) => {
    for (const named of [
      ['a.py', 'b.py'],
      ['a.py', 'b.py', 'broken.py'],
    ]) {
      const { stdout, status } = await starshape(folder, '--format', 'json', ...named)
      const { diagnostics, ...summary } = JSON.parse(stdout)
      const places = diagnostics.map(({ file, line, severity, code }: Record<string, string>) =>
        [file, line, severity, code].join(' '),
      )
      assert.deepEqual(places.sort(), ['broken.py 2 error syntax', 'huge.py 1 warning limit'])
      assert.deepEqual(summary, {
        unknownImports: ['broken', 'huge', 'os'],
        files: named.length,
        errors: 1,
        warnings: 1,
      })
      assert.equal(status, 1)
    }
  })
})

test('a terminal gets the line of source, with no control character', () => {
  const diagnostics = [{ line: 2, severity: 'error', code: 'call', message: 'no' }]
  const findings = {
    checked: [{ path: 'a.py', text: 'pass\n  f("\x1b[2J")', diagnostics }],
    unread: [],
    unknownImports: ['os'],
  }
  const summary = 'Unknown imports, whose uses were not checked: os\n1 error, 0 warnings in 1 file'
  assert.equal(reportDiagnostics(findings, true).text, `a.py:2: error: no\n    | f("\\x1b[2J")\n${summary}`)
  assert.equal(reportDiagnostics(findings, false).text, `a.py:2: error: no\n${summary}`)
})

test('progress shows only on a terminal, and is wiped at the end', (t) => {
  t.mock.timers.enable({ apis: ['setInterval'] })
  for (const isTTY of [true, false]) {
    let written = ''
    const write = (text: string): boolean => {
      written += text
      return true
    }
    const progress = new Progress({ isTTY, write })
    progress.update(3, 10)
    t.mock.timers.tick(1000)
    progress.stop()
    assert.equal(written.replace(/\d+ s/, '1 s'), isTTY ? '\rChecking: 3 of 10 files, 1 s\x1b[K\r\x1b[K' : '')
  }
})

test('batches keep every file, and stay within what one compiler can hold', () => {
  const files = Array.from({ length: 400 }, (_, index) => ({ lines: index === 7 ? 5000 : ((index * 37) % 300) + 1 }))
  const batches = inBatches(files, true)
  assert.deepEqual(new Set(batches.flat()), new Set(files))
  assert.deepEqual(
    batches.filter((batch) => linesIn(batch) > 3750),
    [[{ lines: 5000 }]],
  )
  assert.ok(batches.length <= linesIn(files) / 1000)
})

test('the stubs of the standard library, and the evidence for refinements, meet their markers', async () => {
  const { output, status } = await starshape(join(root, 'test-d/cases/python'), '--markers', 'standard', 'evidence')
  assert.equal(status, 0, output)
})
