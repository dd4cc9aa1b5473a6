// The built playground in a real Chromium, served from a folder that is not the host's root.

import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { build, preview } from 'vite'
import { root } from '../../scripts/lib/project.js'

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const installed = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  )
  const found = process.env.CHROMIUM ?? installed.find(existsSync)
  if (!found) throw new Error('No Chromium is on the PATH. Install one, or set CHROMIUM to its program.')
  return found
}

export async function openPlayground() {
  const outDir = mkdtempSync(join(tmpdir(), 'starshape-'))
  const config = { root: join(root, 'playground'), logLevel: 'error', build: { outDir, emptyOutDir: true } } as const
  await build(config)
  const server = await preview({ ...config, base: '/some/folder/', preview: { host: '127.0.0.1', port: 0 } })
  const address = server.resolvedUrls?.local[0] ?? ''
  const browser = await chromium.launch({ executablePath: findChromium() })

  return {
    address,
    /** A page in a browser profile of its own. `faults` gathers its errors and its requests to other hosts. */
    async visit(hash = '', options: BrowserContextOptions = {}) {
      const page = await (await browser.newContext(options)).newPage()
      const faults: string[] = []
      page.setDefaultTimeout(90_000)
      page.on('pageerror', (error) => faults.push(error.message))
      await page.context().route(
        (url) => !url.href.startsWith(address),
        (route) => {
          faults.push(route.request().url())
          return route.abort()
        },
      )
      await page.goto(address + hash)
      await settled(page)
      return { page, faults }
    },
    async close() {
      await browser.close()
      await server.close()
      rmSync(outDir, { recursive: true })
    },
  }
}

/** Waits for the check to end, and gives its summary. */
export async function settled(page: Page) {
  await page.waitForSelector('body:not([data-state=busy])')
  return page.textContent('#status')
}

export async function enter(page: Page, text: string) {
  await page.click('#editor .view-lines')
  await page.keyboard.press('Control+A')
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', pasted)
    document.activeElement?.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }, text)
  await page.waitForSelector('body[data-state=busy]')
}

export const messages = (page: Page) => page.locator('#results .message').allTextContents()

/** The notes at the ends of the lines. The editor paints a moment after it is told, and cuts long ones into pieces. */
export async function lineNotes(page: Page) {
  await page.waitForSelector('.line-note')
  const text = (await page.locator('.line-note').allTextContents()).join('').replaceAll('\u00a0', ' ')
  return text.split('  ').filter(Boolean).sort()
}

export const chooseTab = (page: Page, name: string) => page.click(`.tabs label:has-text("${name}")`)
