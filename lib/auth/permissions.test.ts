import { expect, test } from 'vitest';
import { Role } from '@/lib/db/generated/enums';
import { can, type Permission } from './permissions';

test.each<[Permission, Role[]]>([
  ['office.view', ['administrator', 'agent', 'billing', 'read_only']],
  ['documents.issue', ['administrator', 'billing']],
  ['tariffs.edit', ['administrator', 'billing']],
  ['contracts.edit', ['administrator', 'agent']],
  ['files.upload', ['administrator', 'agent', 'billing']],
  ['users.manage', ['administrator']],
  ['portal.invite', ['administrator', 'agent']],
  ['portal.use', ['subscriber']],
])('%s is for %j alone', (permission, roles) => {
  expect(Object.values(Role).filter((role) => can({ role }, permission))).toEqual(roles);
});
