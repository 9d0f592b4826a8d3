import { messageOf } from '../expect.ts';
import type { Divider, Icon } from '../items/types.ts';
import type { Registered } from './registered.ts';
import type { Found, Situation } from './situation.ts';
import type { Action, ActionContext, ActionDefinition, MenuPresentation } from './types.ts';

/** A definition written for React may have an element for its icon, which a canvas cannot draw. */
export function drawableIcon({ icon }: ActionDefinition): Icon | undefined {
  return typeof icon === 'string' || (icon && typeof icon === 'object' && 'width' in icon)
    ? icon
    : undefined;
}

export function presentationOf({ children, definition }: Registered): MenuPresentation | undefined {
  return children && (definition.menuPresentation ?? 'submenu');
}

/** Undefined for a child that is absent here. */
export function resolveChild(
  child: Registered | Divider | string,
  group: Found,
  situation: Situation,
): Found | Divider | undefined {
  if (typeof child === 'string') return situation.find(child);
  if ('type' in child) return child;
  return situation.isPresent(child) ? { ...group, action: child } : undefined;
}

export class LiveAction implements Action {
  readonly id: string;
  readonly #found: Found;
  readonly #situation: Situation;

  constructor(found: Found, situation: Situation) {
    this.id = found.action.definition.id;
    this.#found = found;
    this.#situation = situation;
  }

  get #current(): Registered | undefined {
    return this.#found.scope.registry.byId.get(this.id);
  }

  get #latest(): Registered {
    return this.#current ?? this.#found.action;
  }

  get title(): string {
    return this.#latest.definition.title;
  }

  get description(): string | undefined {
    return this.#latest.definition.description;
  }

  get category(): string | undefined {
    return this.#latest.definition.category;
  }

  get icon(): Icon | undefined {
    return drawableIcon(this.#latest.definition);
  }

  get isDisabled(): boolean {
    return !this.#situation.isEnabled(this.#current);
  }

  get isChecked(): boolean | undefined {
    return this.#latest.definition.isChecked;
  }

  get isSearchable(): boolean {
    return this.#latest.definition.isSearchable !== false;
  }

  get shortcuts(): readonly string[] {
    return this.#situation.shortcutsOf(this.#latest);
  }

  get shortcut(): string | undefined {
    const [key] = this.shortcuts;
    return key && this.#situation.world.labelOf(key);
  }

  get children(): readonly (Action | Divider)[] | undefined {
    return this.#latest.children?.flatMap((child) => {
      const resolved = resolveChild(child, this.#found, this.#situation) ?? [];
      return 'action' in resolved ? new LiveAction(resolved, this.#situation) : resolved;
    });
  }

  get menuPresentation(): MenuPresentation | undefined {
    return presentationOf(this.#latest);
  }

  /** Bound, so that it can be taken off the action. */
  readonly perform = async (given?: Partial<ActionContext>): Promise<boolean> => {
    const situation = this.#situation;
    const action = this.#current;
    if (!situation.isEnabled(action)) return false;
    const { definition } = action;
    const context = {
      element: given?.element ?? situation.element,
      event: given?.event ?? null,
      args: given?.args,
    };
    try {
      await (definition.actionPerformed
        ? definition.actionPerformed(context)
        : situation.world.openGroup(definition, context));
      return true;
    } catch (error) {
      const message = `The action ${JSON.stringify(this.id)} failed: ${messageOf(error)}`;
      situation.world.report(new Error(message, { cause: error }));
      return false;
    }
  };
}
