export { platformContract, saveStoreContract } from './contract.ts';
