// Drifts in a figure of eight around the spot where Tiled put it.
class Firefly is Entity {
  construct new() {}

  create(level, tiled_data) {
    _homeX = x
    _homeY = y
  }

  update(level) {
    var turn = Engine.time * 0.7 + _homeX
    set_pos(_homeX + 14 * turn.sin, _homeY + 6 * (2 * turn).sin)
  }
}
