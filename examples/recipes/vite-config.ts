import { bsml } from 'menu-machines/vite';
import { defineConfig } from 'vite';

export default defineConfig({ plugins: [bsml()] });
