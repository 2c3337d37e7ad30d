# Push each pumpkin onto straw. The rules are in scripts/5_cellar.narrat.
tileset: mossford.tsx
ground: 176
background: "#2b2137"
music: cellar
screenWidth: 8
screenHeight: 7
player: { sprite: { tile: 136 }, position: [1, 2] }
entries: { stairs: [1, 2] }

templates:
  "#": { tile: 178 }
  "=": { tile: 179 }
  j: { tile: 186 } # jam
  B: { sprite: { tile: 185 } } # barrel
  c: { sprite: { tile: 187 }, onCollide: cone_crate }
  b: { sprite: { tile: 184 }, onCollide: ring_bell }
  U: { sprite: { tile: 180 }, type: door, solid: false, properties: { map: village, entry: from_cellar } }
  s: { tile: 181, solid: false } # painted, so it stays under a pumpkin
  o: { sprite: { tile: 182 }, onCollide: push_pumpkin }

map: |
  ########
  #U=b=jj#
  #......#
  #B.B...#
  #so.oo.#
  #ss..Bc#
  ########
