import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { learn, LEARNERS, range } from "../src/index.ts";
import { claimItems, createJob } from "../src/node/jobs.ts";
import { ThreadHost } from "../src/node/thread-host.ts";
import { answer, casesFrom } from "./helpers.ts";

const ladder = (size, rows) =>
  casesFrom(
    range(size).map((at) => [at - 1, at - 4].filter((parent) => parent >= 0)),
    rows,
  );
const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Its main thread dawdles over each kind of task until the workers have had a share of it. */
class SlowHost extends ThreadHost {
  sharedTasks = new Set();

  hire(counter) {
    const team = super.hire(counter);
    if (counter.index.scratch.length === 1) return team;
    this.crew.call(counter.index.scratch.length);
    const [map, prepare] = [team.map.bind(team), team.prepare.bind(team)];
    let mine = 0;
    team.map = (task, settings, input, count) => {
      mine = 0;
      const outputs = map(task, settings, input, count);
      if (mine < count) this.sharedTasks.add(task.name);
      return outputs;
    };
    team.prepare = (task, settings) => {
      const run = prepare(task, settings);
      return (input, item) => {
        if (mine++ < 20 && !this.sharedTasks.has(task.name)) pause(30);
        return run(input, item);
      };
    };
    return team;
  }
}

describe("threads", () => {
  const host = new SlowHost();
  afterAll(() => host.clear());

  it.each(LEARNERS.map(({ name }) => name))("give %s the result of one thread", (algorithm) => {
    const dataset = ladder(30, 2000);
    host.sharedTasks.clear();
    const threaded = learn(dataset, { algorithm }, { threads: 3 }, host);
    expect(answer(threaded)).toEqual(answer(learn(dataset, { algorithm })));
    const indexing = ["arrange-cases", "index-variables"];
    expect([...host.sharedTasks].filter((name) => !indexing.includes(name))).not.toEqual([]);
  });

  it("carry nothing over from earlier runs of other sizes", () => {
    const run = fc.record({
      size: fc.integer({ min: 2, max: 25 }),
      rows: fc.integer({ min: 1, max: 4000 }),
      threads: fc.integer({ min: 1, max: 4 }),
      algorithm: fc.constantFrom("cb", "hc", "pc"),
    });
    fc.assert(
      fc.property(run, ({ size, rows, threads, algorithm }) => {
        const dataset = ladder(size, rows);
        const threaded = learn(dataset, { algorithm }, { threads }, host);
        expect(answer(threaded)).toEqual(answer(learn(dataset, { algorithm })));
      }),
      { numRuns: 60 },
    );
  });

  it("keep their memory for the next run, unless a job was left unfinished", () => {
    const dataset = ladder(10, 500);
    const keptAfter = (work) => {
      const before = host.allocate(2 ** 25, true);
      work();
      return host.allocate(1, true) === before;
    };
    expect(keptAfter(() => learn(dataset, {}, { threads: 2 }, host))).toBe(true);

    const failing = { name: "failing", prepare: () => () => expect.fail("broken") };
    const hire = (counter) => host.hire(counter).map(failing, null, null, 2);
    const broken = { allocate: host.allocate, hire, release: () => host.release() };
    expect(
      keptAfter(() => expect(() => learn(dataset, {}, { threads: 2 }, broken)).toThrow("broken")),
    ).toBe(false);
  });

  it("take their own items first, the heaviest first, and each item once", () => {
    const job = createJob({ weigh: (weights, item) => weights[item] }, null, [1, 5, 9, 7, 3], 5);
    const [first, second] = [0, 1].map((thread) => claimItems(job, thread, 2));
    expect(first.next().value).toBe(2);
    expect([...second]).toEqual([3, 1, 4, 0]);
    expect([...first]).toEqual([]);
  });
});
