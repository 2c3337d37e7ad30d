gameTitle: The Runaway Ember
saveFileName: the-runaway-ember

layout:
  backgrounds: { width: 1280, height: 720 }
  portraits: { width: 128, height: 128 }

dialogPanel:
  width: 420
  height: 420
  rightOffset: 24
  bottomOffset: 24
