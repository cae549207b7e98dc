import type { Dataset } from "../data/dataset.ts";
import { learn, type LearnRequest, type LearnSettings } from "../learners/learn.ts";
import type { LearnResult } from "../learners/result.ts";
import { ThreadHost } from "./thread-host.ts";

const host = new ThreadHost();

/** Core's `learn`, able to use `settings.threads`. */
export function learnWithThreads(
  dataset: Dataset,
  request: LearnRequest,
  settings: LearnSettings,
): LearnResult {
  return learn(dataset, request, settings, host);
}
