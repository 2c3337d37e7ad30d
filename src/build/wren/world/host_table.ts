/**
 * The classes that Wren code has without an import. Each member stands for the engine's member of the same name. Its
 * parameters are `n` for a Num, `s` for a String, `l` for a List, `h` for a Hitbox, `e` for an Entity, `c` for a class
 * of entities, `b` for a condition, `d` for plain data, `w` for a value that stays Wren's, and `_` for anything.
 */
import { Keyboard } from "../../../engine/world/classes/services.ts";
import { Renderer } from "../../../engine/world/wren/hosts/renderer.ts";

export interface HostClass {
  /** The file in `engine/world/` that exports it under this name, or under `exported`. */
  file: string;
  exported?: string;
  statics: string[];
  /** Absent for a class that has no instances. */
  methods?: string[];
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const fields = (type: string, names: string): string[] => words(names).flatMap((name) => [name, `${name}=(${type})`]);
const constants = (object: object): string[] => Object.keys(object).filter((name) => /^[A-Z]/.test(name));

export const HOST_CLASSES: Readonly<Record<string, HostClass>> = {
  Entity: {
    file: "entities/entity.ts",
    statics: [],
    methods: [
      ...fields("n", "x y opacity"),
      ...fields("b", "update_enabled solid visible hidden foreground"),
      ...fields("h", "hitbox"),
      ...fields("_", "sprite conversation"),
      ...words("id key create(w,w) update(w) draw(w) destroy(w) remove() set_pos(n,n) move(n,n)"),
      ...words("colliding(_) colliding(_,n,n)"),
    ],
  },
  Level: {
    file: "classes/level.ts",
    statics: [],
    methods: [
      ...fields("b", "has_player"),
      ...fields("_", "camera"),
      ...fields("n", "draw_margin"),
      ...words("create() pre_frame() update() draw() destroy() load() load(s) player entity_count"),
      ...words("add_entity(c) add_entity(c,w) remove_entity(_) remove_all_entities() get_entity(c) get_entities(c)"),
      ...words("entity_collision(e,c) entity_collision(e,n,n,c)"),
    ],
  },
  Hitbox: {
    file: "geometry/hitbox.ts",
    statics: words("NO_HIT new_circle(n) new_rectangle(n,n) new_polygon(l)"),
    methods: [
      ...fields("n", "x_offset y_offset"),
      ...words("r w h no_hit vertices collision(n,n,n,n,h) bounding_box(n,n)"),
      ...words("bb_left(n,n) bb_right(n,n) bb_top(n,n) bb_bottom(n,n)"),
    ],
  },
  Sprite: {
    file: "classes/renderer.ts",
    statics: words("new(s) new(s,n,n,n,n,n,n)"),
    methods: [
      ...fields("n", "frame delay origin_x origin_y scale_x scale_y"),
      ...words("frame_count width height copy()"),
    ],
  },
  Engine: {
    file: "classes/services.ts",
    statics: words("delta time random() random(n) random(n,n) fps_limit=(n) delta_max=(n)"),
  },
  Keyboard: {
    file: "classes/services.ts",
    statics: [...words("key(s) key_pressed(s) key_released(s) keys_as_axis(s,s)"), ...constants(Keyboard)],
  },
  Mouse: { file: "classes/services.ts", statics: words("position(_) position() left left_pressed left_released") },
  Renderer: {
    file: "wren/hosts/renderer.ts",
    statics: [
      ...fields("_", "colour_mod"),
      ...words("draw_circle(n,n,n) draw_circle_outline(n,n,n,n) draw_line(n,n,n,n) draw_polygon(l,n,n)"),
      ...words("draw_rectangle(n,n,n,n) draw_rectangle(n,n,n,n,n,n,n) draw_rectangle_outline(n,n,n,n,n,n,n,n)"),
      ...words("draw_font(_,s,n,n) draw_sprite(_,n,n) draw_sprite(_,n,n,n)"),
      ...words("draw_texture(s,n,n) draw_texture_part(s,n,n,n,n,n,n)"),
      ...constants(Renderer),
    ],
  },
  Math: {
    file: "wren/hosts/math.ts",
    exported: "Maths",
    statics: [
      ...words("round_to(n,n) floor_to(n,n) ceil_to(n,n) clamp(n,n,n) lerp(n,n,n) serp(n,n,n) cast_x(n,n) cast_y(n,n)"),
      ...words(
        "point_angle(n,n,n,n) point_distance(n,n,n,n) point_in_rectangle(n,n,n,n,n,n) point_in_circle(n,n,n,n,n)",
      ),
    ],
  },
  Story: { file: "wren/hosts/story.ts", statics: words("get(s) set(s,d) run(s) run(s,d) play_sound(s)") },
  World: {
    file: "wren/hosts/story.ts",
    statics: [
      ...words("getState(s) setState(s,d) getContext(s) setContext(s,d) getCurrentMapName() getCurrentLevelName()"),
      ...words("showEntities(s) hideEntities(s) destroyEntities(s) enableTransitionAreas(s) disableTransitionAreas(s)"),
      ...words("startConversation(s) showNotification(s) screenShake() screenShake(n) playBackgroundMusic(s)"),
      ...words("disablePlayerMovement() enablePlayerMovement() warp(s) warp(s,_) warp(s,_,_) scheduleTimerEvent(d,n)"),
      ...words("grantItems(_) removeItems(_) isObjectiveCompleted(s) isObjectiveCompleted(s,s)"),
    ],
  },
};

/** Astro's other classes, and what does their job here. */
export const MISSING_CLASSES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({
    "Assets Texture": 'Name a picture by its path in public/, as in Sprite.new("bat.png").',
    "Audio AudioData": 'Use Story.play_sound("name").',
    "Camera": "Give the level's camera an entity to follow.",
    "Tileset TiledMap": "The map draws its own tiles, and colliding(level) tests its walls.",
    "Font BitmapFont": "Give Renderer.draw_font a size.",
    "Polygon": "Give Renderer.draw_polygon a list of [x, y].",
    "Lighting LightSource Shadow": 'Give the map the property "darkness", and objects "light".',
    "File INI Buffer": "Fields and variables are saved by themselves.",
    "Gamepad Model Shader Surface": "",
  }).flatMap(([names, advice]) => words(names).map((name) => [name, advice])),
);
