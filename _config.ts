import host from "#host";
import storykiln from "./plugins/mod.ts";

const site = host({ src: "content" });

site.use(storykiln());

export default site;
