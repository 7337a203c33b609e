// The vocabulary that schema.org names for its accessibility properties: https://www.w3.org/2021/a11y-discov-vocab/latest/
import { nearest } from '../../model/nearest.js';
import { ABSOLUTE_URL, inAnyCase, whole } from '../../values/lexical.js';
import { ANYTHING, valueExample, type ValueRule } from './rule.js';

/** Deprecated terms are among them, since they are still understood. */
const TERMS = {
  accessMode: `textual auditory tactile visual chartOnVisual chemOnVisual colorDependent diagramOnVisual mathOnVisual
    musicOnVisual textOnVisual`,
  accessModeSufficient: 'textual auditory tactile visual',
  accessibilityAPI: `UIAutomation AndroidAccessibility ARIA ATK AT-SPI BlackberryAccessibility FuchsiaAccessibility
    iAccessible2 iOSAccessibility JavaAccessibility MacOSXAccessibility MSAA NSAccessibility UIAccessibility`,
  accessibilityControl:
    'fullKeyboardControl fullMouseControl fullSwitchControl fullTouchControl fullVideoControl fullVoiceControl',
  accessibilityFeature: `closedCaptions annotations ARIA bookmarks index pageBreakMarkers printPageNumbers pageNavigation
    readingOrder structuralNavigation tableOfContents taggedPDF alternativeText audioDescription captions
    describedMath longDescription openCaptions signLanguage transcript displayTransformability synchronizedAudioText
    timingControl unlocked ChemML latex latex-chemistry MathML MathML-chemistry ttsMarkup highContrastAudio
    highContrastDisplay largePrint braille tactileGraphic tactileObject fullRubyAnnotations horizontalWriting
    rubyAnnotations verticalWriting withAdditionalWordSegmentation withoutAdditionalWordSegmentation none unknown`,
  accessibilityHazard: `flashing motionSimulation sound none noFlashingHazard noMotionSimulationHazard noSoundHazard
    unknown unknownFlashingHazard unknownMotionSimulationHazard unknownSoundHazard`,
};

/** The vocabulary ignores case, and lets a slash refine a term. EPUB joins access modes with commas. */
export const ACCESSIBILITY: ValueRule[] = Object.entries(TERMS).map(([property, list]) => {
  const terms = list.split(/\s+/);
  return {
    name: `unknown-${property.replace(/[A-Z]+/g, '-$&').toLowerCase()}`,
    shapeName: property,
    description: `\`${property}\` is not a term of the W3C's accessibility vocabulary.`,
    code: 'nonstandard-value',
    on: [property],
    wrong: ANYTHING,
    get unless() {
      return whole(String.raw`((${inAnyCase(terms)})(/[^\s,]+)?(, ?|\s*$)){1,50}|${ABSOLUTE_URL}`);
    },
    says: `is not a term of the W3C's accessibility vocabulary, such as ${terms[0]}`,
    fix: (text) => nearest(text.replace(/ing$/, 's'), terms) ?? nearest(text, terms),
    safeIf: ['same-name'],
    example: valueExample(`Book.${property}`, 'good', terms[0]),
  };
});
