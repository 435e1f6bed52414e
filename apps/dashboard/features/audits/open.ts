import { useLocation } from 'wouter';
import { useRangePath } from '../../kit/index.ts';

/** Goes to the page of an audit that has just been made. */
export function useOpenAudit(): (audit: { id: string }) => void {
  const to = useRangePath();
  const [, navigate] = useLocation();
  return ({ id }) => navigate(to(`audits/${id}`));
}
