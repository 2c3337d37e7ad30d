import type { Preparer } from "./painter.ts";

const VERTEX = "attribute vec2 p;varying vec2 _uv;void main(){_uv=p;gl_Position=vec4(p*2.-1.,0,1);}";

/** The names are those of GL Transitions, so that shaders written for it work. */
const PRELUDE = "precision highp float;varying vec2 _uv;uniform sampler2D _from,_to;uniform float progress,ratio;" +
  "vec4 getFromColor(vec2 p){return texture2D(_from,p);}vec4 getToColor(vec2 p){return texture2D(_to,p);}\n#line 1\n";
const MAIN = "\nvoid main(){gl_FragColor=transition(_uv);}";

const MOST_PIXELS_ACROSS = 1920;

export const shader: Preparer<"shader"> = async ({ shader, bounce }, session) => {
  const source = await (await fetch(session.imageUrl(shader)!)).text();
  return ({ from, to, box, ended }) => {
    const density = Math.min(devicePixelRatio, MOST_PIXELS_ACROSS / box.offsetWidth);
    const canvas = newCanvas(box, density);
    // The drawing is preserved for the picture of a save.
    const gl = canvas.getContext("webgl", { antialias: false, preserveDrawingBuffer: true });
    if (!gl) throw new Error("No WebGL.");
    ended.onabort = () => gl.getExtension("WEBGL_lose_context")?.loseContext();
    const program = link(gl, shader, source);
    for (const [unit, layer] of [from, to].entries()) upload(gl, unit, flatten(layer, density));
    const uniform = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(program, name);
    const [first, second, amount] = ["_from", "_to", "progress"].map(uniform);
    gl.uniform1f(uniform("ratio"), canvas.width / canvas.height);
    box.append(canvas);
    from.style.visibility = to.style.visibility = "hidden";
    return (progress) => {
      const half = Math.round(progress);
      gl.uniform1i(first, bounce ? half : 0);
      gl.uniform1i(second, bounce ? half : 1);
      gl.uniform1f(amount, bounce ? 1 - Math.abs(2 * progress - 1) : progress);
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

/** Makes the program current, with one triangle that covers the canvas. */
function link(gl: WebGLRenderingContext, file: string, source: string): WebGLProgram {
  const program = gl.createProgram();
  const logs = [VERTEX, PRELUDE + source + MAIN].map((text, index) => {
    const part = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
    gl.shaderSource(part, text);
    gl.compileShader(part);
    gl.attachShader(program, part);
    return gl.getShaderInfoLog(part);
  });
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(`"${file}" does not compile: ${logs[1]}`);
  gl.useProgram(program);
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([0, 0, 2, 0, 0, 2]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
  return program;
}

/** A layer as the page shows it, upside down as WebGL wants it. */
function flatten(layer: HTMLElement, density: number): HTMLCanvasElement {
  const canvas = newCanvas(layer, density);
  const pen = canvas.getContext("2d")!;
  const image = layer.querySelector("img");
  if (image?.naturalWidth) {
    const { naturalWidth: width, naturalHeight: height, offsetWidth, offsetHeight } = image;
    const scale = density * Math.max(offsetWidth / width, offsetHeight / height);
    pen.setTransform(scale, 0, 0, -scale, canvas.width / 2, density * offsetHeight / 2);
    pen.drawImage(image, -width / 2, -height / 2, width, height);
  }
  return canvas;
}

function upload(gl: WebGLRenderingContext, unit: number, picture: HTMLCanvasElement): void {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, picture);
}
