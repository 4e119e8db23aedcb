// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// Ends in every way that a transaction can, logs every kind of argument, and is a small token.
contract Probe {
    struct Pair {
        uint256 id;
        address who;
    }

    string public symbol = "PRB";
    mapping(address => uint256) public balanceOf;

    event Paid(address indexed from, uint256 amount);
    event Done();
    event Never(uint256 n);
    event Values(int256 delta, bool flag, string text, bytes data, bytes32 id);
    event Nested(Pair pair, uint256[] sizes);
    event Hashed(string indexed text, bytes indexed data);
    event HashedPair(Pair indexed pair);
    event Over(uint256 n);
    event Over(address who);
    event Tagged(bytes32 indexed tag);
    event Quiet(uint256 n) anonymous;

    error Short(uint256 has, address who);
    error Rejected(Pair pair);
    error Paused();

    constructor() {
        balanceOf[msg.sender] = 1e24;
        emit Done();
    }

    receive() external payable {}

    function pay(address to) external payable {
        balanceOf[msg.sender] -= 5;
        balanceOf[to] += 5;
        emit Paid(msg.sender, msg.value);
        emit Done();
    }

    function log(string calldata text, bytes calldata data) external {
        uint256[] memory sizes = new uint256[](2);
        sizes[1] = 3;
        emit Values(-7, true, text, data, bytes32(uint256(10)));
        emit Nested(Pair(1, msg.sender), sizes);
        emit Hashed(text, data);
        emit HashedPair(Pair(1, msg.sender));
        emit Over(1);
        emit Over(msg.sender);
        emit Paid(msg.sender, 1);
        emit Paid(address(this), 2);
        emit Tagged(Never.selector);
        emit Quiet(1);
    }

    function failWithReason() external {
        revert("too late");
    }

    function failWithError() external {
        revert Short(1, msg.sender);
    }

    function failWithStruct() external {
        revert Rejected(Pair(1, msg.sender));
    }

    function failWithPanic(uint256 zero) external returns (uint256) {
        return 1 / zero;
    }

    function failWithData(bytes memory data) external {
        assembly {
            revert(add(data, 32), mload(data))
        }
    }

    function failWithInvalidOpcode() external {
        assembly {
            invalid()
        }
    }

    function burnGas() external {
        for (uint256 i = 1; ; i++) balanceOf[address(uint160(i))] = i;
    }

    /// Passes a failure on as a proxy does.
    function forward(bytes calldata data) external {
        (bool ok, bytes memory result) = address(this).delegatecall(data);
        assembly {
            if iszero(ok) {
                revert(add(result, 32), mload(result))
            }
        }
    }

    function id() external pure returns (bytes32) {
        return keccak256("id");
    }

    function word() external pure returns (bytes32) {
        return "word";
    }

    function ids() external pure returns (bytes32[2] memory) {
        return [keccak256("a"), keccak256("b")];
    }
}

/// Shows a balance only to its holder.
contract Private {
    mapping(address => uint256) private held;

    function balanceOf(address who) external view returns (uint256) {
        return msg.sender == who ? held[who] : 0;
    }

    function give(address to) external {
        held[to] += 5;
    }
}

/// Every balance grows with time.
contract Accruing {
    mapping(address => uint256) private sent;

    function balanceOf(address who) external view returns (uint256) {
        return block.timestamp - sent[who];
    }

    function spend() external {
        sent[msg.sender] += 1;
    }
}
