import type { Display } from 'menu-machines/browser';
import * as THREE from 'three';
import type { Board } from './board.ts';

const MOST_CLOUDS = 24;

export interface Quality {
  Shadows: boolean;
  Clouds: number;
}

function createClouds() {
  const [shape, paint] = [
    new THREE.BoxGeometry(),
    new THREE.MeshBasicMaterial({ color: 0xffffff, transparent: true, opacity: 0.45 }),
  ];
  return Array.from({ length: MOST_CLOUDS }, (_, index) => {
    const cloud = new THREE.Mesh(shape, paint);
    // Steps of the golden angle spread any number of them evenly.
    const [angle, distance] = [index * 2.4, 6 + (index % 5) * 2];
    cloud.position.set(
      Math.cos(angle) * distance,
      -6 - (index % 3),
      Math.sin(angle) * distance - 6,
    );
    cloud.scale.set(2 + (index % 3), 0.3, 1 + (index % 2));
    return cloud;
  });
}

function createBackground() {
  const bottomToTop = new Uint8Array([
    243, 183, 163, 255, 248, 217, 192, 255, 195, 210, 211, 255, 142, 203, 230, 255,
  ]);
  const texture = new THREE.DataTexture(bottomToTop, 1, 4);
  return Object.assign(texture, {
    colorSpace: THREE.SRGBColorSpace,
    magFilter: THREE.LinearFilter,
    needsUpdate: true,
  });
}

/** The canvas, its light and its camera. */
export function createSky(display: Display) {
  const renderer = new THREE.WebGLRenderer({ antialias: true });
  const canvas = document.body.appendChild(renderer.domElement);
  const camera = new THREE.PerspectiveCamera(30);
  const sun = new THREE.DirectionalLight(0xfff1e0, 1.7);
  const clouds = createClouds();
  const scene = new THREE.Scene().add(
    sun,
    new THREE.HemisphereLight(0xffffff, 0xc98f8f, 1.6),
    ...clouds,
  );
  scene.background = createBackground();
  renderer.shadowMap.enabled = true;
  sun.position.set(-3, 8, 4);

  return {
    canvas,
    /** `turn` is the camera's angle round the board. `aside` makes room for the menu, as a share of the width. */
    draw(board: Board, { Shadows, Clouds }: Quality, turn: number, aside: number) {
      display.fitCanvas(canvas);
      const { width, height } = canvas;
      const distance =
        Math.max(board.depth * 2.6, (board.width * 2.4 * height) / width, 12) *
        (1 + Math.abs(aside));
      const [x, y] = width > height ? [-aside * width, 0] : [0, Math.abs(aside) * 1.5 * height];
      camera.setViewOffset(width, height, x, y, width, height);
      camera.position.setFromSphericalCoords(distance, 0.75, turn);
      camera.lookAt(0, 0, 0);
      sun.castShadow = Shadows;
      for (const [index, cloud] of clouds.entries()) cloud.visible = index < Clouds;
      renderer.setViewport(0, 0, width, height);
      renderer.render(scene.add(board.root), camera);
      scene.remove(board.root);
      return canvas;
    },
  };
}
