# Where a character's feet stand, in percent of the picture.
places:
  on_the_stone: { x: 62, y: 59 }
  between: { x: 48, y: 68 }

listenerBrightness: 0.85

transitions:
  iris: { mask: masks/iris.png, ms: 900 }

overlays:
  sparks: { image: overlays/sparks.png, columns: 4, rows: 2, fps: 10, loop: true }
