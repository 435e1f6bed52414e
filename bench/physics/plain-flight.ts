import type { Air, Launch } from '#mechanics/flight';

type Vector = [number, number, number];

const RADIANS = Math.PI / 180;
const AREA_M2 = Math.PI * 0.055 ** 2;
const MOMENTS: [number, number][] = [
  [-90, 0],
  [-10, -0.038],
  [0, -0.006],
  [9, 0],
  [15, 0.022],
  [20, 0.044],
  [30, 0.11],
  [90, 0],
];

const scaled = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
const sum = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (a: Vector): Vector => scaled(a, 1 / Math.sqrt(dot(a, a)));
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function moment(attackDeg: number): number {
  const above = MOMENTS.findIndex(([deg]) => deg > attackDeg);
  const [[x0, y0], [x1, y1]] = [MOMENTS[above - 1] ?? [0, 0], MOMENTS[above] ?? [1, 0]];
  return y0 + ((y1 - y0) * (attackDeg - x0)) / (x1 - x0);
}

function liftAndDrag(attackDeg: number): [number, number] {
  const stallDeg = Math.min(30, Math.max(-10, attackDeg));
  const lift = 0.21 + 2.84 * stallDeg * RADIANS;
  const drag = 0.141 + 0.3 * lift ** 2;
  if (stallDeg === attackDeg) return [lift, drag];
  const turned = (a: number, b: number, deg: number): [number, number] => [
    a * Math.cos(deg * RADIANS) + b * Math.sin(deg * RADIANS),
    b * Math.cos(deg * RADIANS) - a * Math.sin(deg * RADIANS),
  ];
  const [normal, axial] = turned(lift, drag, stallDeg);
  const share = (attackDeg - stallDeg) / (90 * Math.sign(attackDeg) - stallDeg);
  return turned(normal + (1.17 * Math.sign(attackDeg) - normal) * share, axial * (1 - share), -attackDeg);
}

/** The same equations written apart, with vectors and a fixed midpoint step of 1 ms. It returns the landing. */
export function plainFlight({ speedMps, elevationDeg, angleDeg = 0 }: Launch, air: Air): Vector {
  const step = 0.001;
  const bearing = (deg: number): Vector => [Math.sin(deg * RADIANS), Math.cos(deg * RADIANS), 0];
  const ahead = sum(scaled(bearing(angleDeg), Math.cos(elevationDeg * RADIANS)), [
    0,
    0,
    Math.sin(elevationDeg * RADIANS),
  ]);
  const momentum = (2.57e-4 * 0.4 * speedMps) / 0.055;
  const against = scaled(bearing(air.windFromDeg), air.windMps);
  const rates = (velocity: Vector, axis: Vector): [Vector, Vector] => {
    const flow = sum(velocity, against);
    const [forward, side] = [unit(flow), unit(cross(flow, axis))];
    const attackDeg = -Math.asin(dot(forward, unit(axis))) / RADIANS;
    const [lift, drag] = liftAndDrag(attackDeg);
    const load = 0.5 * air.densityKgM3 * dot(flow, flow) * AREA_M2;
    const force = scaled(sum(scaled(cross(side, forward), lift), scaled(forward, -drag)), load);
    return [
      sum(scaled(force, 1 / 0.105), [0, 0, -9.80665]),
      scaled(side, (load * 0.11 * moment(attackDeg)) / momentum),
    ];
  };

  let [place, velocity, axis]: [Vector, Vector, Vector] = [
    [0, -0.5, -0.5],
    scaled(ahead, speedMps),
    cross(bearing(angleDeg + 90), ahead),
  ];
  while (place[2] > 0 || velocity[2] > 0) {
    const first = rates(velocity, axis);
    const halfway = sum(velocity, scaled(first[0], step / 2));
    const second = rates(halfway, sum(axis, scaled(first[1], step / 2)));
    place = sum(place, scaled(halfway, step));
    velocity = sum(velocity, scaled(second[0], step));
    axis = sum(axis, scaled(second[1], step));
  }
  return sum(place, scaled(velocity, -place[2] / velocity[2]));
}
