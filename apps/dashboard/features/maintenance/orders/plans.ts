import type { ServicePlan } from '#contracts';
import { useQuery, useRange } from '../../../kit/index.ts';

/** The parts that a machine has, with their prices; none without a machine, and undefined until they are read. */
export function usePlansOf(machine: string | null): ServicePlan[] | undefined {
  const range = useRange().id;
  const profile = useQuery('getMachine', machine ? { range, machine } : null).data?.profile;
  const plans = useQuery('listPlans', { range }).data?.items;
  if (!machine) return [];
  return profile === undefined ? undefined : plans?.filter((plan) => plan.profile === profile);
}
