// Imported first by each entry point, so that an engine loads its code while the calling thread loads the rest.
import { warmUp } from './engines.js';

void warmUp();
