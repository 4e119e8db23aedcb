// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Bell {
    event Opened(address indexed holder);

    function ring(address holder) external {
        emit Opened(holder);
    }
}

contract Bank {
    struct Account {
        address holder;
        uint256 balance;
        bool isFrozen;
    }

    address public immutable owner = msg.sender;
    Bell private immutable bell = new Bell();
    address[] private all;
    mapping(address => Account) public accounts;

    /// Never emitted: the bell emits its own.
    event Opened(address indexed holder);

    /// Keeps a fee of one in a thousand.
    function open(address holder) external payable {
        accounts[holder] = Account(holder, msg.value - msg.value / 1000, false);
        all.push(holder);
        bell.ring(holder);
    }

    function pay(address to, uint256 amount) external {
        accounts[msg.sender].balance -= amount;
        accounts[to].balance += amount;
    }

    function balanceOf(address holder) external view returns (uint256) {
        return accounts[holder].balance;
    }

    function holders() external view returns (address[] memory) {
        return all;
    }

    function count() external view returns (uint256) {
        return all.length;
    }

    function idOf(address holder) external pure returns (bytes32) {
        return keccak256(abi.encode(holder));
    }
}
