# The shortest way home. Pip's charm fails, and the bottle stays in the pond.
steps:
  - pick: Did it burn down?
  - click: door
    said: The cup, Pip.
  - click: cup
    items: { cup: 1 }
  - click: door
    map: village

  - press: DOWN*2 RIGHT*12
  - pick: Caught anything?
  - press: RIGHT*9 UP*8
    map: wood
  - press: UP*8
  - pick: Why did you run away?
    said: I've never seen them float.

  - press: DOWN*9
    map: village
  - press: DOWN*6 LEFT*14 UP*2
  - pick: Admire her sash.
  - dice: false
    said: HONK.
    items: { permit: 1 }
  - press: LEFT*2 UP*2
    map: cellar
    notSaid: padlocked

  # The puzzle, in its fewest moves.
  - press: RIGHT DOWN*2 RIGHT DOWN LEFT RIGHT*2 UP LEFT*2 UP*2 RIGHT*3 DOWN RIGHT DOWN LEFT*4
  - press: UP*2 RIGHT*2 DOWN RIGHT DOWN LEFT*2 RIGHT UP*2 LEFT*2 DOWN*2
    said: Three pumpkins lie in three beds.
    items: { pine_cone: 1 }
  - press: UP*2 LEFT UP
    map: village

  - press: DOWN*2 RIGHT*16 UP*8
    map: wood
  - press: UP*8
  - pick: You can watch from my cup.
    said: [I promised it the best seat on the jetty., "The End: The Best Seat on the Jetty"]
    ended: true
