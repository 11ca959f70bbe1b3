// Runs before each test file, whereas the modules that it imports load once for all the files of a worker.
import { afterAll } from "vitest";
import { removeFolders } from "./folders.js";

afterAll(removeFolders);
