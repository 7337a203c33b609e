// Links that do something, although a GET should not: they fill a cart, end a session or delete a page. Only whole
// parts of a URL count, so /blog/cart-abandonment and /products/cart are pages.
import { unescaped } from '../../http/urls.js';

/** Words are compared in lower case, and without accents, hyphens and underscores. */
const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;

const CART = anyOf(`(?:my|shopping)?(?:cart|basket) checkout wishlist compare warenkorb kasse merkzettel merkliste
  wunschliste panier commande carrito cesta carrello carrinho winkelwagen winkelmand(?:je)? koszyk kosik kosar varukorg
  handlekurv kurv ostoskori sepet(?:im)? korzina корзина`);
const LIST = anyOf(
  `${CART} productcompare favou?rite?s? favoris favoriten favoritos preferiti watchlist bookmarks? lineitem`,
);
const VERB =
  anyOf(`add(?:item|product|article|group|all)? remove(?:item|product|all)? del(?:ete)?(?:item|article)? update(?:post)? change
  clear empty toggle reorder hinzufugen entfernen loschen leeren ajout(?:er)? supprimer vider anadir agregar eliminar
  aggiungi rimuovi adicionar remover toevoegen verwijderen dodaj usun`);
/** These name an action wherever they stand. */
const ACTION =
  anyOf(`(?:my|user|customer|login)?(?:log|sign)(?:out|off) abmelden ausloggen (?:se)?deconnexion (?:se)?deconnecter
  cerrarsesion desconectar disconnetti uitloggen afmelden wyloguj odhlasit loggaut logud unsubscribe
  (?:add|remove|delete|move)(?:item|product)?(?:to|from|2)?${LIST} to(?:basket|noticelist) ${LIST}${VERB} (?:empty|clear)${CART} buynow indenwarenkorb ajouteraupanier
  (?:anadir|agregar)alcarrito aggiungialcarrello adicionaraocarrinho dodajdokoszyka`);
const CHANGE = anyOf(`${VERB} ${ACTION} buy edit submit purge (?:un)?watch rollback revert markpatrolled (?:un)?protect
  trash vote subscribe (?:add|remove|delete)2?(?:basket|comparelist) yithwoocompare\\w+`);

const PATHS = [
  `/${ACTION}/`,
  // The cart itself, after a language, a shop's folder or a front controller.
  `^/(?:index/)?(?:(?:[a-z]{2}|shop|store|checkout)/)*${CART}/$`,
  // Magento has /wishlist/index/add, and Shopware /checkout/line-item/delete.
  `/${LIST}/(?:[^/]+/)?${VERB}/`,
  `^/(?:[a-z]{2}/)?(?:(?:my|shopping)?bag|sc|note)/${VERB}/`,
  // Shopify fills a cart from /cart/ID:QUANTITY.
  String.raw`/cart/\d+:\d+|^/checkouts/`,
  // Magento's key against forged requests, and Drupal's flags.
  '/(?:formkey|uenc)/.|/flag/(?:un)?flag/',
  String.raw`/\d+/(?:delete|remove|destroy|(?:up|down)?vote|(?:un)?like|(?:un)?follow)/$`,
  // MediaWiki's special pages.
  `/(?:spe[cz][a-z]+):${ACTION}/`,
  '/wpadmin/',
];
const PATH = new RegExp(PATHS.join('|'));
/** A nonce guards a change. WooCommerce has `remove_item`, and PrestaShop `add` beside `id_product`. */
const KEY = new RegExp(
  `^${anyOf(`${ACTION} (?:add|remove|delete|undo)(?:item|product)? (?:wp|ajax|security)?nonce (?:csrf|xsrf)\\w*
    (?:authenticity|static|security)?token formkey sesskey wcajax orderagain (?:apply|remove)coupon`)}$`,
);
/** These keys hold the name of what is to be done, or a path. */
const COMMAND_KEY = /^(?:\w*(?<!trans|attr|fr|re)action|act|do|op|cmd|command|task|mode|fnc|func(?:tion)?|method|a)$/;
const COMMAND = new RegExp(`(?:^|\\.)${CHANGE}$`);
const ROUTE_KEY = /^(?:route|controller|title|q|r|mainpage|dispatch)$/;
/** These name a page, which may be one about carts. */
const PAGE_KEY = /^(?:page|p|view|module|go)$/;
const NAMED_ACTION = new RegExp(`^${ACTION}$`);

function folded(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\p{M}_-]/gu, '')
    .toLowerCase();
}

function isActionPath(path: string): boolean {
  const bare = folded(path.replace(/^(\/[a-z]{2})[_-][a-z]{2}(?=\/)/i, '$1')).replace(
    /(?:\.(?:php|as[hp]x?|jsp|html?|js|json|do|action|cfm|cgi|pl))?(?:;[^/]*)?(?=\/|$)/g,
    '',
  );
  return PATH.test(`/${bare}/`.replace(/\/+/g, '/'));
}

function isActionParameter([name, value]: [string, string]): boolean {
  // TYPO3 has tx_cart[action], and PHP add-to-cart[].
  const key = folded(name.match(/[^[\]]+/g)?.findLast((part) => /\D/.test(part)) ?? '');
  if (KEY.test(key) || /[_-]nonce$/i.test(name)) return true;
  if (COMMAND_KEY.test(key)) return COMMAND.test(folded(value));
  if (PAGE_KEY.test(key)) return NAMED_ACTION.test(folded(value));
  // `q` is a path to Drupal, and a search to most others.
  const isSearch = key === 'q' && !value.includes('/');
  return ROUTE_KEY.test(key) && !isSearch && isActionPath(value.replace(/[.|]/g, '/'));
}

/** An image or a download. It is no page and does nothing, even where a token signs its address. */
export const FILE_NAME =
  /\.(?:jpe?g|png|gif|webp|avif|svg|ico|bmp|tiff?|mp[34]|m4[av]|webm|ogg|wav|mov|pdf|docx?|xlsx?|pptx?|epub|zip|gz|tgz|7z|rar|dmg|exe|apk|iso|css|woff2?|ics)$/i;

/** Whether a request for a URL is likely to change something on its site. */
export function isAction({ pathname, searchParams }: URL): boolean {
  if (FILE_NAME.test(pathname)) return false;
  return isActionPath(unescaped(pathname)) || [...searchParams].some(isActionParameter);
}
