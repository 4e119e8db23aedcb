// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Bank {
    struct Order {
        address maker;
        uint256[] ids;
        string note;
    }

    mapping(address => uint256) private shares;
    uint256 private scale = 1;
    uint256 public touches;

    event Opened(address owner);
    event Transfer(address indexed from, address indexed to, uint256 value);
    event Hashed(string indexed text, bytes indexed code, int8[2][] indexed grid);
    event Placed(Order indexed key, Order order);
    event Quiet(address indexed who, uint256 n) anonymous;

    error Short(uint256 has, uint256 needs);

    constructor(bool refuse) {
        if (refuse) revert Short(0, 1);
        shares[msg.sender] = 1e9;
        emit Opened(msg.sender);
    }

    function balanceOf(address who) external view returns (uint256) {
        return shares[who] * scale;
    }

    /// One more than is logged is burnt, so the event does not tell the sender's change.
    function transfer(address to, uint256 value) external {
        shares[msg.sender] -= value + 1;
        shares[to] += value;
        emit Transfer(msg.sender, to, value);
    }

    /// Keeps one wei, and passes the rest on.
    function forward(address payable to) external payable {
        (bool sent,) = to.call{value: msg.value - 1}("");
        require(sent);
    }

    /// Its only change is a slot that becomes zero, which a state diff writes as nothing.
    function burnAll() external {
        shares[msg.sender] = 0;
    }

    /// Fails only in the block of this number, so a replay on the block before does not.
    function failIn(uint256 number) external {
        touches++;
        if (block.number == number) revert Short(number, touches);
    }

    function hashed(string calldata text, bytes calldata code, int8[2][] calldata grid) external {
        emit Hashed(text, code, grid);
        emit Quiet(msg.sender, grid.length);
    }

    function place(Order calldata order) external {
        emit Placed(order, order);
    }

    /// Calls `fail` with this much gas, and reverts with no reason if that fails, as a proxy does.
    function relay(uint8 how, uint256 gas) external {
        (bool done,) = address(this).call{gas: gas}(abi.encodeCall(this.fail, how));
        require(done);
    }

    /// Sends more ether than it has, and reverts with no reason. Before that, it may catch a call that runs out of gas.
    function overpay(bool afterHalt) external {
        if (afterHalt) try this.fail{gas: 2300}(5) {} catch {}
        (bool sent,) = msg.sender.call{value: address(this).balance + 1}("");
        require(sent);
    }

    /// Writes inside a static call, and reverts with no reason.
    function peek() external view {
        (bool done,) = address(this).staticcall(abi.encodeCall(this.fail, 0));
        require(done);
    }

    function rebase(uint256 to) external {
        scale = to;
    }

    function fail(uint8 how) external returns (uint256) {
        touches++;
        if (how == 1) revert("not allowed");
        if (how == 2) revert Short(1, 5);
        if (how == 3) return how / (how - 3);
        if (how == 4) revert();
        if (how == 5) for (uint256 slot = 1 << 128; ; slot++) assembly { sstore(slot, 1) }
        if (how == 6) assembly { invalid() }
        if (how == 7) revert("out of gas");
        return 7;
    }
}
