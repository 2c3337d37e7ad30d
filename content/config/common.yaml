gameTitle: The Runaway Ember
saveFileName: the-runaway-ember

layout:
  backgrounds: { width: 1280, height: 720 }

dialogPanel:
  mode: adv

textTags:
  shout: { tags: "<shake><size 130%><weight>" }
