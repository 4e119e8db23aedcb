// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Token {
    string public symbol = "TOK";
    mapping(address => uint256) public balanceOf;

    event Transfer(address indexed from, address indexed to, uint256 value);
    error Short(address who, uint256 needs);

    constructor() {
        balanceOf[msg.sender] = 1e30;
    }

    function transfer(address to, uint256 value) external payable {
        require(to != address(0), "no receiver");
        if (value > balanceOf[msg.sender]) revert Short(msg.sender, value);
        balanceOf[msg.sender] -= value;
        balanceOf[to] += value;
        emit Transfer(msg.sender, to, value);
    }

    /// Gives each account one token and one wei.
    function airdrop(address payable[] calldata accounts) external payable {
        balanceOf[msg.sender] -= accounts.length;
        for (uint256 index; index < accounts.length; index++) {
            balanceOf[accounts[index]]++;
            accounts[index].transfer(1);
        }
    }

    function split(uint256 parts) external {
        require(parts < 10);
        balanceOf[msg.sender] /= parts;
    }
}
