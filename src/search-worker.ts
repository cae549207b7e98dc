// What a worker thread of `learn` runs. It lies outside core so that it too gets core precompiled.
import { serveJobs } from "@bnlab/core/node";

serveJobs();
