import { buildModule } from "@nomicfoundation/hardhat-ignition/modules";

export default buildModule("VaultModule", (module) => ({ vault: module.contract("Vault") }));
