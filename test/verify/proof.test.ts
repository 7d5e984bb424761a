// One browser serves both sets of cases.
import { editCases } from "./edits.cases.js";
import { startHarness } from "../rules/harness.js";
import { oracleCases } from "./oracle.cases.js";

const harness = await startHarness();

editCases(harness);
oracleCases(harness);
