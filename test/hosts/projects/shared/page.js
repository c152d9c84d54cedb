import { probe } from './probe.js';

document.body.append(Object.assign(document.createElement('output'), { textContent: JSON.stringify(probe()) }));
