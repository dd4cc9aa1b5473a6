// The playground, as a user meets it.

import assert from 'node:assert/strict'
import { after, test } from 'node:test'
import { deflateSync } from 'node:zlib'
import { chooseTab, enter, lineNotes, messages, openPlayground, settled } from './browser.js'

const playground = await openPlayground()
after(playground.close)

// Links and stored progress are written out here, and not by the page, since every later version must read them.
const linkOf = (shared: unknown) => `#v1.${deflateSync(JSON.stringify(shared)).toString('base64url')}`

const tfjs = '/// <reference types="starshape/tfjs/auto" />\nimport * as tf from "@tensorflow/tfjs"\n'

test('TypeScript: an error under the argument, and shapes at the ends of lines', async () => {
  const { page, faults } = await playground.visit()
  await enter(page, `${tfjs}const a = tf.zeros([2, 3])\nconst b = a.transpose()\ntf.matMul(b, tf.ones([5, 4]))`)
  assert.equal(await settled(page), '1 error')
  assert.match((await messages(page))[0], /^error: cannot multiply \[3, 2\] by \[5, 4\]/)
  assert.deepEqual(await lineNotes(page), ['a: [2, 3]', 'b: [3, 2]'])

  const underline = await page.locator('.squiggly-error').boundingBox()
  const line = await page.locator('.view-line:has-text("matMul") > span').boundingBox()
  assert.ok(underline && line)
  assert.equal(Math.round((underline.width / line.width) * 29), 'tf.ones([5, 4])'.length)
  assert.deepEqual(faults, [])
  await page.close()
})

test('every example gets the errors that it is there to show', async () => {
  const { page, faults } = await playground.visit()
  const said: unknown[] = []
  for (const tab of ['TypeScript', 'Python']) {
    await chooseTab(page, tab)
    const menu = page.locator(`#${tab.toLowerCase()}-example`)
    for (const label of await menu.locator('option').allTextContents()) {
      await menu.selectOption({ label })
      said.push(await settled(page))
    }
  }
  assert.deepEqual(said, [
    ...['1 error', '1 error', 'No errors', '1 error', '1 error', '1 error'],
    'draft-2020: 1 error · draft-2021: 3 errors · spec: 1 error · extended: no errors',
  ])
  assert.deepEqual(faults, [])
  await page.close()
})

test('Python: diagnostics and revealed types as you type, and four dialects side by side', async () => {
  const text = 'def pack[*Ts](*args: *Ts) -> tuple[*Ts]: ...\n'
  const { page } = await playground.visit(linkOf({ mode: 'python', text, dialect: 'spec' }))
  await page.click('#editor .view-lines')
  await page.keyboard.press('Control+End')
  await page.keyboard.type('reveal_type(pack(1, "a"))')
  assert.equal(await settled(page), 'No errors')
  assert.deepEqual(await lineNotes(page), ['tuple[int, str]'])

  await page.selectOption('#dialect', 'all')
  await settled(page)
  const cells = await page.locator('.dialects tbody tr:first-child td').allTextContents()
  assert.deepEqual(
    cells.map((cell) => cell.split(':')[0]),
    ['error', 'error', 'passes', 'passes'],
  )
  await page.close()
})

test('a puzzle is solved by keyboard, and stays solved after a reload', async () => {
  const { page } = await playground.visit('#puzzles')
  assert.match((await messages(page))[0], /Got Tensor<\[2, 3\].*, but wanted Tensor<\[2, 5\]/)
  await page.click('#hint summary')
  assert.match(await page.innerText('#hint-text'), /rows of a and the columns of b/)

  await page.focus('#share')
  for (const key of ['Tab', 'Shift+End']) await page.keyboard.press(key)
  await page.keyboard.type("type Result = 'Tensor[I, K]'")
  assert.equal(await settled(page), 'Solved')
  for (const key of ['Escape', 'Tab']) await page.keyboard.press(key)
  assert.equal(await page.evaluate(() => document.activeElement?.textContent), 'Hint')

  await page.reload()
  await settled(page)
  assert.match((await page.textContent('#progress')) ?? '', /^1 of \d+ solved$/)
  assert.equal(await page.textContent('#title'), 'Transpose')
  await page.selectOption('#puzzle', { index: 0 })
  assert.equal(await settled(page), 'Solved')

  await enter(page, 'export {}')
  assert.match((await settled(page)) ?? '', /^Change only the lines between/)
  await page.click('#reset')
  assert.match((await settled(page)) ?? '', /^Not yet/)
  await page.close()
})

test('progress of version 1 opens, whatever stands beside it, and a link does not replace it', async () => {
  const answer = "type Signature = '(m: Tensor[A, B]) -> Tensor[B, A]'"
  const localStorage = [
    { name: 'starshape.v1.puzzle.transpose', value: JSON.stringify({ answer, solved: true }) },
    { name: 'starshape.v1.puzzle.zip', value: '{"answ' },
  ]
  const storageState = { cookies: [], origins: [{ origin: new URL(playground.address).origin, localStorage }] }
  const link = linkOf({ mode: 'puzzles', puzzle: 'transpose', text: "type Signature = '() -> None'" })
  const { page } = await playground.visit(link, { storageState })
  assert.match((await settled(page)) ?? '', /^Not yet/)
  assert.match((await page.textContent('#progress')) ?? '', /^1 of/)
  await page.selectOption('#puzzle', { index: 1 })
  assert.equal(await settled(page), 'Solved')
  await page.close()
})

test('a link carries its text, as text', async () => {
  const markup = `<img src=x onerror=alert(1)></script>\${1}\`\\u00e9 é 形`
  const { page, faults } = await playground.visit('', { permissions: ['clipboard-read', 'clipboard-write'] })
  await chooseTab(page, 'Python')
  await enter(page, `x = r"${markup}"\nreveal_type(x)`)
  await settled(page)
  await page.click('#share')
  await page.waitForSelector('#notice:has-text("The link is copied.")')
  const copied = new URL(await page.evaluate(() => navigator.clipboard.readText()))
  await page.close()

  const other = await playground.visit(copied.hash)
  assert.match(
    (await messages(other.page))[0],
    /^note: Literal\['<img src=x onerror=alert\(1\)><\/script>\$\{1\}`.* é 形'\]$/,
  )
  assert.equal(await other.page.locator('img').count(), 0)
  assert.deepEqual([...faults, ...other.faults], [])
  await other.page.close()
})

test('a broken link says so', async () => {
  const { page } = await playground.visit()
  const good = linkOf({ mode: 'typescript', text: 'export const size = 1' })
  const said: [hash: string, notice: RegExp][] = [
    [good.slice(0, -6), /broken/],
    [good.replace('v1', 'v2'), /later version/],
    ['#v1.%%%', /broken/],
    [linkOf({ mode: 'puzzles', puzzle: 'constructor', text: '' }), /not here/],
    [linkOf({ mode: 'python', text: '', dialect: "'}>" }), /broken/],
    [linkOf({ mode: 'typescript', text: ' '.repeat(2_000_000) }), /broken/],
  ]
  for (const [hash, notice] of said) {
    await page.evaluate(() => document.getElementById('notice')?.replaceChildren())
    await page.goto(playground.address + hash)
    assert.match((await page.textContent('#notice:not(:empty)')) ?? '', notice)
    await settled(page)
  }
  await page.close()
})

test('it stays responsive while the compiler works, and recovers from a source that takes too long', async () => {
  const doubling = `type Tree<Path extends string, Left> = Left extends \`.\${infer Fewer}\`
    ? Tree<\`\${Path}a\`, Fewer> extends Tree<\`\${Path}b\`, Fewer> ? 1 : 1 : 1\n`
  const uses = Array.from({ length: 300 }, (_, index) => `type T${index} = Tree<'${index}', '${'.'.repeat(16)}'>`)
  const { page } = await playground.visit()

  await enter(page, doubling + uses.join('\n'))
  await page.waitForTimeout(1500)
  assert.equal(await page.textContent('#status'), 'Checking…')
  await page.click('#stop')
  assert.match((await settled(page)) ?? '', /^You stopped the check/)

  await page.click('#retry')
  assert.match((await settled(page)) ?? '', /^The check was stopped after 30 seconds/)

  await page.click('#retry')
  await page.waitForTimeout(1500)
  await enter(page, 'export const size: number = "3"')
  assert.equal(await settled(page), '1 error')
  await page.close()
})

test('it follows the colour scheme, and fits a narrow window', async () => {
  const { page } = await playground.visit('#puzzles', { colorScheme: 'dark', viewport: { width: 360, height: 720 } })
  const colours = () =>
    page.evaluate(() =>
      ['body', '.monaco-editor'].map(
        (part) => getComputedStyle(document.querySelector(part) as Element).backgroundColor,
      ),
    )
  assert.deepEqual(await colours(), ['rgb(23, 24, 27)', 'rgb(30, 30, 30)'])
  await page.emulateMedia({ colorScheme: 'light' })
  await page.waitForSelector('.monaco-editor.vs')
  assert.deepEqual(await colours(), ['rgb(246, 247, 249)', 'rgb(255, 255, 254)'])

  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360)
  assert.equal((await page.locator('#editor').boundingBox())?.width, 360)
  await page.close()
})
