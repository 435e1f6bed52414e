import { setTimeout as sleep } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { until } from '../tests/support/process.ts';
import { pushProbe } from './probes.ts';
import { percentile, residentMb, withRig } from './rig.ts';

const DASHBOARDS = 200;
const PUSHES = 1000;

/** Times each change until the last of 199 dashboards has it: while the 200th reads, and while it does not. */
export const benchDashboards = () =>
  withRig(async (rig) => {
    const gateway = await rig.startApart();
    const [range] = await rig.createRanges('range', 1);
    const probe = await pushProbe(rig, rig.login.url, range, DASHBOARDS - 1);
    const slow = io(rig.login.url, {
      auth: { range, token: rig.login.token },
      transports: ['websocket'],
      forceNew: true,
    });
    await until('the last dashboard', () => slow.connected);
    const measure = async () => {
      const times = [];
      for (let push = 0; push < PUSHES; push++) times.push(await sleep(2).then(() => probe.push()));
      return { p99: percentile(times, 0.99), mb: residentMb(gateway.process.pid) };
    };
    try {
      await measure();
      const healthy = await measure();
      // It stops reading, and goes on answering pings, so that only the limit on its buffer can close it.
      const { ws } = slow.io.engine.transport;
      ws.pause();
      const pongs = setInterval(() => ws.send('3'), 1000);
      const stalled = await measure().finally(() => clearInterval(pongs));
      ws.terminate();
      return {
        stalledVsHealthyDashboards: stalled.p99 / healthy.p99,
        healthyDashboardsP99Ms: healthy.p99,
        stalledDashboardsP99Ms: stalled.p99,
        gatewayHealthyMb: healthy.mb,
        gatewayStalledMb: stalled.mb,
      };
    } finally {
      slow.close();
      probe.close();
    }
  });
