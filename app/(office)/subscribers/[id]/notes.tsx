import { Group, Text } from '@mantine/core';
import { Pagination } from '@/app/_ui/filters/pagination';
import { readFilters } from '@/app/_ui/filters/read-filters';
import { ActionButton } from '@/app/_ui/form/action-button';
import { DialogForm } from '@/app/_ui/form/dialog-form';
import { CheckboxField, LongTextField } from '@/app/_ui/form/fields';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import { Notice } from '@/app/_ui/status';
import { TypedText } from '@/app/_ui/typed-text';
import { Instant } from '@/app/_ui/values';
import { can } from '@/lib/auth/permissions';
import type { Note } from '@/lib/db/generated/client';
import { listNotes } from '@/lib/subscribers/notes';
import { deleteNote, saveNote, setNotePinned } from '../actions';
import type { SectionProps } from './section-props';
import { readNotes } from './shared-reads';

const LATEST = 2;
const QUIET = { size: 'compact-xs', variant: 'subtle' };

function AddNote({ visit: { t, user }, subscriber }: SectionProps) {
  if (!can(user, 'subscribers.edit')) return null;
  return (
    <DialogForm
      label={t('subscribers.notes.add')}
      button={{ size: 'xs' }}
      action={saveNote}
      fixed={{ subscriberId: subscriber.id }}
      submit={t('ui.form.save')}
    >
      <LongTextField name="text" label={t('subscribers.notes.text')} data-autofocus />
      <CheckboxField name="pinned" label={t('subscribers.notes.pinToTop')} />
    </DialogForm>
  );
}

function SignedNote({ note }: { note: Note }) {
  return (
    <div>
      <TypedText>{note.text}</TypedText>
      <Text size="xs" c="dimmed">
        {note.author} · <Instant value={note.createdAt} />
      </Text>
    </div>
  );
}

export async function PinnedNotes({ visit: { db }, subscriber }: SectionProps) {
  const rows = await readNotes(db, subscriber.id);
  return rows
    .filter(({ pinned }) => pinned)
    .map(({ id, text }) => (
      <Notice key={id} tone="info">
        <TypedText>{text}</TypedText>
      </Notice>
    ));
}

export async function LatestNotes(props: SectionProps) {
  const { visit, subscriber } = props;
  const rows = await readNotes(visit.db, subscriber.id);
  const latest = rows.filter(({ pinned }) => !pinned).slice(0, LATEST);
  return (
    <Section title={visit.t('subscribers.notes.title')} actions={<AddNote {...props} />}>
      {latest.map((note) => (
        <SignedNote key={note.id} note={note} />
      ))}
      {rows.length > latest.length && (
        <Link href={`/subscribers/${subscriber.id}?tab=care`}>{visit.t('subscribers.notes.all')}</Link>
      )}
    </Section>
  );
}

export async function Notes(props: SectionProps) {
  const { db, t, user, query } = props.visit;
  const notes = await listNotes(db, props.subscriber.id, readFilters(query, {}).page);
  return (
    <Section title={t('subscribers.notes.title')} actions={<AddNote {...props} />}>
      {notes.rows.length === 0 && <Text c="dimmed">{t('subscribers.notes.none')}</Text>}
      {notes.rows.map((note) => (
        <Group key={note.id} justify="space-between" align="flex-start" wrap="nowrap">
          <SignedNote note={note} />
          {can(user, 'subscribers.edit') && (
            <Group gap={4} wrap="nowrap" flex="none">
              <ActionButton action={setNotePinned} fixed={{ noteId: note.id, pinned: !note.pinned }} {...QUIET}>
                {t(note.pinned ? 'subscribers.notes.unpin' : 'subscribers.notes.pin')}
              </ActionButton>
              <DialogForm
                label={t('subscribers.notes.remove')}
                title={t('subscribers.notes.removeTitle')}
                button={QUIET}
                action={deleteNote}
                fixed={{ noteId: note.id }}
                submit={t('subscribers.notes.remove')}
                danger
              >
                <SignedNote note={note} />
              </DialogForm>
            </Group>
          )}
        </Group>
      ))}
      <Pagination of={notes} query={query} />
    </Section>
  );
}
