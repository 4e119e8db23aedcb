// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Ends in every way, and logs every kind of value.
contract Sample {
    struct Order {
        uint8 size;
        address owner;
        uint256[] prices;
    }

    event Paid(address indexed to, uint256 amount);
    event Never();
    event Values(uint48 small, int56 large, bool flag, bytes4 tag, bytes data, string text);
    event Ordered(Order order, uint16[2] pair);
    event Hashed(string indexed text, bytes indexed data, Order indexed order);
    event Unnamed(uint256, address);
    event Hidden(uint256 indexed id) anonymous;
    event Counted(uint256 number);
    event Shared(uint256 number);
    event Shared(uint256 number, uint256 other);
    event Twin(uint256 number);
    event Twin(string text);

    error Plain();
    error Short(address who, uint8 has, uint256 needs);
    error Refused(Order order);

    function pay(address to) external payable {
        (bool isSent, ) = to.call{value: msg.value}("");
        require(isSent);
        emit Paid(to, msg.value);
    }

    function payThrough(Sample other, address to) external payable {
        other.pay{value: msg.value}(to);
    }

    function logAll() external {
        emit Values(5, -6, true, 0xabcdef01, hex"abcd", "gold");
        emit Ordered(order(), [uint16(1), 2]);
        emit Hashed("gold", hex"abcd", order());
        emit Unnamed(7, msg.sender);
        emit Hidden(8);
        for (uint256 number = 1; number <= 3; number++) emit Counted(number);
        emit Shared(1, 2);
        emit Twin("gold");
    }

    function order() private view returns (Order memory made) {
        made = Order(3, msg.sender, new uint256[](1));
        made.prices[0] = 9;
    }

    function end(string calldata how) external returns (uint256) {
        emit Counted(0);
        return peek(how);
    }

    function peek(string calldata how) public view returns (uint256 result) {
        bytes32 key = keccak256(bytes(how));
        require(key != keccak256("a reason"), "too late");
        require(key != keccak256("a reason like a code"), "0x11");
        require(key != keccak256("an empty reason"), "");
        require(key != keccak256("no reason"));
        assert(key != keccak256("a failed assert"));
        if (key == keccak256("an overflow")) result -= 1;
        if (key == keccak256("a plain error")) revert Plain();
        if (key == keccak256("an error with arguments")) revert Short(msg.sender, 1, 2);
        if (key == keccak256("an error with a struct")) revert Refused(order());
        if (key == keccak256("an unknown error")) fail(hex"12345678");
        if (key == keccak256("an error with bytes after it")) fail(abi.encodePacked(short(), uint256(0)));
        if (key == keccak256("an error that is cut short")) fail(abi.encodePacked(Short.selector, uint256(0)));
        if (key == keccak256("an invalid opcode")) assembly { invalid() }
        if (key == keccak256("out of gas")) assembly { result := mload(0xffffffff) }
    }

    function short() private view returns (bytes memory) {
        return abi.encodeWithSelector(Short.selector, msg.sender, 1, 2);
    }

    function fail(bytes memory data) private pure {
        assembly { revert(add(data, 32), mload(data)) }
    }
}
