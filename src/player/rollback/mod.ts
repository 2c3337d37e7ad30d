export { rollBack } from "../../engine/rollback/roll_back.ts";
export { followWheel } from "./wheel.ts";
