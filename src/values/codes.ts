// The assigned codes of languages, countries and currencies, as patterns.
import codes from '../../vocab/codes.json';

/** Cryptocurrencies have no register. These are the tickers that prices are commonly given in. */
const TICKERS =
  'ADA APE APT ARB BAT BCH BNB BSV BTC DAI DCR DGB DOT EOS ETC ETH FIL GRT ICP KAS LTC NEO OKB POL RVN SAT SOL SUI TON TRX UNI VET XBT XEC XLM XMR XNO XRP XTZ XVG ZEC';

/** A short pattern for codes of one length: `A[DEF]|B[AB]`. */
function oneOf(list: string, spell = (letters: string): string => letters): string {
  const endings = new Map<string, string>();
  for (const code of list.split(' '))
    endings.set(code.slice(0, -1), (endings.get(code.slice(0, -1)) ?? '') + code.at(-1));
  return [...endings]
    .map(([stem, letters]) => `${stem === spell(stem) ? stem : `[${spell(stem)}]`}[${spell(letters)}]`)
    .join('|');
}

const bothCases = (letters: string): string => letters.toUpperCase() + letters.toLowerCase();

/** A two-letter code of ISO 639-1, in either case. */
export const LANGUAGE_CODE = oneOf(codes.languages, bothCases);
/** A two-letter code of ISO 3166-1, or one such as EU that is reserved there, in either case. */
export const COUNTRY_CODE = oneOf(codes.regions, bothCases);
/** A present or past code of ISO 4217, or a three-letter ticker. */
export const CURRENCY_CODE = oneOf(`${codes.currencies} ${TICKERS}`);

/** Codes that people take for assigned ones, with the one that they mean. */
const MEANT = {
  language: {
    cz: 'cs',
    dk: 'da',
    gr: 'el',
    jp: 'ja',
    cn: 'zh',
    ua: 'uk',
    vn: 'vi',
    kz: 'kk',
    sp: 'es',
    us: 'en-US',
    gb: 'en-GB',
  },
  country: { uk: 'GB', el: 'GR', ja: 'JP' },
  currency: {
    rmb: 'CNY',
    ntd: 'TWD',
    nis: 'ILS',
    ukp: 'GBP',
    stg: 'GBP',
    gpb: 'GBP',
    cdn: 'CAD',
    yen: 'JPY',
    sfr: 'CHF',
  },
};

/** The assigned code for one that is commonly written in its place, or else the code itself. */
export const meantCode = (kind: keyof typeof MEANT, code: string): string =>
  new Map(Object.entries(MEANT[kind])).get(code.toLowerCase()) ?? code;

/** Codes that ISO 4217 has withdrawn since the 1990s, each with the one that is in use in its place. */
export const WITHDRAWN_CURRENCIES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    EUR: 'ATS BEF BGL BGN CYP DEM EEK ESP FIM FRF GRD HRK IEP ITL LTL LUF LVL MTL NLG PTE SIT SKK XEU',
    AFN: 'AFA',
    AZN: 'AZM',
    BRL: 'BRC BRE BRN BRR',
    BYN: 'BYB BYR',
    GHS: 'GHC',
    ILS: 'ILP ILR',
    MGA: 'MGF',
    MRU: 'MRO',
    MXN: 'MXP',
    MZN: 'MZM',
    PEN: 'PEI PES',
    PLN: 'PLZ',
    RON: 'ROL',
    RSD: 'CSD YUM',
    RUB: 'RUR SUR',
    SDG: 'SDD SDP',
    SLE: 'SLL',
    SRD: 'SRG',
    STN: 'STD',
    TMT: 'TMM',
    TRY: 'TRL',
    UAH: 'UAK',
    UGX: 'UGS',
    UYU: 'UYP',
    VES: 'VEB VEF',
    XCG: 'ANG',
    ZMW: 'ZMK',
    ZWG: 'ZWD ZWL ZWR',
  }).flatMap(([current, codes]) => codes.split(' ').map((code) => [code, current] as const)),
);
