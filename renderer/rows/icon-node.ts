import { css } from 'lit';
import type { Icon } from '../../engine/items/types.ts';
import { create } from '../dom/nodes.ts';
import { drawContained, isSvgText, svgUrl } from './icons.ts';

const CANVAS_SIZE = 64;
const OWN_COLOR = /(fill|stroke)\s*[=:]\s*["']?(?!none|currentcolor)[#\w]/i;

export const iconStyles = css`
  .icon {
    flex: none;
    width: 1.23em;
    height: 1.23em;
    object-fit: contain;
  }

  span.icon {
    background: currentColor;
    mask: center / contain no-repeat;
    forced-color-adjust: preserve-parent-color;
  }
`;

/** SVG is shown as a picture, never as markup. An SVG without colours of its own takes the text colour. */
export function iconNode(icon: Icon): HTMLElement {
  const attributes = { class: 'icon', 'aria-hidden': 'true' };
  if (typeof icon !== 'string') {
    const canvas = create('canvas', {
      ...attributes,
      width: String(CANVAS_SIZE),
      height: String(CANVAS_SIZE),
    });
    const context = canvas.getContext('2d');
    if (context) drawContained(context, icon, 0, 0, CANVAS_SIZE);
    return canvas;
  }
  if (!isSvgText(icon) || OWN_COLOR.test(icon)) {
    return create('img', {
      ...attributes,
      alt: '',
      src: isSvgText(icon) ? svgUrl(icon, 'gray') : icon,
    });
  }
  const shape = create('span', attributes);
  shape.style.maskImage = `url("${svgUrl(icon, 'black')}")`;
  return shape;
}
