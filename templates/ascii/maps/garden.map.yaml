# With "storykiln serve" running, redraw the map or a sprite and save.
map: |
  TTTTTTTTTTTT
  T.f...T..f.T
  T...c.T.k..T
  T.....T....T
  T.s......~~T
  Tf....f.~~~T
  TTTTGTTTTTTT

screenWidth: 12
screenHeight: 7

# A sprite's digits count these colours from 0, and "." is clear.
colors: ["#22202e", "#fff4dc", "#8fc866", "#37704a", "#57a055", "#8a5a3c", "#ffb457", "#ffd95a", "#e0566b", "#5aa9d6"]
background: 2

player:
  position: [2, 2]
  sprite: |
    ..8888..
    .888888.
    ..0110..
    ..1111..
    .199991.
    ..9999..
    ..0..0..
    ..0..0..

templates:
  T:
    sprite: |
      ..4444..
      .444443.
      44244443
      44444433
      34444333
      .333333.
      ...55...
      ..3553..
  f:
    solid: false
    sprite: |
      ........
      ...1....
      ..171...
      ...1..8.
      ...4.878
      ..44..8.
      ...4..4.
      ........
  "~":
    dialog: Too cold for a swim.
    sprite: |
      99999999
      91199999
      99999999
      99999119
      99999999
      99119999
      99999999
      99999999
  s:
    dialog: Please shut the gate. Please do not lend the key to the cat.
    sprite: |
      ........
      55555555
      51151115
      55555555
      51115115
      55555555
      ...55...
      ...55...
  c:
    onCollide: meet_cat # a label in scripts/main.narrat
    sprite: |
      6...6...
      66666..5
      60606..6
      66866..6
      .111666.
      .116565.
      .666666.
      .1.1.1..
  k:
    sound: PICKUP
    onCollide: take_key
    sprite: |
      ........
      .000....
      07770000
      07077777
      07770707
      .000.0.0
      ........
      ........
  G:
    onCollide: try_gate
    sprite: |
      .5.55.5.
      55555555
      56566565
      56566565
      55500555
      56577565
      56566565
      55555555
