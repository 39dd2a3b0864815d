// A stand-in for rejection.ts that lets one demand pass, to show that only this demand rejects a forgery.
export const waiver = { reason: '' };

export async function waivable(load: () => Promise<typeof import('../../src/trusted/rejection.js')>) {
  const real = await load();
  const demand = (holds: boolean, rule: string, reason: string) =>
    real.demand(holds || reason === waiver.reason, rule, reason);
  return { ...real, demand };
}
