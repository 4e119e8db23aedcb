// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Token {
    string public constant symbol = "GOLD";
    mapping(address => uint256) public balanceOf;

    error Short(address owner, uint256 has, uint256 needs);

    constructor() {
        balanceOf[msg.sender] = 1000;
    }

    function move(address from, address to, uint256 amount) public {
        if (balanceOf[from] < amount) revert Short(from, balanceOf[from], amount);
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
    }
}

contract Vault {
    Token private immutable token;
    uint256 private total;

    event Deposited(address indexed who, uint256 amount);

    error OverLimit(uint256 amount, uint256 limit);
    error Closed();

    constructor(Token token_) {
        token = token_;
    }

    function deposit(uint256 amount) external {
        require(amount > 0, "nothing to deposit");
        if (amount > 5000) revert OverLimit(amount, 5000);
        token.move(msg.sender, address(this), amount);
        emit Deposited(msg.sender, amount);
    }

    function withdraw(uint256 amount) external {
        total -= amount;
    }

    /// Keeps one wei.
    function tip(address to) external payable {
        (bool sent,) = to.call{value: msg.value - 1}("");
        require(sent);
    }
}
