import { expect } from "vitest";
import { ethMatchers } from "../vitest";

expect.extend(ethMatchers);
