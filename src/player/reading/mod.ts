/** The reading aids of every game: hold to skip, skip only what was read, and self-voicing. */
import { showsLine } from "../../engine/interpreter/pause.ts";
import { changeSetting, getSetting } from "../../engine/settings.ts";
import type { LogEntry } from "../../engine/state.ts";
import { isHotkey, keyOf } from "../input/hotkeys.ts";
import { isOnTitle, type Session } from "../session.ts";
import { Hold } from "./hold.ts";
import { keyOfLine, keyOfText, ReadLines } from "./read_lines.ts";
import { READING_TEXTS } from "./texts.ts";
import { canSpeak, Voice } from "./voice.ts";

/** Returns the hold, which a gamepad can press too. */
export function startReadingAids(session: Session): Hold {
  const { game } = session;
  const read = new ReadLines(`${session.saves.store.prefix}read`);
  const [voice, hold] = [new Voice(session), new Hold(session)];
  let waiting: { entry: LogEntry; key: string } | undefined;
  let voiced: LogEntry | undefined;

  const follow = (): void => {
    if (game.busy) return;
    const { pause, log } = game.state;
    const entry = !isOnTitle(game) && showsLine(pause) ? log.at(-1) : undefined;
    if (entry !== waiting?.entry) {
      if (waiting) read.add(waiting.key);
      waiting = entry && { entry, key: keyOfLine(game, entry) };
      hold.resume();
    }
    const toVoice = canSpeak() && getSetting(game, "selfVoicing") ? entry : undefined;
    if (toVoice === voiced) return;
    voiced = toVoice;
    // What came without a pause of its own, such as a notice, is said first.
    const before = session.effects.flatMap((effect) => effect.type === "line" ? effect.entry : []);
    if (voiced) voice.say([...before.filter((other) => other !== voiced && other.kind !== "echo"), voiced]);
    else voice.stop();
  };

  session.holdsLine = (skips) => {
    if (!skips) return voice.speaking;
    if (!waiting || !getSetting(game, "skipOnlyRead")) return false;
    // An earlier version stored the first line of a visit by its words.
    if (read.has(waiting.key) || read.has(keyOfText(session.game, waiting.entry))) return false;
    if (!read.isLoading) session.emit({ type: "pace" });
    return true;
  };

  const onKey = (event: KeyboardEvent): void => {
    const key = keyOf(game.config, "selfVoicing");
    if (!key || key !== event.key?.toLowerCase() || !isHotkey(event) || event.repeat || !canSpeak()) return;
    const isOn = !getSetting(game, "selfVoicing");
    session.act(changeSetting, "selfVoicing", isOn);
    session.emit({ type: "notify", text: isOn ? READING_TEXTS.on : READING_TEXTS.off });
  };

  addEventListener("keydown", onKey);
  addEventListener("pagehide", () => voice.stop());
  session.listen(({ type }) => type === "change" && follow());
  return hold;
}
