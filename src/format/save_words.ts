/** The engine's own keys and values, which a `Compact` save names by their index. Saves rely on the order: only append. */
export const SAVE_WORDS: readonly string[] = (
  "kind who pose text serial wording talk think narrate echo game idle id x y state line label extraData completed " +
  "hidden unlocked width height name items time check language fields place options choice image zoom flipped data " +
  "stack lastJump seed playTime log logStart seenChoices stats quests skills skillChecks buttons disabledTags screens " +
  "objects objectsMade audio cast hudHidden notificationsOff dialogPanelMode scene pause nextCard left world stage " +
  "configChanges auto playing default timer skippable mode step operands locals ran amount objectives level value " +
  "happened succeeded skill difficulty paused delay player map facing touching maps queue timers news camera actors " +
  "saturation overlays shake busyUntil background angle entities made parts drawing lastMade created input held " +
  "pressed released hasMoved solid layer shapes properties symbol start loop $kind $layers $constructed startDigest"
).split(" ");
