import type { TransitionKind } from "./kind.ts";

export interface ShaderOptions {
  shader: string;
  bounce?: boolean;
}

export const shader: TransitionKind = {
  options: {
    shader: { type: "text", about: "A fragment shader in public/." },
    bounce: { type: "flag", about: "Runs a shader up to 1 on the old picture, and back to 0 on the new." },
  },
};
