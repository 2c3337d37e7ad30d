import type { ShaderOptions } from "../../../../engine/stage/transitions/shader.ts";
import type { Preparer } from "./painter.ts";

const HEAD = "#version 300 es\nprecision highp float;";

/** One triangle that covers the canvas. */
const VERTEX = "out vec2 _uv;void main(){_uv=vec2(gl_VertexID*2&2,gl_VertexID&2);gl_Position=vec4(_uv*2.-1.,0,1);}";

/** The names are those of GL Transitions, so that shaders written for it work. */
const PRELUDE = "in vec2 _uv;out vec4 _out;uniform sampler2D _from,_to;uniform float progress,ratio;" +
  "vec4 getFromColor(vec2 p){return texture(_from,p);}vec4 getToColor(vec2 p){return texture(_to,p);}" +
  "vec4 transition(vec2 p);void main(){_out=transition(_uv);}\n#line 1\n";

const MOST_PIXELS_ACROSS = 1920;

export const prepare: Preparer<ShaderOptions> = async ({ shader, bounce }, session) => {
  const source = await (await fetch(session.imageUrl(shader)!)).text();
  return ({ from, to, box, ended }) => {
    const density = Math.min(devicePixelRatio, MOST_PIXELS_ACROSS / box.offsetWidth);
    const canvas = newCanvas(box, density);
    // The drawing is preserved for the picture of a save.
    const gl = canvas.getContext("webgl2", { antialias: false, preserveDrawingBuffer: true });
    if (!gl) throw new Error("No WebGL.");
    ended.onabort = () => gl.getExtension("WEBGL_lose_context")?.loseContext();
    const program = link(gl, shader, source);
    for (const [unit, layer] of [from, to].entries()) upload(gl, unit, flatten(layer, density));
    const uniform = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(program, name);
    gl.uniform1f(uniform("ratio"), canvas.width / canvas.height);
    box.append(canvas);
    from.style.visibility = to.style.visibility = "hidden";
    return (progress) => {
      const half = Math.round(progress);
      gl.uniform1i(uniform("_from"), bounce ? half : 0);
      gl.uniform1i(uniform("_to"), bounce ? half : 1);
      gl.uniform1f(uniform("progress"), bounce ? 1 - Math.abs(2 * progress - 1) : progress);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    };
  };
};

function newCanvas({ offsetWidth, offsetHeight }: HTMLElement, density: number): HTMLCanvasElement {
  return Object.assign(document.createElement("canvas"), {
    width: offsetWidth * density,
    height: offsetHeight * density,
  });
}

/** Makes the program current. */
function link(gl: WebGL2RenderingContext, file: string, source: string): WebGLProgram {
  const program = gl.createProgram();
  const logs = [VERTEX, PRELUDE + source].map((text, index) => {
    const part = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
    gl.shaderSource(part, HEAD + text);
    gl.compileShader(part);
    gl.attachShader(program, part);
    return gl.getShaderInfoLog(part);
  });
  gl.linkProgram(program);
  gl.useProgram(program);
  if (gl.getError()) throw new Error(`"${file}" does not compile: ${logs[1]}`);
  return program;
}

/** A layer as the page shows it, upside down as WebGL wants it. */
function flatten(layer: HTMLElement, density: number): HTMLCanvasElement {
  const canvas = newCanvas(layer, density);
  const pen = canvas.getContext("2d")!;
  const image = layer.querySelector("img");
  if (image && !image.complete) throw new Error("A picture is late for its shader.");
  if (image?.naturalWidth) {
    const { naturalWidth: width, naturalHeight: height, offsetWidth, offsetHeight } = image;
    const scale = density * Math.max(offsetWidth / width, offsetHeight / height);
    const [x, y] = getComputedStyle(image).objectPosition.split(" ").map((percent) => parseFloat(percent) / 100);
    pen.setTransform(scale, 0, 0, -scale, canvas.width * x, density * offsetHeight * (1 - y));
    pen.drawImage(image, -width * x, -height * y, width, height);
  }
  return canvas;
}

function upload(gl: WebGL2RenderingContext, unit: number, picture: HTMLCanvasElement): void {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, picture);
}
