// Node 22.8 and later keep compiled code between runs. Threads learn the folder from the environment.
const modules = process.getBuiltinModule('node:module') as { enableCompileCache?(): { directory?: string } };
const directory = modules.enableCompileCache?.().directory;
if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
