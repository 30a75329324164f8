export { serveStdio } from './server';
