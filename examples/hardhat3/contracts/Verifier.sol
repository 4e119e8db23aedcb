// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {MerkleProof} from "@openzeppelin/contracts/utils/cryptography/MerkleProof.sol";
import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";

contract Child {}

contract Verifier is EIP712("Verifier", "1") {
    address public last;

    function messageSigner(bytes calldata message, bytes calldata signature) external pure returns (address) {
        return ECDSA.recover(MessageHashUtils.toEthSignedMessageHash(message), signature);
    }

    function claimSigner(uint256 amount, bytes calldata signature) external view returns (address) {
        bytes32 claim = keccak256(abi.encode(keccak256("Claim(uint256 amount)"), amount));
        return ECDSA.recover(_hashTypedDataV4(claim), signature);
    }

    function isListed(bytes32[] calldata proof, bytes32 root, address to, uint256 amount) external pure returns (bool) {
        return MerkleProof.verify(proof, root, keccak256(bytes.concat(keccak256(abi.encode(to, amount)))));
    }

    function create() external {
        last = address(new Child());
    }

    function create2(bytes32 salt, bytes calldata initCode) external {
        last = Create2.deploy(0, salt, initCode);
    }
}
