// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

library Fees {
    function half(uint256 amount) external pure returns (uint256) {
        return amount / 2;
    }
}

contract Till {
    function fee(uint256 amount) external pure returns (uint256) {
        return Fees.half(amount);
    }
}

contract Vault {
    address public immutable owner = msg.sender;

    event Opened(address indexed by);
    event Closed();

    error NotOwner(address caller, address vault);

    function open() external {
        emit Opened(msg.sender);
    }

    function close() external view {
        revert NotOwner(msg.sender, address(this));
    }
}

contract Maker {
    Vault public made;

    event Made(address vault);

    function make() external {
        made = new Vault();
        made.open();
    }

    function close() external view {
        made.close();
    }
}

contract Forwarder {
    address private immutable implementation;

    constructor(address target) {
        implementation = target;
    }

    fallback() external {
        (bool ok, ) = implementation.delegatecall(msg.data);
        require(ok);
    }
}
