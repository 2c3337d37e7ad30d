quests:
  ember:
    title: The runaway ember
    description: Flick, the fire of Bramble's kiln, has run off on Lantern Night.
    succeededDescription: Flick is home, and has the best seat on the jetty.
    objectives:
      cup:
        description: Take your cup.
      find:
        description: Find Flick.
      feed:
        description: Bring Flick a pine cone.
        hidden: true
