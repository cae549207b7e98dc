export { productPath, productVersion } from "./product-root.ts";
export { learnWithThreads } from "./learn.ts";
export { serveJobs } from "./serve.ts";
