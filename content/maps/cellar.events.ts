import type { MapEventHandler } from "storykiln/world";

export default ((event, world) => {
  if (event.name === "mapDidLoad") world.startConversation("enter_cellar");
}) satisfies MapEventHandler;
