'use client';

export { Fault as default } from '@/app/_frame/fault';
