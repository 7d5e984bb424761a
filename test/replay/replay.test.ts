// One file, so that the cases share their browsers and recordings.
import { describe } from "vitest";
import { densityCases } from "./density.cases.js";
import { engineCases } from "./engines.cases.js";
import { exactCases } from "./exact.cases.js";
import { useHarness } from "./harness.js";

const harness = useHarness();

describe("exact replay", () => exactCases(harness, "chromium"));
describe("density", () => densityCases(harness));
describe("engines", () => engineCases(harness));
