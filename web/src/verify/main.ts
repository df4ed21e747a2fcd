import { server } from "./server";
import { start } from "./start";

start(server);
