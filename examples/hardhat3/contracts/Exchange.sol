// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Exchange {
    struct Order {
        uint256 id;
        address owner;
        uint8[] sizes;
        string note;
    }

    event Placed(address indexed owner, uint256 id);
    error TooSmall(uint256 sent, uint256 least);

    function place(uint256 id) external payable {
        if (msg.value < 1 gwei) revert TooSmall(msg.value, 1 gwei);
        emit Placed(msg.sender, id);
    }

    function order(uint256 id) external view returns (Order memory made) {
        require(id > 0, "no such order");
        made = Order(id - 2, msg.sender, new uint8[](1), unicode"café");
        made.sizes[0] = 5;
    }

    function abiHash(Order calldata value) external pure returns (bytes32) {
        return keccak256(abi.encode(value));
    }

    function packedHash(address owner, int16 delta, string calldata note, int8[2][] calldata grid, bytes2[] calldata tags)
        external
        pure
        returns (bytes32)
    {
        return keccak256(abi.encodePacked(owner, delta, note, grid, tags));
    }
}
