# Where a character's feet stand, in percent of the picture.
places:
  left: { x: 28, y: 91 } # these two are built in, and raised here to keep faces above the text
  right: { x: 72, y: 91 }
  on_the_stone: { x: 62, y: 59 }
  between: { x: 48, y: 61 }

listenerBrightness: 0.85

transitions:
  iris: { mask: masks/iris.png, ms: 900 }

overlays:
  sparks: { image: overlays/sparks.png, columns: 4, rows: 2, fps: 10, loop: true }
