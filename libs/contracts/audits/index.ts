import { z } from 'zod';
import { layoutRoutes, LayoutVerdict } from './layout.ts';
import { throwAuditRoutes, ThrowVerdict } from './throws.ts';

export * from './layout.ts';
export * from './throws.ts';

export const auditFacts = {
  /** An audit of throws was made, or a followed round moved on. */
  ThrowsAudited: z.object({ id: z.string(), verdict: ThrowVerdict }),
  LayoutChecked: z.object({ verdict: LayoutVerdict }),
};

export const auditRoutes = { ...throwAuditRoutes, ...layoutRoutes };
