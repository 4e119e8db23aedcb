// An assertion outside any runner.
import { expect } from "chai";
import { pay, probe } from "./probe.mjs";

expect(pay()).to.emit(probe, "Done"); // forgotten
