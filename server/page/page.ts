/** The playground. All of its state is in the address, after the #, which no server sees. */
import type { Culture } from '../../src/namers/people/culture.js';
import { byId, html, showTabs } from './dom.js';
import { type Control, columnsIn, contentOf, controlOf, orderOf } from './form.js';
import type { Made, Odds, Progress } from './messages.js';
import { Mill } from './mill.js';
import { MODES, type Mode } from './modes.js';
import { showOdds } from './odds.js';
import { chosenColumns, showColumns, showNames } from './results.js';
import { LANGUAGES } from './snippets.js';

/** Browsers refuse a page that rewrites its address at every key. */
const ADDRESS_DELAY = 300;
/** Laying out the whole of a long pasted list at every key would hold up typing. */
const SHOWN_CODE = 2000;
const NOTICE_MILLISECONDS = 2500;

let values = new Map<string, string>();
let language = 'command';
let cultures: readonly Culture[] = [];
let made: Made | undefined;
let odds: Odds | undefined;
let addressTimer: number | undefined;
let noticeTimer: number | undefined;

const results = byId('results');
const mill = new Mill(show);

function mode(): Mode {
  return MODES.get(values.get('mode')!)!;
}

function allowCopying(allowed: boolean): void {
  for (const id of ['copy', 'copy-names']) byId<HTMLButtonElement>(id).disabled = !allowed;
}

function show(progress: Progress): void {
  odds = 'odds' in progress ? progress.odds : undefined;
  if ('names' in progress) {
    byId('note').textContent = progress.note ?? '';
    made = progress;
    byId('error').textContent = '';
    showNames(made);
    showColumns(made.known ?? [], made.table?.fields ?? []);
    for (const id of ['names', 'table']) byId(id).classList.remove('stale');
    byId('odds').hidden = byId('usage').hidden = false;
    allowCopying(true);
    showCode();
    return;
  }
  if ('error' in progress && !made) {
    byId('error').textContent = progress.error;
    byId('note').replaceChildren();
    showNames();
  }
  byId('odds').hidden = byId('usage').hidden = !made;
  showOdds('odds' in progress ? progress.odds : progress.error);
  byId('odds').classList.remove('stale');
  results.ariaBusy = 'false';
}

function wholeCode(): string {
  return made ? LANGUAGES.get(language)!.write(made, location.href) : '';
}

function showCode(): void {
  const whole = wholeCode();
  const code = whole.length > SHOWN_CODE ? `${whole.slice(0, SHOWN_CODE)} … (Copy takes all of it)` : whole;
  // A line would otherwise break between a flag's hyphens.
  const pieces = code.split(/(--[a-z-]{2,20})/).map((piece, i) => (i % 2 ? html('span', {}, piece) : piece));
  byId('code').replaceChildren(...pieces);
}

function saveAddress(): void {
  history.replaceState(null, '', `#${new URLSearchParams([...values])}`);
}

function update(): void {
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(saveAddress, ADDRESS_DELAY);
  made = undefined;
  byId('reseed').hidden = !mode().namer || ['for', 'at', 'shuffle'].some((key) => values.get(key));
  results.ariaBusy = 'true';
  allowCopying(false);
  for (const id of ['names', 'table', 'odds']) byId(id).classList.add('stale');
  document.querySelector('[name=culture]')?.toggleAttribute('disabled', !!values.get('mix'));
  try {
    mill.order(orderOf(mode(), values));
  } catch (error) {
    mill.order(undefined);
    show({ error: (error as Error).message });
  }
}

function showFields(): void {
  byId('about').textContent = mode().about;
  byId('names-title').textContent = mode().namer ? 'Names' : 'Result';
  byId('copy-names').textContent = mode().namer ? 'Copy names' : 'Copy result';
  const controls = (minor: boolean): HTMLElement[] =>
    mode().fields.flatMap((field) => (!!field.minor === minor ? [controlOf(field, values, cultures)] : []));
  byId('fields').replaceChildren(...controls(false));
  byId('minor-fields').replaceChildren(...controls(true));
  byId<Control>('draws').value = values.get('draws') ?? '';
}

/** Each culture has its own groups. */
function resetGroup(): void {
  const field = mode().fields.find(({ key }) => key === 'group');
  values.delete('group');
  if (field) document.querySelector('label:has([name=group])')!.replaceWith(controlOf(field, values, cultures));
}

function newSeed(): string {
  return crypto.getRandomValues(new Uint32Array(1))[0]!.toString(36);
}

function readAddress(): void {
  values = new Map(new URLSearchParams(location.hash.slice(1)));
  if (!MODES.has(values.get('mode') ?? '')) values.set('mode', 'petname');
  if (!values.has('seed')) values.set('seed', newSeed());
  showTabs('modes', MODES, values.get('mode')!);
  showColumns([], columnsIn(values));
  showFields();
  update();
}

function tell(message: string): void {
  byId('notice').textContent = message;
  clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => byId('notice').replaceChildren(), NOTICE_MILLISECONDS);
}

/** Over plain HTTP from another machine, a page has no clipboard. */
async function copy(text: string, otherwise: () => void): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell('Copied.');
  } catch {
    otherwise();
  }
}

function onInput(id: string, handle: (control: Control) => void): void {
  byId(id).addEventListener('input', ({ target }) => handle(target as Control));
}

function listen(): void {
  onInput('modes', ({ value }) => {
    values = new Map([['mode', value], ...[...values].filter(([key]) => key === 'seed' || key === 'draws')]);
    showColumns([], []);
    showFields();
    update();
  });
  onInput('options', (control) => {
    values.set(control.name, contentOf(control));
    if (control.name === 'culture') resetGroup();
    update();
  });
  onInput('columns', () => {
    values.set('fields', chosenColumns().join(','));
    update();
  });
  onInput('draws', ({ value }) => {
    values.set('draws', value);
    update();
  });
  onInput('languages', ({ value }) => {
    language = value;
    showCode();
  });
  byId('reseed').onclick = () => {
    values.set('seed', newSeed());
    showFields();
    update();
  };
  byId('copy').onclick = () =>
    copy(wholeCode(), () => {
      byId('code').textContent = wholeCode();
      getSelection()?.selectAllChildren(byId('code'));
      tell('The clipboard is closed to this page. The code is selected: copy it yourself.');
    });
  byId('copy-names').onclick = () =>
    copy(made!.names.join('\n'), () => {
      getSelection()?.selectAllChildren(byId(made!.table ? 'table' : 'names'));
      tell('The clipboard is closed to this page. The names are selected: copy them yourself.');
    });
  byId('share').onclick = () => {
    saveAddress();
    copy(location.href, () => tell('The clipboard is closed to this page. Copy the link from the address bar.'));
  };
  addEventListener('hashchange', readAddress);
  addEventListener('resize', () => odds && showOdds(odds));
}

async function start(): Promise<void> {
  const response = await fetch('v1/cultures');
  if (!response.ok) throw new Error((await response.json()).message);
  cultures = await response.json();
  showTabs('languages', LANGUAGES, language);
  byId<HTMLDetailsElement>('more').open = byId('options').offsetTop === results.offsetTop;
  listen();
  readAddress();
}

start().catch(({ message }: Error) => show({ error: `The playground cannot start: ${message}` }));
