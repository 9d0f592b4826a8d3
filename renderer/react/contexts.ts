import { type Context, createContext } from 'react';
import type { ActionSystem } from '../actions/action-system.ts';

export const SystemContext: Context<ActionSystem | undefined> = createContext<
  ActionSystem | undefined
>(undefined);

/** The element of the nearest `ActionsProvider`, once it is on the page. */
export const PlaceContext: Context<Element | null> = createContext<Element | null>(null);
