import type { IncomingMessage, ServerResponse } from 'node:http';
import { ERRORS } from '@/lib/api/api-error';
import { OPERATIONS } from '@/lib/api/operations';

const API = '/api/v1';
const READING = ['GET', 'HEAD'];

const API_PATHS = [...Object.values(OPERATIONS), { method: 'get', path: '/openapi.json' }].map(({ method, path }) => ({
  pattern: new RegExp(`^${API}${path.replace(/\{\w+\}/g, '[^/]+')}$`),
  methods: method === 'get' ? READING : [method.toUpperCase()],
}));

function allowedMethods({ headers }: IncomingMessage, path: string): string[] {
  // Next's own tools, in development.
  if (path.startsWith('/__nextjs')) return [...READING, 'POST'];
  if (!path.startsWith(`${API}/`)) return headers['next-action'] ? [...READING, 'POST'] : READING;
  const methods = API_PATHS.filter(({ pattern }) => pattern.test(path)).flatMap((each) => each.methods);
  return methods.length > 0 ? methods : [...READING, 'POST'];
}

/** Next would answer with an empty 405 that does not say what is allowed. Gives whether it answered. */
export function answerWrongMethod(request: IncomingMessage, response: ServerResponse, path: string): boolean {
  const allowed = allowedMethods(request, path);
  if (allowed.includes(request.method ?? '')) return false;
  const allow = allowed.join(', ');
  const message = `This address does not take ${request.method}. It takes: ${allow}.`;
  const [type, body] = path.startsWith(`${API}/`)
    ? ['application/json', JSON.stringify({ error: { code: 'wrong-method', message } })]
    : ['text/plain; charset=utf-8', `Ten adres nie przyjmuje metody ${request.method}. / ${message}\n`];
  response.writeHead(ERRORS['wrong-method'][0], { Allow: allow, 'Content-Type': type }).end(body);
  return true;
}
