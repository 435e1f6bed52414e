import { Refusal } from '#language';

export interface Check {
  name: string;
  status: 'ok' | 'warning' | 'failed';
  detail: string;
}
export type Finding = Omit<Check, 'name'>;

export const ok = (detail: string): Finding => ({ status: 'ok', detail });
export const warning = (detail: string): Finding => ({ status: 'warning', detail });
export const failed = (detail: string): Finding => ({ status: 'failed', detail });

/** Runs one check. Whatever it throws is its failure, so that the others still run. */
export async function check(name: string, look: () => Finding | Promise<Finding>): Promise<Check> {
  try {
    return { name, ...(await look()) };
  } catch (error) {
    const { message } = error as Error;
    return { name, ...failed(error instanceof Refusal ? message : `Could not be checked: ${message}`) };
  }
}
