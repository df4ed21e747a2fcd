// The page as one file. It has no code that reaches a server.
import { start } from "./start";

start();
