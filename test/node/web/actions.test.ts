import { expect, test } from 'vitest';
import { isAction } from '../../../src/node/web/crawl/actions.js';

const paths = (text) => text.trim().split(/\s+/);
const acts = (path) => isAction(new URL(path, 'https://example.com'));

test.each(
  Object.entries({
    WooCommerce: `/?add-to-cart=7 /shop/?add_to_wishlist=7 /cart/?remove_item=a /p?x=1&_wpnonce=a /?wc-ajax=a
      /my-account/customer-logout/ /wp-login.php?action=logout /wp-admin/post.php`,
    Shopify:
      '/cart /en-gb/cart /cart/add?id=1 /cart/add.js /de/cart/change?line=1 /cart/123:1 /cart/clear /account/logout',
    Magento:
      '/checkout/cart/ /checkout/cart/add/uenc/a/product/1/ /wishlist/index/add/product/1 /catalog/product_compare/add/',
    PrestaShop: '/fr/panier?add=1&id_product=1 /index.php?controller=cart /?mylogout= /es/carrito',
    OpenCart: '/index.php?route=checkout/cart.add /index.php?route=account/logout',
    Drupal: '/user/logout /?q=user/logout /flag/flag/bookmark/1 /node/1/delete /a?token=b',
    MediaWiki:
      '/wiki/Special:UserLogout /wiki/Spécial:Déconnexion /index.php?title=Spezial:Abmelden /w?title=A&action=purge',
    'Easy Digital Downloads': '/?edd_action=add_to_cart&download_id=1',
    'Shopware 5 and OXID': '/checkout/addArticle/sAdd/7 /note/add/ordernumber/7 /index.php?fnc=tobasket&aid=7',
    'Java and ColdFusion': '/logout;jsessionid=A1 /cart/add.do;jsessionid=A1 /logout.action /logout.cfm',
    'nested and named parameters': '/?tx_cart[action]=add /?add-to-cart[]=7 /?add-to-cart[7]=1 /?page=logout',
    'other carts': '/sc/add?id=1 /bag/add/7 /addproducttocart/catalog/1/1/1',
    others:
      '/warenkorb/hinzufügen/7 /abmelden /cerrar-sesion /users/sign_out /default/Login-Logout /default/Cart-AddProduct /Logout.aspx /koszyk/dodaj/7 /?action=ADD2BASKET',
  }),
)('the actions of %s are known', (_, text) => {
  expect(paths(text).filter((path) => !acts(path))).toEqual([]);
});

test('pages that only speak of such things are not', () => {
  const pages = `/ /blog/cart-abandonment /blog/how-to-add-to-cart-faster /products/cart /products/golf-cart /basket/wicker
    /panier/osier /compare/a-vs-b /blog/logout-best-practices /wiki/Shopping_cart /wiki/Cart /search?q=cart /?s=logout
    /list?page=2 /w?title=A&action=view /index.php?route=product/product&product_id=1 /annonce?annonce=1 /docs/add /%E0%
    /?page=cart-guide /?p=basket /houses?transaction=buy /bag/leather /o/lamp.jpg?alt=media&token=a`;
  expect(paths(pages).filter(acts)).toEqual([]);
});
