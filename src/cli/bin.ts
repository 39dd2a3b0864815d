#!/usr/bin/env node
import './compile-cache.js';
import { warm } from '../runs/node/warm.js';
import { tuneEngine } from './engine.js';

void warm.then(tuneEngine);
// In a file of its own, so that the engine starts before the commands are even parsed.
await import('./main.js');
