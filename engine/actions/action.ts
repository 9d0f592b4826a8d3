import { messageOf } from '../expect.ts';
import type { Divider, Icon } from '../items/types.ts';
import type { Registered, Scope } from './registered.ts';
import type { Found, ScopeChain } from './scope-chain.ts';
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

/** Resolves a group's child to an action or a divider. Returns undefined if the action is absent here. */
export function resolveChild(
  child: Registered | Divider | string,
  group: Found,
  chain: ScopeChain,
): Found | Divider | undefined {
  if (typeof child === 'string') return chain.find(child);
  if ('type' in child) return child;
  return chain.isPresent(child) ? { ...group, action: child } : undefined;
}

export class LiveAction implements Action {
  readonly id: string;
  readonly #found: Found;
  readonly #chain: ScopeChain;

  constructor(found: Found, chain: ScopeChain) {
    this.id = found.action.definition.id;
    this.#found = found;
    this.#chain = chain;
  }

  get scope(): Scope {
    return this.#found.scope;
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
    return !this.#chain.isEnabled(this.#current);
  }

  get isChecked(): boolean | undefined {
    return this.#latest.definition.isChecked;
  }

  get isSearchable(): boolean {
    return this.#latest.definition.isSearchable !== false;
  }

  get shortcuts(): readonly string[] {
    return this.#chain.shortcutsOf(this.#latest);
  }

  get shortcut(): string | undefined {
    const [key] = this.shortcuts;
    return key && this.#chain.environment.labelOf(key);
  }

  get children(): readonly (Action | Divider)[] | undefined {
    return this.#latest.children?.flatMap((child) => {
      const resolved = resolveChild(child, this.#found, this.#chain) ?? [];
      return 'action' in resolved ? new LiveAction(resolved, this.#chain) : resolved;
    });
  }

  get menuPresentation(): MenuPresentation | undefined {
    return presentationOf(this.#latest);
  }

  /** An arrow function, so that callers can destructure it from the action. */
  readonly perform = async (given?: Partial<ActionContext>): Promise<boolean> => {
    const chain = this.#chain;
    const action = this.#current;
    if (!chain.isEnabled(action)) return false;
    const { definition } = action;
    const context = {
      element: given?.element ?? chain.element,
      event: given?.event ?? null,
      args: given?.args,
    };
    try {
      await (definition.actionPerformed
        ? definition.actionPerformed(context)
        : chain.environment.openGroup(definition, context));
      return true;
    } catch (error) {
      const message = `The action ${JSON.stringify(this.id)} failed: ${messageOf(error)}`;
      chain.environment.report(new Error(message, { cause: error }));
      return false;
    }
  };
}
