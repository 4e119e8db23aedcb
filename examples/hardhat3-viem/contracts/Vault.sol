// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

contract Vault {
    mapping(address => uint256) public balanceOf;

    event Deposited(address indexed owner, uint256 amount);
    event Withdrawn(address indexed owner, uint256 amount, uint256 fee);

    error TooLittle(uint256 held, uint256 wanted);

    function deposit() external payable {
        require(msg.value > 0, "nothing to deposit");
        balanceOf[msg.sender] += msg.value;
        emit Deposited(msg.sender, msg.value);
    }

    /// The vault keeps a fee of 0.3%.
    function withdraw(uint256 amount) external {
        if (amount > balanceOf[msg.sender]) revert TooLittle(balanceOf[msg.sender], amount);
        balanceOf[msg.sender] -= amount;
        uint256 fee = (amount * 3) / 1000;
        emit Withdrawn(msg.sender, amount, fee);
        (bool isSent, ) = msg.sender.call{value: amount - fee}("");
        require(isSent, "the payment failed");
    }
}
