/** Hands the pictures of a crowd to a worker, which fills the pixels. */
import type { Matrix } from "../../../../format/map/shapes.ts";
import { OUTLINE_COLOR } from "../actors.ts";
import type { Lens } from "../lens.ts";
import type { Source, Surface } from "../pen.ts";
import { type Answer, type DrawList, type Notice, paintFrames } from "./worker.ts";

const PROGRAM = `onmessage = ({ data }) => (${paintFrames})(data, "${OUTLINE_COLOR}")`;
const UPRIGHT: Matrix = [1, 0, 0, 1, 0, 0];

/** The most numbers that one picture adds to a frame. */
const LONGEST_STROKE = 19;

/** A crowd that stands still is not worth a worker. */
const FRAMES_BEFORE_START = 10;

/** A worker that is slower than the page skips frames, or its picture would fall ever further behind. */
const MAX_UNPAINTED = 3;

/** The worker's canvas lies under the map's, which is then clear, but still takes the pointer and the focus. */
export class Relay implements Surface {
  /** False until the worker answers, and for good in a browser or on a page that allows none. */
  #isReady = false;
  #framesToWait = FRAMES_BEFORE_START;
  globalAlpha = 1;
  shadowColor = OUTLINE_COLOR;
  shadowOffsetX = 0;
  shadowOffsetY = 0;
  #transform = UPRIGHT;
  /** The settings that the frame holds so far. */
  #told?: { transform: Matrix; alpha: number; x: number; y: number };
  #frame: DrawList = new Float32Array(1024);
  #length = 0;
  #unpainted = 0;
  /** The newest frame, while the worker has no time for it. */
  #held?: DrawList;
  readonly #numbers = new WeakMap<Source, number>();
  #count = 0;
  /** The pictures of which the worker has a true copy. */
  readonly #sent = new WeakSet<Source>();
  /** A crowd draws from one atlas again and again. */
  #last?: Source;
  #lastNumber = 0;
  #size = "";
  #worker?: Worker;
  readonly #canvas = document.createElement("canvas");
  readonly #background: string;

  constructor(readonly lens: Lens) {
    this.#background = lens.canvas.style.background;
  }

  /** Starts a frame, and gives itself if it draws that. Once it is not wanted, it never is again. */
  begin(isWanted: boolean): this | undefined {
    if (!isWanted) this.stop();
    else if (--this.#framesToWait === 0) this.#start();
    return this.#isReady ? this : undefined;
  }

  setTransform(...matrix: Matrix): void {
    this.#transform = matrix;
  }

  resetTransform(): void {
    this.#transform = UPRIGHT;
  }

  drawImage(source: Source, ...boxes: number[]): void {
    if (this.#length + LONGEST_STROKE > this.#frame.length) {
      const longer = new Float32Array(2 * this.#frame.length);
      longer.set(this.#frame);
      this.#frame = longer;
    }
    this.#noteSettings();
    const frame = this.#frame;
    let at = this.#length;
    frame[at++] = source === this.#last ? this.#lastNumber : this.#numberOf(source);
    for (let index = 0; index < boxes.length; index++) frame[at++] = boxes[index];
    this.#length = at;
  }

  /** For a canvas that has been painted again. */
  forget(source: Source): void {
    this.#sent.delete(source);
    this.#last = undefined;
  }

  /** Ends a frame. False if the work was given back in the middle of it, so that it must be drawn again. */
  send(): boolean {
    if (!this.#worker) return false;
    const { canvas, size } = this.lens;
    if (size !== this.#size) {
      this.#size = size;
      this.#canvas.style.cssText = `${canvas.style.cssText};background:${this.#background}`;
      Object.assign(this.#canvas, { className: canvas.className, ariaHidden: "true" });
      canvas.before(this.#canvas);
      this.#post({ width: canvas.width, height: canvas.height });
    }
    this.#held = this.#frame.slice(0, this.#length);
    this.#handOver();
    this.#length = 0;
    this.#told = undefined;
    return true;
  }

  /** Gives the work back to the map's own canvas, for good. */
  stop(): void {
    this.#framesToWait = 0;
    if (!this.#worker) return;
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = undefined;
    this.#isReady = false;
    this.#canvas.remove();
    this.lens.canvas.style.background = this.#background;
  }

  #start(): void {
    const url = URL.createObjectURL(new Blob([PROGRAM], { type: "text/javascript" }));
    try {
      const offscreen = this.#canvas.transferControlToOffscreen();
      const worker = this.#worker = new Worker(url);
      worker.onerror = () => this.stop();
      worker.onmessage = ({ data }) => this.#hear(data);
      worker.postMessage(offscreen, [offscreen]);
    } catch {
      // The map's own canvas goes on.
    }
    URL.revokeObjectURL(url);
  }

  #hear(answer: Answer): void {
    if (answer === "ready") this.#isReady = true;
    else if (answer === "shown") this.#uncover();
    else {
      this.#unpainted--;
      this.#handOver();
    }
  }

  #handOver(): void {
    if (!this.#held || this.#unpainted >= MAX_UNPAINTED) return;
    this.#post(this.#held, this.#held.buffer);
    this.#held = undefined;
    this.#unpainted++;
  }

  #post(message: DrawList | Notice, ...given: Transferable[]): void {
    this.#worker?.postMessage(message, given);
  }

  #uncover(): void {
    const { canvas } = this.lens;
    canvas.style.background = "none";
    canvas.getContext("2d")!.clearRect(0, 0, canvas.width, canvas.height);
  }

  #noteSettings(): void {
    const { globalAlpha: alpha, shadowOffsetX: x, shadowOffsetY: y } = this;
    const transform = this.#transform;
    const told = this.#told;
    if (told?.transform === transform && told.alpha === alpha && told.x === x && told.y === y) return;
    this.#told = { transform, alpha, x, y };
    for (const number of [-1, ...transform, alpha, x, y]) this.#frame[this.#length++] = number;
  }

  #numberOf(source: Source): number {
    if (!this.#numbers.has(source)) this.#numbers.set(source, this.#count++);
    const number = this.#numbers.get(source)!;
    if (!this.#sent.has(source)) {
      try {
        const copy = new OffscreenCanvas(source.width, source.height);
        copy.getContext("2d")!.drawImage(source, 0, 0);
        const picture = copy.transferToImageBitmap();
        this.#post({ number, picture }, picture);
      } catch {
        // No worker may have a picture from another origin, and in a sandboxed frame every picture is one.
        this.stop();
      }
      this.#sent.add(source);
    }
    this.#last = source;
    return this.#lastNumber = number;
  }
}
