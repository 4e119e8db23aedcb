// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// Runs a list of calls and creations, and goes on when one of them fails.
contract Calls {
    enum Kind {
        Call,
        StaticCall,
        DelegateCall,
        CallCode,
        Create,
        Create2
    }

    struct Step {
        Kind kind;
        address to;
        uint256 value;
        uint256 gas;
        bytes data;
    }

    struct Order {
        address maker;
        uint256[] ids;
    }

    mapping(uint256 => uint256) private slots;

    error Short(uint256 has, uint256 needs);

    receive() external payable {}

    /// In assembly, because each opcode that runs makes the tests slower on a node without callTracer.
    function run(Step[] calldata steps) public payable {
        assembly {
            let start := mload(0x40)
            for { let index := 0 } lt(index, steps.length) { index := add(index, 1) } {
                let step := add(steps.offset, calldataload(add(steps.offset, shl(5, index))))
                let size := calldataload(add(step, 160))
                calldatacopy(start, add(step, 192), size)
                let to := calldataload(add(step, 32))
                let value := calldataload(add(step, 64))
                let limit := calldataload(add(step, 96))
                switch calldataload(step)
                case 0 { pop(call(limit, to, value, start, size, 0, 0)) }
                case 1 { pop(staticcall(limit, to, start, size, 0, 0)) }
                case 2 { pop(delegatecall(limit, to, start, size, 0, 0)) }
                case 3 { pop(callcode(limit, to, value, start, size, 0, 0)) }
                case 4 { pop(create(value, start, size)) }
                case 5 { pop(create2(value, start, size, 7)) }
            }
        }
    }

    function runAndRevert(Step[] calldata steps, bytes memory data) external payable {
        run(steps);
        assembly { revert(add(data, 32), mload(data)) }
    }

    function double(uint256 n) external pure returns (uint256) {
        return 2 * n;
    }

    function store(uint256 n) external payable returns (uint256) {
        return slots[n] = n + 1;
    }

    function store(uint256 n, string calldata note) external returns (string memory) {
        slots[n] = 1;
        return note;
    }

    function split(uint256 n) external returns (uint256 half, bool, address caller) {
        slots[n] = 1;
        return (n / 2, n % 2 == 1, msg.sender);
    }

    function place(uint256[] calldata ids) external returns (Order memory) {
        slots[ids.length] = 1;
        return Order(msg.sender, ids);
    }

    function hash(bytes calldata data) external view returns (bytes32, bytes32, address) {
        return (sha256(data), ripemd160(data), ecrecover(0, 0, 0, 0));
    }

    function refuse() external pure {
        revert Short(1, 5);
    }

    function burnGas() external {
        for (uint256 slot = 1 << 128; ; slot++) slots[slot] = 1;
    }

    /// Makes this many calls of `store`, each of which fills a new slot.
    function spread(uint256 first, uint256 count) external {
        for (uint256 index; index < count; index++) this.store(first + index);
    }

    /// Takes many cheap steps with this much memory in use, and then makes one call.
    function spin(uint256 rounds, uint256 size) external returns (uint256) {
        bytes memory held = new bytes(size);
        for (uint256 index; index < rounds; index++) {}
        return this.store(held.length);
    }
}

contract Proxy {
    address private immutable implementation;

    constructor(address to) {
        implementation = to;
    }

    fallback(bytes calldata input) external payable returns (bytes memory) {
        (bool done, bytes memory output) = implementation.delegatecall(input);
        if (done) return output;
        assembly { revert(add(output, 32), mload(output)) }
    }
}

library Sums {
    function add(uint256 left, uint256 right) external pure returns (uint256) {
        return left + right;
    }
}

contract Adder {
    function add(uint256 left, uint256 right) external payable returns (uint256) {
        return Sums.add(left, right);
    }
}
