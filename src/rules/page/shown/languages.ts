// The words by which a page says that a thing is sold out, how long it takes or who wrote it. Each entry is a list of
// patterns, parted by `|`. All languages are tried on every page, since `lang` is often a theme's default.

interface Phrases {
  soldOut: string;
  inStock: string;
  /** The label of the button that buys. */
  buy: string;
  /** What makes a word on stock one about a shop nearby, or about a size or colour. */
  partly: string;
  /** What makes an amount something other than the price: a threshold, a fee, a saving or an instalment. */
  notPrice: string;
  /** What begins a remark after a price, on tax or free delivery. */
  remark: string;
  /** What comes before a price that no longer holds. */
  formerly: string;
  /** The heading of other products. */
  related: string;
  totalTime: string;
  days: string;
  hours: string;
  minutes: string;
  byline: string;
  reviews: string;
}

const LANGUAGES: Record<string, Phrases> = {
  en: {
    soldOut: 'sold out|out of stock|not in stock|(?:currently|temporarily) unavailable|no longer available',
    inStock: 'in stock',
    buy: 'add to (?:cart|bag|basket|trolley)|buy (?:it )?now',
    partly: 'pick ?up|collect(?:ion)?|stores?|sizes?|colou?rs?|if|when|some',
    notPrice:
      'over|above|under|orders?|shipping|delivery|postage|save|savings?|off|month|mo|payments?|instal+ments?|spend|coupon|voucher|fee|deposit|subtotal|warranty|worth|value|wrap(?:ping)?|engraving|earn|rewards?|refer|cashback|members?|protection|code',
    remark: 'free|plus|incl|including|excl|excluding',
    formerly: 'was|rrp|msrp|mrp|list price|compare at',
    related: 'related|similar|also (?:like|bought|viewed)|recommended|recently viewed|bought together',
    totalTime: 'total time|ready in|total',
    days: 'days?',
    hours: 'hours?|hrs?|h',
    minutes: 'minutes?|mins?|m',
    byline: '(?:written |posted |recipe |story |words )?by|author',
    reviews: 'reviews?|ratings?|rated?|stars?|votes?',
  },
  de: {
    soldOut: 'ausverkauft|nicht (?:mehr )?(?:auf lager|vorrätig|lieferbar|verfügbar)',
    inStock: 'auf lager|vorrätig|sofort lieferbar',
    buy: 'in den (?:warenkorb|einkaufswagen)|jetzt kaufen',
    partly: 'abholung|filialen?|markt|größen?|farben?',
    notPrice:
      'versand(?:kosten(?:frei)?)?|lieferung|bestellwert|sparen|sparst|rabatt|monat(?:lich)?|gutschein|pfand|geschenkverpackung|mitglieder',
    remark: 'zzgl|inkl|exkl|gratis|kostenlose[rs]?',
    formerly: 'statt|uvp|vorher',
    related: 'ähnliche|kauften auch|auch gefallen|zubehör',
    totalTime: 'gesamtzeit|gesamtdauer|fertig in|gesamt',
    days: 'tage?',
    hours: 'stunden?|std',
    minutes: 'minuten',
    byline: '(?:geschrieben )?von|autor(?:in)?',
    reviews: 'bewertung(?:en)?|rezension(?:en)?|sterne?|stimmen',
  },
  fr: {
    soldOut: 'épuisée?|rupture de stock|en rupture|indisponible',
    inStock: 'en stock',
    buy: 'ajouter au panier|acheter maintenant',
    partly: 'retrait|magasins?|tailles?|couleurs?',
    notPrice: "livraison|frais|d['’]achats?|économisez|remise|mois|éco-part(?:icipation)?",
    remark: 'ttc|hors',
    formerly: 'au lieu de|prix conseillé',
    related: 'similaires|aimerez aussi|associés',
    totalTime: 'temps total|durée totale|prêt en',
    days: 'jours?',
    hours: 'heures?',
    minutes: 'mn',
    byline: '(?:écrit |publié )?par|auteure?',
    reviews: 'avis|notes?|étoiles?|évaluations?',
  },
  es: {
    soldOut: 'agotad[oa]|sin (?:stock|existencias)|fuera de stock|no disponible',
    inStock: 'hay existencias|en existencia',
    buy: '(?:añadir|agregar) (?:al carrito|a la cesta)|comprar',
    partly: 'recogida|tiendas?|tallas?',
    notPrice: 'envíos?|pedidos?|ahorras?|descuento|mes|cuotas?',
    remark: 'iva',
    formerly: 'antes|pvpr?',
    related: 'relacionados|similares|también te',
    totalTime: 'tiempo total|listo en',
    days: 'días?',
    hours: 'horas?',
    minutes: 'minutos?',
    byline: '(?:escrito |publicado )?por|autora?',
    reviews: 'opiniones|reseñas?|valoraci(?:ón|ones)|estrellas?|votos?',
  },
  it: {
    soldOut: 'esaurit[oa]|non disponibile',
    inStock: 'disponibilità immediata|in magazzino',
    buy: 'aggiungi al carrello|acquista ora',
    partly: 'ritiro|negozio|tagli[ae]|colore',
    notPrice: 'spedizion[ei]|consegna|ordini|risparmi[ao]?|sconto|mese|rate',
    remark: 'più',
    formerly: 'anziché|prezzo di listino',
    related: 'correlati|simili|piacerti',
    totalTime: 'tempo totale|pronto in',
    days: 'giorn[oi]',
    hours: 'or[ae]',
    minutes: 'minuti',
    byline: 'scritto da|di|autore|autrice',
    reviews: 'recension[ei]|valutazion[ei]|stelle|vot[oi]',
  },
  pt: {
    soldOut: 'esgotad[oa]|indisponível|(?:sem|fora de) estoque',
    inStock: 'em (?:estoque|stock)',
    buy: 'adicionar (?:ao carrinho|à sacola)',
    partly: 'retirada|lojas?|tamanhos?',
    notPrice: 'frete|portes|economize|desconto|juros|parcelas?|mês|boleto',
    remark: 'mais',
    formerly: 'preço anterior',
    related: 'semelhantes|veja também',
    totalTime: 'tempo total|pronto em',
    days: 'dias?',
    hours: 'horas?',
    minutes: 'minutos?',
    byline: '(?:escrito )?por',
    reviews: 'avaliaç(?:ão|ões)|estrelas?',
  },
  nl: {
    soldOut: 'uitverkocht|niet (?:meer )?(?:op voorraad|leverbaar)',
    inStock: 'op voorraad',
    buy: '(?:in|toevoegen aan) (?:de )?winkel(?:wagen|mand(?:je)?)',
    partly: 'afhalen|winkels?|maat|maten|kleur',
    notPrice: 'verzending|verzendkosten|bezorging|boven|bespaar|korting|maand',
    remark: 'btw',
    formerly: 'adviesprijs',
    related: 'gerelateerde|vergelijkbare|bekeken ook',
    totalTime: 'totale tijd|klaar in|totaal',
    days: 'dag(?:en)?',
    hours: 'uur|uren|u',
    minutes: 'minuut|minuten',
    byline: '(?:geschreven )?door',
    reviews: 'beoordeling(?:en)?|sterren|stemmen',
  },
  pl: {
    soldOut: 'wyprzedan[ey]|niedostępn[ey]|brak (?:w magazynie|na stanie)',
    inStock: 'w magazynie|na stanie',
    buy: '(?:dodaj )?do koszyka|kup teraz',
    partly: 'odbiór|sklepie|rozmiar|kolor',
    notPrice: 'dostaw[ay]|wysyłk[ai]|powyżej|oszczędzasz|rabat|rat[ay]|najniższa',
    remark: 'brutto|darmowa',
    formerly: 'cena regularna',
    related: 'podobne|polecane',
    totalTime: 'czas całkowity|całkowity czas|łączny czas',
    days: 'dzień|dni',
    hours: 'godzin[ay]?|godz',
    minutes: 'minut[ay]?',
    byline: 'autor(?:ka)?',
    reviews: 'opini[aei]|ocen[ay]?|recenzj[aei]',
  },
  sv: {
    soldOut: 'slutsåld|slut i lager|(?:ej|inte) i lager',
    inStock: 'i lager',
    buy: 'lägg i (?:varu|kund)(?:korg|vagn)(?:en)?|köp nu',
    partly: 'hämta|butik(?:er)?|storlek|färg',
    notPrice: 'frakt|leverans|över|spara|rabatt|mån(?:ad)?',
    remark: 'fri',
    formerly: 'ord(?:inarie|\\.) pris',
    related: 'relaterade|liknande',
    totalTime: 'total tid|totaltid|klar på',
    days: 'dag(?:ar)?',
    hours: 'timm(?:e|ar)|tim',
    minutes: 'minut(?:er)?',
    byline: '(?:skrivet )?av|författare',
    reviews: 'betyg|omdömen?|recension(?:er)?|röster',
  },
  ru: {
    soldOut: 'нет в наличии|распродано|нет на складе',
    inStock: 'в наличии',
    buy: '(?:добавить )?в корзину|купить',
    partly: 'самовывоз|магазин(?:е|ах)|размер|цвет',
    notPrice: 'доставк[аи]|заказ[еа]|экономия|скидка|мес(?:яц)?|кредит',
    remark: 'бесплатная',
    formerly: 'старая цена',
    related: 'похожие|рекомендуем|также покупают',
    totalTime: 'общее время(?: приготовления)?',
    days: 'день|дня|дней',
    hours: 'час(?:а|ов)?|ч',
    minutes: 'минут[аы]?|мин',
    byline: 'автор',
    reviews: 'отзыв(?:а|ы|ов)?|рейтинг|оцен(?:ка|ок)|голосов',
  },
  ja: {
    soldOut: '売り切れ|在庫切れ|在庫なし|完売',
    inStock: '在庫あり',
    buy: 'カートに(?:入れる|追加(?:する)?)',
    partly: '店舗|サイズ|カラー',
    notPrice: '送料|以上|割引|クーポン|手数料',
    remark: '税込|送料無料',
    formerly: '定価|参考価格',
    related: '関連商品|おすすめ',
    totalTime: '合計時間|所要時間',
    days: '日',
    hours: '時間',
    minutes: '分',
    byline: '著者|執筆者',
    reviews: 'レビュー|評価|口コミ',
  },
  zh: {
    soldOut: '售罄|缺货|缺貨|无货|售完',
    inStock: '有货|现货|現貨',
    buy: '加入购物车|加入購物車|立即购买',
    partly: '自提|门店|尺码|颜色',
    notPrice: '运费|運費|包邮|满|优惠|分期',
    remark: '含税',
    formerly: '原价|原價',
    related: '相关商品|猜你喜欢',
    totalTime: '总时间|總時間|总用时',
    days: '天',
    hours: '小时|小時',
    minutes: '分钟|分鐘',
    byline: '作者',
    reviews: '评价|評價|评分|评论',
  },
};

/** A letter of the scripts here that part their words. It is several times as fast as `\p{L}` without case. */
export const LETTER = '[a-zß-öø-ɏа-яё]';

/** The pattern of a phrase in any language. English comes last, so that its `total` does not cut `total tid` short. */
export function patternOf(phrase: keyof Phrases): string {
  const patterns = Object.values(LANGUAGES).map((phrases) => phrases[phrase]);
  return `(?:${patterns.reverse().join('|')})`;
}

/** Finds a phrase in any language, as whole words and in any case. */
export const finderOf = (phrase: keyof Phrases, flags = ''): RegExp =>
  new RegExp(`(?<!${LETTER})${patternOf(phrase)}(?!${LETTER})`, `i${flags}`);
