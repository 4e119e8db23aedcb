// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// The contracts that recipes.md tests.

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";

/// The deployer gets 1,000 tokens, and may mint more.
contract Token is ERC20Permit, AccessControl {
    bytes32 public constant MINTER_ROLE = keccak256("MINTER_ROLE");

    constructor() ERC20("Token", "TKN") ERC20Permit("Token") {
        _grantRole(MINTER_ROLE, msg.sender);
        _mint(msg.sender, 1000e18);
    }

    function mint(address to, uint256 amount) external onlyRole(MINTER_ROLE) {
        _mint(to, amount);
    }
}

/// Counts 5% a year of simple interest on `principal`. No money moves.
contract Loan {
    uint256 public immutable principal;
    uint256 public immutable start = block.timestamp;

    event Accrued(uint256 interest, uint256 until);

    constructor(uint256 amount) {
        principal = amount;
    }

    function interest() public view returns (uint256) {
        return (principal * 5 * (block.timestamp - start)) / (100 * 365 days);
    }

    function accrue() external {
        emit Accrued(interest(), block.timestamp);
    }
}

contract LoanFactory {
    event Created(address indexed borrower, address loan);

    function create(uint256 principal) external {
        emit Created(msg.sender, address(new Loan(principal)));
    }
}

/// Pays each leaf of a StandardMerkleTree of (address, uint256) once.
contract Airdrop {
    Token public immutable token;
    bytes32 public immutable root;
    mapping(address => bool) public claimed;

    error BadProof();
    error AlreadyClaimed(address account);

    constructor(Token paidToken, bytes32 merkleRoot) {
        token = paidToken;
        root = merkleRoot;
    }

    function claim(address account, uint256 amount, bytes32[] calldata proof) external {
        bytes32 leaf = keccak256(bytes.concat(keccak256(abi.encode(account, amount))));
        if (!MerkleProof.verify(proof, root, leaf)) revert BadProof();
        if (claimed[account]) revert AlreadyClaimed(account);
        claimed[account] = true;
        token.transfer(account, amount);
    }
}
