import { PROFILES, type Format, type OutputForm, type ProfileName } from '../../src/index.js';
import { byId, element } from '../../src/report/html/page/dom.js';
import type { Draft } from '../protocol.js';
import { FORMAT_NAMES, profileName } from './wording.js';

/** The profiles for any site come before those of one field. */
const rankOf = (profile: ProfileName): number => (['google', 'best-practice'].includes(profile) ? 0 : 1);

/** The controls that say how a document is checked and written. */
export class Settings {
  private readonly syntax = byId<HTMLSelectElement>('syntax');
  private readonly detected = new Option('Detect', '');
  private readonly output = byId<HTMLSelectElement>('form');
  private readonly boxes = new Map<ProfileName, HTMLInputElement>();

  constructor(private readonly onChange: () => void) {
    const formats = Object.entries(FORMAT_NAMES).map(([format, name]) => new Option(name, format));
    this.syntax.append(this.detected, ...formats);
    for (const profile of PROFILES.toSorted((a, b) => rankOf(a) - rankOf(b))) {
      const box = Object.assign(element('input'), { type: 'checkbox' });
      this.boxes.set(profile, box);
      byId('profiles').append(element('label.choice', box, profileName(profile)));
    }
    for (const control of [this.syntax, this.output, ...this.boxes.values()]) control.onchange = onChange;
  }

  /** The syntax that the user chose, if any. */
  get format(): Format | undefined {
    return (this.syntax.value as Format) || undefined;
  }

  /** The profiles that are on. */
  get profiles(): ProfileName[] {
    return [...this.boxes].filter(([, box]) => box.checked).map(([profile]) => profile);
  }

  /** The form of the normalized graph. */
  get form(): OutputForm {
    return this.output.value as OutputForm;
  }

  /** Sets the controls as a draft has them. */
  load({ format, profiles }: Draft): void {
    this.syntax.value = format ?? '';
    for (const [profile, box] of this.boxes) box.checked = profiles.includes(profile);
  }

  /** Turns a profile on, as a click on it does. */
  turnOn(profile: ProfileName): void {
    (this.boxes.get(profile) as HTMLInputElement).checked = true;
    this.onChange();
  }

  /** Names the syntax that was detected. Turtle is detected as TriG, which includes it. */
  showDetected(format: Format | undefined): void {
    const name = format && !this.format && FORMAT_NAMES[format === 'trig' ? 'turtle' : format];
    this.detected.text = name ? `Detect (${name})` : 'Detect';
  }
}
