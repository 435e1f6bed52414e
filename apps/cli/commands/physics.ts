import type { Command } from 'commander';
import type { LauncherProfile, MachineReport } from '#contracts';
import { machineReport, REFERENCE_PROFILE } from '#mechanics/arm';
import { type Air, airOf, fly, GATE_M, rounded, solve } from '#mechanics/flight';
import { numberBetween, readUserFile } from '../input.ts';
import { columns, print } from '../output.ts';

interface AirOptions {
  altitude: number;
  temperature: number;
  pressure?: number;
  headwind: number;
  crosswind: number;
}

const COMPUTED = 'Computed by a model that has not been checked against real clays.';

const withAirOptions = (command: Command): Command =>
  command
    .option('--altitude <m>', 'above sea level', numberBetween(-500, 5000), 0)
    .option('--temperature <c>', 'of the air', numberBetween(-60, 70), 15)
    .option('--pressure <hpa>', 'at the range; it replaces the altitude', numberBetween(400, 1100))
    .option('--headwind <mps>', 'negative for a tailwind', numberBetween(-30, 30), 0)
    .option('--crosswind <mps>', 'from the right; negative from the left', numberBetween(-30, 30), 0);

const airFrom = ({ altitude, temperature, pressure, headwind, crosswind }: AirOptions): Air =>
  airOf({
    altitudeM: altitude,
    temperatureC: temperature,
    pressureHpa: pressure,
    windMps: Math.hypot(headwind, crosswind),
    windFromDeg: (Math.atan2(crosswind, headwind) * 180) / Math.PI,
  });

function addFlightCommands(flight: Command): void {
  withAirOptions(
    flight
      .command('throw')
      .description('where a clay goes at a speed and an elevation')
      .requiredOption('--speed <mps>', 'at release', numberBetween(1, 100))
      .requiredOption('--elevation <deg>', 'above level', numberBetween(-30, 90)),
  ).action((options: AirOptions & { speed: number; elevation: number }, command: Command) => {
    const thrown = fly({ speedMps: options.speed, elevationDeg: options.elevation }, airFrom(options));
    const result = {
      heightM: rounded(thrown.heightM, 3),
      distanceM: rounded(thrown.distanceM, 3),
      flightS: rounded(thrown.flightS, 3),
      sidewaysM: rounded(thrown.landing[0], 3),
    };
    print(command, result, ({ heightM, distanceM, flightS }) => {
      if (distanceM === 0) return `The clay never rises above the pit's roof.\n${COMPUTED}`;
      const gate = distanceM < GATE_M ? 'Down before 10 m' : `${heightM.toFixed(2)} m high at 10 m`;
      return `${gate}; it carries ${distanceM.toFixed(1)} m in ${flightS.toFixed(1)} s.\n${COMPUTED}`;
    });
  });

  withAirOptions(
    flight
      .command('solve')
      .description('the speed and elevation that throw a target')
      .requiredOption('--height <m>', 'at 10 m', numberBetween(0, 1000))
      .requiredOption('--distance <m>', 'the carry', numberBetween(0, 10_000)),
  ).action((options: AirOptions & { height: number; distance: number }, command: Command) => {
    const launch = solve({ heightM: options.height, distanceM: options.distance }, airFrom(options));
    const result = {
      speedMps: rounded(launch.speedMps, 3),
      elevationDeg: rounded(launch.elevationDeg, 3),
      flightS: rounded(launch.flightS, 3),
    };
    print(
      command,
      result,
      ({ speedMps, elevationDeg, flightS }) =>
        `Throw at ${speedMps.toFixed(2)} m/s and ${elevationDeg.toFixed(1)}° of elevation; ` +
        `the flight takes ${flightS.toFixed(1)} s.\n${COMPUTED}`,
    );
  });
}

function reportInWords(name: string, report: MachineReport): string {
  const figures: [string, number | null, string][] = [
    ['Release after', report.releaseS, ' s'],
    ['Arm angle at release', report.releaseAngleDeg, '°'],
    ['Clay speed at release', report.releaseSpeedMps, ' m/s'],
    ['Peak spring torque', report.peakSpringTorqueNm, ' N·m'],
    ['Peak arm speed', report.peakArmSpeedRadS, ' rad/s'],
    ['Arm stops at', report.stopAngleDeg, '°'],
    ['Torque held there', report.holdingTorqueNm, ' N·m'],
    ['Cocking takes', report.cockingS, ' s'],
    ['Work to cock', report.cockingJ, ' J'],
    ['Peak cocking torque', report.peakRecockTorqueNm, ' N·m'],
    ['Motor power', report.motorPowerKw, ' kW'],
    ['Motor power for short duty', report.shortDutyPowerKw, ' kW'],
  ];
  const rows = figures.map(([label, value, unit]) => [label, value === null ? 'no data' : value + unit]);
  const reaction = report.clayReaction
    ? "The clay's reaction on the arm is included."
    : "The clay's reaction on the arm is left out, which overstates the speed; --clay-reaction includes it.";
  const title = `${name}, computed at tension ${report.tension}`;
  return [title, columns(rows), ...(report.clayReaction === null ? [] : [reaction])].join('\n\n');
}

async function profileIn(file: string): Promise<LauncherProfile> {
  const { readProfile } = await import('../../physics/profile-file.ts');
  return readProfile(await readUserFile(file, 2 ** 20));
}

export function addPhysicsCommands(program: Command): void {
  addFlightCommands(program.command('flight').description("compute a clay's flight"));

  program
    .command('machine')
    .description("compute a launcher's arm and drive")
    .command('report')
    .description('the throw, follow-through and cocking of one cycle')
    .option('--profile <file>', 'a launcher profile in YAML or JSON; the reference launcher if left out')
    .option('--tension <factor>', "on the profile's torque curve", numberBetween(0.2, 2), 1)
    .option('--clay-reaction', "let the clay's Coriolis force brake the arm")
    .action(async (options: { profile?: string; tension: number; clayReaction?: true }, command: Command) => {
      const profile = options.profile === undefined ? REFERENCE_PROFILE : await profileIn(options.profile);
      const arm = profile.arm && {
        ...profile.arm,
        clayReaction: options.clayReaction ?? profile.arm.clayReaction,
      };
      print(command, machineReport({ ...profile, arm }, options.tension), (report) =>
        reportInWords(profile.name, report),
      );
    });
}
