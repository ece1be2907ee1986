export { type ConsoleTreeOptions, consoleTree } from './emitters/console/console-tree.ts';
