// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Registry {
    bytes32 public constant ADMIN_ROLE = keccak256("ADMIN_ROLE");
    address public immutable owner = msg.sender;

    event Registered(address indexed account, bytes32 id);

    function register(string calldata name) external {
        require(msg.sender == owner, "not the owner");
        emit Registered(msg.sender, keccak256(bytes(name)));
    }
}
