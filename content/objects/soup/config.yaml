spriteSheets:
  soup: { fileName: soup.png, frameDimensions: { width: 16, height: 16 } }
animations:
  idle: { frames: [0, 1], frameRate: 2 }
  boil_over: { frames: [2, 3], frameRate: 6, loop: true }
conversation: soup
events: { onCollide: soup }
