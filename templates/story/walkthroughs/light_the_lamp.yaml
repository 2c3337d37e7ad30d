# "storykiln playtest" replays this route, and fails if an edit breaks it.
steps:
  - type: Ada
  - pick: Search the boathouse
  - variables: { has_matches: true }
  - pick: Light the lamp
  - said: a fine keeper, Ada
  - ended: light_ending
