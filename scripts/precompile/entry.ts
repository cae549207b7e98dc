export * as main from "@bnlab/core";
export * as node from "@bnlab/core/node";
