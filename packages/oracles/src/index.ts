export { oracle } from "./oracle.js";
