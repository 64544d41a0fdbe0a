// Prints the types of the page's routes, made from the schemas that the binary serves.

import { compile } from "json-schema-to-typescript";
import { start } from "./form.js";

const { server, base } = await start(["serve", "--port", "0"]);
try {
  const schema = await (await fetch(`${base}ui/routes.json`)).json();
  const bannerComment = "// Made by .ci/scripts from the Rust types.\n\nexport as namespace Server;";
  console.log(await compile(schema, "Routes", { bannerComment, additionalProperties: false }));
} finally {
  server.kill();
}
