/** Makes sounds, and measures what reaches the speakers. */
import { Buffer } from "node:buffer";
import type { Page } from "playwright-core";

/** A sine wave at full scale, as a WAV file. */
export function tone(seconds = 4): Uint8Array {
  const rate = 16_000;
  const samples = Int16Array.from(
    { length: seconds * rate },
    (_, index) => 32_767 * Math.sin(index * 2 * Math.PI / 80),
  );
  const header = Buffer.from("RIFF....WAVEfmt ....................data....");
  const numbers = {
    4: 36 + samples.byteLength,
    16: 16,
    20: 0x10001,
    24: rate,
    28: rate * 2,
    32: 0x100002,
    40: samples.byteLength,
  };
  for (const [offset, value] of Object.entries(numbers)) header.writeUInt32LE(value, Number(offset));
  return Buffer.concat([header, new Uint8Array(samples.buffer)]);
}

/**
 * Gives the page `peak()`, the level of the signal; `contexts` and `streams`, all that were made; and `ramps`, each
 * fade as its goal and its seconds.
 */
export function listen(page: Page): Promise<unknown> {
  return page.addInitScript(`{
    const { connect } = AudioNode.prototype;
    const { setValueAtTime, linearRampToValueAtTime } = AudioParam.prototype;
    const samples = new Float32Array(2048);
    let meter, from;
    Object.assign(window, { contexts: [], streams: [], ramps: [] });
    AudioNode.prototype.connect = function (target) {
      if (this.mediaElement) streams.push(this.mediaElement);
      if (target instanceof AudioDestinationNode) {
        contexts.push(this.context);
        connect.call(this, meter = new AnalyserNode(this.context));
      }
      return connect.call(this, target);
    };
    AudioParam.prototype.setValueAtTime = function (value, time) {
      return setValueAtTime.call(this, value, from = time);
    };
    AudioParam.prototype.linearRampToValueAtTime = function (value, time) {
      ramps.push([value, Math.round((time - from) * 100) / 100]);
      return linearRampToValueAtTime.call(this, value, time);
    };
    window.peak = () => (meter?.getFloatTimeDomainData(samples), Math.max(...samples));
  }`);
}

export async function expectLevel(page: Page, level: number): Promise<void> {
  await page.waitForFunction(`Math.abs(peak() - ${level}) < 0.005`).catch(async () => {
    throw new Error(`The level is ${await page.evaluate("peak()")}, not ${level}.`);
  });
}
