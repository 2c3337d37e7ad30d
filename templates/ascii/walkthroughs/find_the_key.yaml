# "storykiln playtest" replays this route, and fails if an edit breaks it.
steps:
  - press: RIGHT RIGHT
  - said: behind those trees
  - press: DOWN DOWN RIGHT RIGHT RIGHT RIGHT RIGHT UP UP
  - variables: { has_key: true }
  - press: DOWN LEFT LEFT LEFT LEFT DOWN DOWN
  - ended: go_home
