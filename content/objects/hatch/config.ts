import type { ObjectConfig } from "storykiln/world";

/** The way to the cellar. The map binds `isOpen` to the permit, and `render` runs whenever that changes. */
export default {
  spriteSheets: { hatch: { fileName: "hatch.png", frameDimensions: { width: 16, height: 16 } } },
  animations: { open: { frames: [1, 2, 3], frameRate: 5 } },
  render(self) {
    if (self.isOpen) self.playAnimation("open");
    self.sprite.body.enable = !self.isOpen;
  },
} satisfies ObjectConfig;
