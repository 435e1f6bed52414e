import type * as Contracts from '#contracts';

/** Written in by vite.config.ts when the dashboard is built. */
declare const CONTRACTS: { http: Record<Contracts.RouteName, Contracts.Route['http']> } & Pick<
  typeof Contracts,
  'GRANTS' | 'ROLES' | 'DEVICE_KINDS' | 'MAX_UPLOAD_BYTES'
>;

export const { http, GRANTS, ROLES, DEVICE_KINDS, MAX_UPLOAD_BYTES } = CONTRACTS;
