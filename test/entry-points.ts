import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** A way into the server: a page, a route's method or a server action. */
export interface EntryPoint {
  kind: keyof typeof GUARDS;
  /** From `app/`. */
  file: string;
  name: string;
  /** The permission or scope that its wrapper names, or `public`. Null when it has no wrapper. */
  access: string | null;
}

const APP = fileURLToPath(new URL('../app', import.meta.url));
const GUARDS = { page: 'guardedPage', route: 'guardedRoute', api: 'guardedApi', action: 'guardedAction' };

type Export = { name: string; value?: ts.Expression };

function exportsOf(statement: ts.Statement): Export[] {
  if (ts.isExportAssignment(statement)) return [{ name: 'default', value: statement.expression }];
  if (ts.isExportDeclaration(statement)) return statement.isTypeOnly ? [] : [{ name: statement.getText() }];
  if (ts.isTypeAliasDeclaration(statement) || ts.isInterfaceDeclaration(statement)) return [];
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : [];
  if (!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) return [];
  if (!ts.isVariableStatement(statement)) return [{ name: statement.getText().split('(')[0] ?? '' }];
  return statement.declarationList.declarations.map((each) => ({ name: each.name.getText(), value: each.initializer }));
}

function accessOf(kind: EntryPoint['kind'], value: ts.Expression | undefined): string | null {
  if (!value || !ts.isCallExpression(value)) return null;
  if (value.expression.getText() === GUARDS[kind].replace('guarded', 'portal')) return 'portal.use';
  if (value.expression.getText() !== GUARDS[kind]) return null;
  const [access] = value.arguments;
  return access && ts.isStringLiteral(access) ? access.text : null;
}

function kindOf(file: string, source: string): EntryPoint['kind'] | null {
  if (/(^|\/)page\.[jt]sx?$/.test(file)) return 'page';
  if (/(^|\/)route\.[jt]sx?$/.test(file)) return file.startsWith('api/v1/') ? 'api' : 'route';
  return /^['"]use server['"]/m.test(source) ? 'action' : null;
}

export function entryPointsIn(file: string, source: string): EntryPoint[] {
  const inline: EntryPoint[] = /\{\s*['"]use server['"]/.test(source)
    ? [{ kind: 'action', file, name: 'inline', access: null }]
    : [];
  const kind = kindOf(file, source);
  if (!kind) return inline;
  const exported = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true).statements.flatMap(exportsOf);
  return [...inline, ...exported.map(({ name, value }) => ({ kind, file, name, access: accessOf(kind, value) }))];
}

/** Read from the source, so that a new one cannot be missed. */
export function findEntryPoints(): EntryPoint[] {
  return readdirSync(APP, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.[jt]sx?$/.test(file))
    .sort()
    .flatMap((file) => entryPointsIn(file.replaceAll(path.sep, '/'), readFileSync(path.join(APP, file), 'utf8')));
}

/** The address of a page or route, with `filler` for each of its parameters. */
export function addressOf({ file }: Pick<EntryPoint, 'file'>, filler: string): string {
  const folders = file.split('/').slice(0, -1);
  return `/${folders.filter((folder) => !folder.startsWith('(')).join('/')}`.replace(/\[[^/]+\]/g, filler);
}
