// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// A balance is `shares` (slot 0) times `scale` (slot 1). A transfer does not read the scale.
contract Token {
    mapping(address => uint256) public shares;
    uint256 internal scale = 1;

    constructor() {
        shares[tx.origin] = 1000;
    }

    function balanceOf(address who) external view virtual returns (uint256) {
        return shares[who] * scale;
    }

    function transfer(address to, uint256 value) public virtual {
        shares[msg.sender] -= value;
        shares[to] += value;
    }

    function rebase(uint256 to) external {
        scale = to;
    }
}

/// Its balances depend only on slots that a transfer touches, as those of most tokens do.
contract Plain is Token {
    function balanceOf(address who) external view override returns (uint256) {
        return shares[who];
    }
}

/// Earns interest by the second, as a lending pool's token does. An empty balance does not read the time.
contract Growing is Token {
    uint256 private lastTransfer = block.timestamp;

    function balanceOf(address who) external view override returns (uint256) {
        if (shares[who] == 0) return 0;
        require(block.timestamp >= lastTransfer);
        return shares[who] * scale * block.timestamp;
    }

    function transfer(address to, uint256 value) public override {
        lastTransfer = block.timestamp;
        super.transfer(to, value);
    }
}

/// Until it is rebased, its `balanceOf` reverts: with a reason, with no data, or with one word that looks like a balance.
contract Refusing is Token {
    function balanceOf(address who) external view override returns (uint256) {
        if (scale == 1) {
            if (who == address(1)) revert("closed");
            if (who == address(2)) revert();
            if (who == address(3)) assembly { mstore(0, 7) revert(0, 32) }
        }
        return shares[who] * scale;
    }
}

contract Proxy {
    address private immutable implementation;

    constructor(address to) {
        implementation = to;
        assembly { sstore(1, 1) mstore(0, origin()) mstore(32, 0) sstore(keccak256(0, 64), 1000) }
    }

    fallback(bytes calldata input) external returns (bytes memory) {
        (bool done, bytes memory output) = implementation.delegatecall(input);
        require(done);
        return output;
    }
}

contract Sink {
    constructor() payable {}
}

/// Has an ERC-1155 `balanceOf`, and moves ether in every way that a trace shows.
contract Shop {
    mapping(address => mapping(uint256 => uint256)) public balanceOf;

    struct Order {
        address buyer;
        uint256[] ids;
    }

    event Minted(address indexed to, uint256 id, uint256 value);
    event Ordered(string indexed note, Order order, bytes code);
    event Launched(address token);
    error SoldOut(uint256 id);

    function mint(address to, uint256 id, uint256 value) external returns (uint256) {
        if (id == 0) revert SoldOut(id);
        balanceOf[to][id] += value;
        balanceOf[to][id + 1] += 1;
        emit Minted(to, id, value);
        emit Minted(to, id + 1, 1);
        return id;
    }

    function order(string calldata note, uint256[] calldata ids) external {
        emit Ordered(note, Order(msg.sender, ids), hex"abcd");
    }

    function launch() external {
        emit Launched(address(new Token()));
    }

    /// Pays `to` 11 wei, gives a new contract 3, and refunds 2. A further payment of 5 is reverted.
    function pay(address payable to) external payable {
        to.transfer(11);
        new Sink{value: 3}();
        try this.payAndRevert(to) {} catch {}
        payable(msg.sender).transfer(2);
    }

    function payAndRevert(address payable to) external {
        to.transfer(5);
        revert();
    }

    function close(address payable to) external payable {
        selfdestruct(to);
    }
}

/// The ownership of an ERC-721, without ERC-165. With no owner, token 8 gives zero, and token 9 reverts with no data.
contract Nft {
    mapping(uint256 => address) private owners;

    function ownerOf(uint256 id) external view returns (address owner) {
        owner = owners[id];
        if (id == 9) require(owner != address(0));
        else if (id != 8) require(owner != address(0), "no such token");
    }

    function move(address to, uint256 id) external {
        owners[id] = to;
    }
}

contract DeclaredNft is Nft {
    function supportsInterface(bytes4 id) external pure returns (bool) {
        return id == 0x80ac58cd;
    }
}

/// Its constructor fails in the way that `how` picks.
contract Picky {
    error Refused(uint256 how);

    constructor(uint256 how) {
        require(how != 1, 'too "late"\nfor that');
        if (how == 2) how /= how - 2;
        if (how == 3) revert Refused(how);
        if (how == 4) assembly { invalid() }
    }
}
