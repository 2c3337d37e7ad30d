/** The commands of the visual-novel stage. The `export *` lines let a player import each from this module. */
import {
  enterActor,
  flipActor,
  hideActor,
  leaveActor,
  moveActor,
  orderActor,
  playGesture,
  poseActor,
  showActor,
  zoomActor,
} from "../stage/actors.ts";
import {
  clearStage,
  distortBackground,
  moveBackground,
  playOverlay,
  setBackground,
  setLight,
  shakeOnce,
  startShake,
  stopOverlay,
  stopShake,
} from "../stage/scene.ts";
import { waitForAll } from "../stage/timing.ts";
import type { CommandGroup } from "./table.ts";

export * from "../stage/actors.ts";
export * from "../stage/scene.ts";
export * from "../stage/timing.ts";

export const stageCommands: CommandGroup = {
  title: "Stage",
  module: import.meta.url,
  commands: {
    bg: {
      run: setBackground,
      params: ["image: backdrop", "transition?: stage-transition", "ms?: number", "easing?"],
      doc: "Changes the background. `none` clears it.",
    },
    bg_move: {
      run: moveBackground,
      params: ["x: number", "y: number", "zoom?: number", "angle?: number", "ms?: number", "easing?"],
      doc: "Pans to a point of the background, in percent, and zooms and rotates it.",
    },
    bg_distort: {
      run: distortBackground,
      params: ["distortion", "ms?: number", "easing?"],
      doc: "`ripple`, `heat`, `dream`, one of the config, or `none`.",
    },
    show: {
      run: showActor,
      params: [
        "who: actor",
        "pose: stage-pose",
        "place?: stage-place|number",
        "transition?: stage-transition",
        "ms?: number",
        "easing?",
      ],
      doc: "Shows a character in a pose, or any picture under a name.",
    },
    pose: {
      run: poseActor,
      params: ["who: actor", "pose: stage-pose", "transition?: stage-transition", "ms?: number", "easing?"],
      doc: "Changes its picture.",
    },
    hide: {
      run: hideActor,
      params: ["who: actor", "transition?: stage-transition", "ms?: number", "easing?"],
      doc: "Takes it off the stage.",
    },
    enter: {
      run: enterActor,
      params: ["who: actor", "pose: stage-pose", "place?: stage-place|number", "ms?: number", "easing?"],
      doc: "Slides it in from the nearest edge.",
    },
    leave: { run: leaveActor, params: ["who: actor", "ms?: number", "easing?"], doc: "Slides it out." },
    move: {
      run: moveActor,
      params: ["who: actor", "place: stage-place|number", "ms?: number", "easing?"],
      doc: "Moves it to a named place, to `x`, or to `x,y`.",
    },
    zoom: {
      run: zoomActor,
      params: ["who: actor", "zoom: number", "ms?: number", "easing?"],
      doc: "Scales it. 1 is its usual size.",
    },
    flip: { run: flipActor, params: ["who: actor", "ms?: number", "easing?"], doc: "Mirrors it, or turns it back." },
    order: {
      run: orderActor,
      params: ["who: actor", "layer: 'front'|'back'"],
      doc: "Puts it before or behind all others.",
    },
    gesture: {
      run: playGesture,
      params: ["who: actor", "animation: 'hop'|'shake'|'nod'", "ms?: number", "easing?"],
      doc: "Plays a short animation.",
    },
    light: {
      run: setLight,
      params: ["tint: colour", "saturation?: number", "ms?: number", "easing?"],
      doc: "Tints all characters with a CSS colour, or `none`.",
    },
    overlay: {
      run: playOverlay,
      params: ["overlay", "ms?: number", "easing?"],
      doc: "Plays a sprite sheet of the config over the stage.",
    },
    overlay_stop: { run: stopOverlay, params: ["overlay?"], doc: "Stops an overlay that loops, or all of them." },
    shake: {
      run: shakeOnce,
      params: ["strength?: number", "ms?: number", "easing?"],
      doc: "Shakes the stage once, by a percentage of its height.",
    },
    shake_start: {
      run: startShake,
      params: ["strength?: number", "ms?: number", "easing?"],
      doc: "Starts a shake that goes on.",
    },
    shake_stop: { run: stopShake, params: ["ms?: number", "easing?"], doc: "Lets it die down." },
    clear_stage: { run: clearStage, params: [], doc: "Empties and resets the stage at once." },
    meanwhile: {
      params: ["command: any", "...args: any"],
      doc: "Starts a command of the stage, and does not wait for it.",
    },
    wait_all: { run: waitForAll, params: [], doc: "Waits for all that `meanwhile` has started." },
  },
};
