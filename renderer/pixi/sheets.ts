// Pixi uploads a canvas only as a whole texture, so a part of one is written here.
// A host's Pixi 7 lacks these classes. Importing them by name would fail before we could say why.
import * as pixi from 'pixi.js';
import { createContext } from '../dom/canvas.ts';
import type { Sheets } from './atlas.ts';

export function sourceOf(canvas: HTMLCanvasElement, isSmoothed: boolean): pixi.CanvasSource {
  return new pixi.CanvasSource({ resource: canvas, scaleMode: isSmoothed ? 'linear' : 'nearest' });
}

export function canvasSheets(isSmoothed = false): Sheets {
  return {
    isSmoothed,
    // Every browser allows a canvas this tall.
    longestSide: 16_384,
    create(width, height) {
      const context = createContext({}, width, height);
      return {
        source: sourceOf(context.canvas, isSmoothed),
        write(canvas, y) {
          context.clearRect(0, y, width, canvas.height);
          context.drawImage(canvas, 0, y);
        },
      };
    },
  };
}

export function glSheets({ gl, texture }: pixi.WebGLRenderer, isSmoothed = false): Sheets {
  return {
    isSmoothed,
    longestSide: Number(gl.getParameter(gl.MAX_TEXTURE_SIZE)),
    create(width, height) {
      const source = new pixi.TextureSource({
        width,
        height,
        scaleMode: isSmoothed ? 'linear' : 'nearest',
      });
      return {
        source,
        write(canvas, y) {
          // Making the texture binds it, so that comes first.
          const target = texture.getGlSource(source).texture;
          // Pixi keeps track of these two settings, so they are put back.
          const bound = gl.getParameter(gl.TEXTURE_BINDING_2D);
          const premultiplies = gl.getParameter(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL);
          gl.bindTexture(gl.TEXTURE_2D, target);
          gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
          gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, y, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
          gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, premultiplies);
          gl.bindTexture(gl.TEXTURE_2D, bound);
        },
      };
    },
  };
}
