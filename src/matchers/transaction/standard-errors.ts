// Errors that a message decodes without being given an ABI. They never decide a verdict.
import type { Contract } from "../../clients/library";

const SIGNATURES = [
  // ERC-6093
  "ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)",
  "ERC20InvalidSender(address sender)",
  "ERC20InvalidReceiver(address receiver)",
  "ERC20InsufficientAllowance(address spender, uint256 allowance, uint256 needed)",
  "ERC20InvalidApprover(address approver)",
  "ERC20InvalidSpender(address spender)",
  "ERC721InvalidOwner(address owner)",
  "ERC721NonexistentToken(uint256 tokenId)",
  "ERC721IncorrectOwner(address sender, uint256 tokenId, address owner)",
  "ERC721InvalidSender(address sender)",
  "ERC721InvalidReceiver(address receiver)",
  "ERC721InsufficientApproval(address operator, uint256 tokenId)",
  "ERC721InvalidApprover(address approver)",
  "ERC721InvalidOperator(address operator)",
  "ERC1155InsufficientBalance(address sender, uint256 balance, uint256 needed, uint256 tokenId)",
  "ERC1155InvalidSender(address sender)",
  "ERC1155InvalidReceiver(address receiver)",
  "ERC1155MissingApprovalForAll(address operator, address owner)",
  "ERC1155InvalidApprover(address approver)",
  "ERC1155InvalidOperator(address operator)",
  "ERC1155InvalidArrayLength(uint256 idsLength, uint256 valuesLength)",
  // ERC-7751
  "WrappedError(address target, bytes4 selector, bytes reason, bytes details)",
  // ERC-4337
  "FailedOp(uint256 opIndex, string reason)",
  "FailedOpWithRevert(uint256 opIndex, string reason, bytes inner)",
  "PostOpReverted(bytes returnData)",
  "SignatureValidationFailed(address aggregator)",
  // OpenZeppelin Contracts 5: ownership and roles
  "OwnableUnauthorizedAccount(address account)",
  "OwnableInvalidOwner(address owner)",
  "AccessControlUnauthorizedAccount(address account, bytes32 neededRole)",
  "AccessControlBadConfirmation()",
  "AccessControlInvalidDefaultAdmin(address defaultAdmin)",
  "AccessControlEnforcedDefaultAdminRules()",
  "AccessControlEnforcedDefaultAdminDelay(uint48 schedule)",
  "AccessManagedUnauthorized(address caller)",
  "AccessManagedRequiredDelay(address caller, uint32 delay)",
  "AccessManagedInvalidAuthority(address authority)",
  // Pausing, reentrancy and initializers
  "EnforcedPause()",
  "ExpectedPause()",
  "ReentrancyGuardReentrantCall()",
  "InvalidInitialization()",
  "NotInitializing()",
  // ECDSA and permits
  "ECDSAInvalidSignature()",
  "ECDSAInvalidSignatureLength(uint256 length)",
  "ECDSAInvalidSignatureS(bytes32 s)",
  "ERC2612ExpiredSignature(uint256 deadline)",
  "ERC2612InvalidSigner(address signer, address owner)",
  "InvalidAccountNonce(address account, uint256 currentNonce)",
  // SafeERC20
  "SafeERC20FailedOperation(address token)",
  "SafeERC20FailedDecreaseAllowance(address spender, uint256 currentAllowance, uint256 requestedDecrease)",
];

/** A function, so that loading the package does no work for them. */
export const standardErrors = (): Contract => ({ abi: SIGNATURES.map((signature) => `error ${signature}`) });
