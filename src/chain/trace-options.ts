// Options for a node's default tracer, which gives one step for each opcode. The less a step holds, the faster the trace.

export const WITH_STACK_AND_MEMORY = { disableStorage: true };
export const WITH_STACK = { ...WITH_STACK_AND_MEMORY, disableMemory: true };
/** Also sent along with a named tracer, because Ganache ignores that name and gives every step. */
export const WITHOUT_STACK = { ...WITH_STACK, disableStack: true };
export const CALL_TRACER = { ...WITHOUT_STACK, tracer: "callTracer" };
