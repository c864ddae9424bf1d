'use client';

import { useEffect, useRef } from 'react';
import { LongTextField } from '@/app/_ui/form/fields';
import classes from '../../../tariffs.module.css';

/** Selects `line` and scrolls to it. */
export function SourceField({ label, line }: { label: string; line?: number }) {
  const around = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const field = around.current?.querySelector('textarea');
    if (!field || line === undefined) return;
    const lines = field.value.split('\n');
    const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
    field.focus();
    field.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    field.scrollTop = (field.scrollHeight * line) / lines.length - field.clientHeight / 2;
  }, [line]);
  return (
    <div ref={around}>
      <LongTextField
        name="source"
        label={label}
        rows={28}
        wrap="off"
        spellCheck={false}
        classNames={{ input: classes.source }}
      />
    </div>
  );
}
