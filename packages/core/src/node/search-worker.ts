// By the package's name, so that the bundle gives a worker the precompiled core too.
import { serveJobs } from "@bnlab/core/node";

serveJobs();
