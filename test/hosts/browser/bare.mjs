if ("Buffer" in globalThis) throw new Error("This page must have no Buffer.");
