'use client';

import { Button, type ButtonProps } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import classes from './kit.module.css';
import { LoadingBar } from './loading-bar';

function WhileLoading() {
  return useLinkStatus().pending && <LoadingBar />;
}

/** It does not prefetch: every page is made afresh, and a table has a hundred links. */
export function Link({ children, ...props }: ComponentProps<typeof NextLink>) {
  return (
    <NextLink className={classes.link} prefetch={false} {...props}>
      {children}
      <WhileLoading />
    </NextLink>
  );
}

type ButtonLinkProps = ButtonProps & { href: string; children: ReactNode };

export function ButtonLink(props: ButtonLinkProps) {
  return <Button component={Link} {...props} />;
}

export function DownloadButton(props: ButtonLinkProps) {
  return <Button component="a" leftSection={<IconDownload size={16} aria-hidden />} {...props} />;
}

/** For a file that takes minutes to make. It is no link, so that nothing follows it unasked. */
export function SlowDownloadButton({ href, children }: { href: string; children: ReactNode }) {
  return (
    <form action={href}>
      <Button type="submit" variant="default" leftSection={<IconDownload size={16} aria-hidden />}>
        {children}
      </Button>
    </form>
  );
}

export function DownloadLink(props: ComponentProps<'a'>) {
  return <a className={classes.link} {...props} />;
}
