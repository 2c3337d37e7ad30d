import type { Feature } from "../../feature.ts";
import { audioOf } from "./game_audio.ts";

export const feature: Feature = { start: (session) => void audioOf(session) };
