/** What happens to one entity. `collide` is heard by `onCollide`. */
const OWN_EVENTS = [
  "collide",
  "collideStart",
  "enter",
  "enterStart",
  "leave",
  "screenEnter",
  "screenLeave",
  "turn",
  "message",
] as const;

/** What a whole map hears. */
const MAP_EVENTS = [
  "levelDidLoad",
  "levelWillUnload",
  "mapDidLoad",
  "playerDidInteract",
  "triggerAreaWasEntered",
  "triggerAreaWasExited",
  "conversationDidEnd",
  "timerDidTrigger",
  "objectiveDidOpen",
  "objectiveDidClose",
  "objectiveFailed",
  "objectiveCompleted",
  "objectiveCompletedAgain",
] as const;

/** The names under which a function or a label can be given as a handler. */
export const HANDLER_NAMES: readonly string[] = [...OWN_EVENTS, ...MAP_EVENTS].map((event) =>
  `on${event[0].toUpperCase()}${event.slice(1)}`
);
