#!/usr/bin/env node
import './background.js';
import './compile-cache.js';
import '../runs/node/warm.js';

// In a file of its own, so that the engine starts before the commands are even parsed.
await import('./main.js');
