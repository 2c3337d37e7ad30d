export { rollBack } from "../../engine/rollback/roll_back.ts";
export { ReturnButton } from "./return_button.tsx";
export { followWheel } from "./wheel.ts";
