import { petname } from 'namemill';

document.body.append(Object.assign(document.createElement('output'), { textContent: `"${petname().for('key')}"` }));
