#!/usr/bin/env node
// `npx starshape`.

import { check } from './check.js'

await check('npx starshape', process.cwd())
