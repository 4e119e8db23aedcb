import "eth-matchers/jest/register";
