// Tables of six unrelated variables, whose rows depend on each other in ordinary ways.
import { createRandom, randomNormal, range, type Dataset } from "@bnlab/core";
import { bnlab } from "../measure.ts";

const NAMES = [..."abcdef"];

interface Moment {
  readonly step: number;
  readonly last: number;
  /** A standard normal number for the variable, and another for the variable and the subject. */
  readonly trait: number;
  readonly level: number;
  readonly noise: number;
}

interface Kind {
  readonly value: (moment: Moment) => number | string;
  readonly subjects?: number;
  readonly steps?: number;
  readonly isUnordered?: boolean;
}

const WEEK = [0, 1, 1, 0, 0, -1, -2];
const clustered = ({ level, noise }: Moment): number => 2 * level + noise;

export const KINDS: Record<string, Kind> = {
  persistent: { value: ({ last, noise }) => 0.9 * last + noise },
  "random walks": { value: ({ last, noise }) => last + noise },
  "walks with drift": { value: ({ last, noise }) => last + 0.3 + noise },
  "geometric walks": { value: ({ last, noise }) => (last || 100) * Math.exp(0.002 + 0.03 * noise) },
  "linear trends": {
    value: ({ step, last, trait, noise }) => 0.5 * last + (0.02 + 0.005 * trait) * step + noise,
  },
  "exponential trends": {
    value: ({ step, trait, noise }) => Math.exp(step / (150 + 20 * trait)) * (10 + noise),
  },
  "S-shaped trends": {
    value: ({ step, trait, noise }) => 10 / (1 + Math.exp((250 + 50 * trait - step) / 30)) + noise,
  },
  "a common level shift": { value: ({ step, noise }) => (step < 250 ? 0 : 4) + noise },
  "weekly and yearly seasons": {
    value: ({ step, last, trait, noise }) =>
      0.5 * last + 2 * trait * WEEK[step % 7] + 2 * Math.sin(step / 58.1 + trait) + noise,
  },
  "growing seasons": {
    value: ({ step, trait, noise }) =>
      (50 + step / 5) * (1 + 0.4 * Math.sin((step * Math.PI) / 6 + trait)) * Math.exp(noise / 20),
  },
  "categorical, with trend and season": {
    value: ({ step, noise }) => (step / 200 + WEEK[step % 7] + noise > 1 ? "yes" : "no"),
  },
  "200 subjects of 5 rows": { value: clustered, subjects: 200, steps: 5, isUnordered: true },
  "20 subjects of 50 rows": { value: clustered, subjects: 20, steps: 50, isUnordered: true },
  "skewed, 50 subjects of 20 rows": {
    value: (moment) => Math.exp(clustered(moment) / 2),
    subjects: 50,
    steps: 20,
    isUnordered: true,
  },
  "categorical, 50 subjects of 20 rows": {
    value: (moment) => (clustered(moment) > 0 ? "yes" : "no"),
    subjects: 50,
    steps: 20,
    isUnordered: true,
  },
  "50 subjects of 20 steps": {
    value: (moment) => 0.3 * moment.last + clustered(moment),
    subjects: 50,
    steps: 20,
  },
};

export function tableOf(name: string, sample: number): Dataset {
  const { value, subjects = 1, steps = 500, isUnordered } = KINDS[name];
  const random = createRandom(name, sample);
  const normals = (): number[] => NAMES.map(() => randomNormal(random));
  const traits = normals();
  const rows = range(subjects).flatMap((subject) => {
    const levels = normals();
    let cells: (number | string)[] = NAMES.map(() => 0);
    return range(steps).map((step) => {
      cells = normals().map((noise, at) =>
        value({ step, last: Number(cells[at]), trait: traits[at], level: levels[at], noise }),
      );
      return [step, subject, ...cells];
    });
  });
  const dataset = bnlab.datasetFromRows(["step", "subject", ...NAMES], rows, {
    time: "step",
    subject: "subject",
  });
  return {
    ...dataset,
    ...(isUnordered && { time: undefined }),
    ...(subjects === 1 && { subject: undefined }),
  };
}
