import { expect, test } from 'vitest';
import { entryPointsIn, findEntryPoints } from '@/test/entry-points';

const entryPoints = findEntryPoints();

test('every page, route and server action goes through its wrapper', () => {
  expect(new Set(entryPoints.map(({ kind }) => kind))).toEqual(new Set(['page', 'route', 'api', 'action']));
  expect(entryPoints.filter(({ access }) => access === null)).toEqual([]);
});

test('only these need no sign-in', () => {
  const open = entryPoints.filter(({ access }) => access === 'public').map(({ file, name }) => `${file} ${name}`);
  expect(open).toEqual([
    '(entrance)/_password/actions.ts choosePassword',
    '(entrance)/invitation/[token]/page.tsx default',
    '(entrance)/reset/[token]/page.tsx default',
    '(entrance)/reset/actions.ts askForLink',
    '(entrance)/reset/page.tsx default',
    '(entrance)/setup/[token]/actions.ts setUp',
    '(entrance)/setup/[token]/page.tsx default',
    '(entrance)/sign-in/actions.ts enterPassword',
    '(entrance)/sign-in/actions.ts enterCode',
    '(entrance)/sign-in/code/page.tsx default',
    '(entrance)/sign-in/page.tsx default',
    '_frame/actions.ts switchLanguage',
    '_frame/actions.ts signOut',
    'api/v1/[...unknown]/route.ts GET',
    'api/v1/[...unknown]/route.ts POST',
    'api/v1/openapi.json/route.ts GET',
  ]);
});

test.each([
  ['a/page.tsx', 'export default function Page() { return null; }'],
  ['a/page.tsx', "export { default } from './other';"],
  ['a/route.ts', 'export const GET = () => new Response();'],
  ['a/route.ts', "export const GET = guardedApi('switch', run);"],
  ['api/v1/a/route.ts', "export const GET = guardedRoute('office.view', run);"],
  ['a/actions.ts', "'use server';\nexport async function save() {}"],
  ['a/actions.ts', "'use server';\nexport const save = guardedPage('public', run);"],
  ['a/button.tsx', "async function save() {\n  'use server';\n}"],
])('finds what has no wrapper in %s: %s', (file, source) => {
  expect(entryPointsIn(file, source)).toMatchObject([{ access: null }]);
});
