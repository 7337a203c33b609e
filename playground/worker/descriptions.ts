export { default } from '#descriptions';
