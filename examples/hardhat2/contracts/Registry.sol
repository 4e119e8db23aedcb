// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Registry {
    bytes32 public constant ADMIN_ROLE = keccak256("ADMIN_ROLE");
    address public immutable owner = msg.sender;

    mapping(bytes32 => bool) public isTaken;

    event Registered(address indexed account, bytes32 id);
    error Taken(bytes32 id);

    function register(string calldata name) external {
        require(msg.sender == owner, "not the owner");
        bytes32 id = keccak256(bytes(name));
        if (isTaken[id]) revert Taken(id);
        isTaken[id] = true;
        emit Registered(msg.sender, id);
    }
}
