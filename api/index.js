export { default } from '../dist-vercel/function.js';
