/** What an author writes. `types_test.ts` checks it. */
import type { MapEventHandler, ObjectConfig } from "storykiln/world";

export const config: ObjectConfig<{ isOpen: boolean }> = {
  spriteSheets: { gate: { fileName: "gate.png", frameDimensions: { width: 16, height: 16 } } },
  animations: { open: { frames: [0, 1], frameRate: 8 } },
  state: { isOpen: false },
  events: {
    onCollide: "bump",
    onMapDidLoad: (self, _, world) => self.setState({ isOpen: world.isObjectiveCompleted(self.objectiveName) }),
    onPlayerDidInteract(self, { target }) {
      // @ts-expect-error: the state has no such key.
      if (target === self) self.setState({ isOpne: true });
    },
  },
  async render(self) {
    if (self.state.isOpen) await self.playAnimation("open");
    self.sprite.body.enable = !self.state.isOpen;
  },
};

export const handler: MapEventHandler = (event, world) => {
  if (event.name === "triggerAreaWasEntered") world.hideEntities(({ instance }) => instance.key === event.target.key);
  // @ts-expect-error: this event has no target.
  if (event.name === "mapDidLoad") event.target;
};
