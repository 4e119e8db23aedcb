import { expect } from "bun:test";
import { ethMatchers } from "../jest";

expect.extend(ethMatchers);
