# The long way round: Pip reads the letter, charms Mrs Tansy, and gives up on the pumpkins.
steps:
  - pick: Can't we light another?
  - click: kiln
    said: very sooty footprints
  - click: cup
  - click: door
    map: village

  - press: DOWN*2 RIGHT*6 DOWN*6 RIGHT*5
    said: "WANTED: ONE FIRE"
    items: { bottle: 1 }
  - press: LEFT*4 UP*6 RIGHT*6
  - pick: Have you seen a small fire?
  - press: RIGHT*9 UP*8
    map: wood
  - press: UP*8
  - pick: Bramble misses you.

  - press: DOWN*9
    map: village
  - press: DOWN*6 LEFT*14 UP*2
  - pick: Admire her sash.
  - dice: true
    said: I declare it Tuesday.
  - press: LEFT*2 UP*2
    map: cellar

  # The first ring of the bell brings a hint, and the second an offer.
  - press: RIGHT*2 UP
    said: The far corner first
  - press: RIGHT*2 UP
  - pick: Would you show me how it's done?
    items: { pine_cone: 1 }
  - press: UP
    map: village

  - press: DOWN*2 RIGHT*16 UP*8
    map: wood
  - press: UP*8
  - pick: It's a letter.
    said: "The End: The Hundred and First Lantern"
    ended: true
