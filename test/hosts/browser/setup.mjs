import "eth-matchers/vitest/register";
