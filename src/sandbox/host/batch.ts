import { check, HostError } from "./errors";

// The wire format of context.sync(), as office.js sends it.

interface Call {
  readonly Name: string;
  readonly ArgumentInfo?: { readonly Arguments?: unknown[]; readonly ReferencedObjectPathIds?: unknown[] };
}

interface ObjectPath extends Call {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

interface Action extends Call {
  readonly Id: number;
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { readonly Select?: string[] };
}

export interface Batch {
  readonly ObjectPaths: Record<number, ObjectPath>;
  readonly Actions: Action[];
}

export const PATH = { root: 1, newObject: 2, method: 3, property: 4, indexer: 5 };
const ACTION = { instantiate: 1, query: 2, call: 3, set: 4, trace: 5 };

const LEAVES_CELLS = /^(Activate|Select|Calculate|GetCount|_KeepReference)$/;

export const changesCells = ({ Actions }: Batch): boolean =>
  Actions.some(
    ({ ActionType, Name }) => ActionType === ACTION.set || (ActionType === ACTION.call && !LEAVES_CELLS.test(Name)),
  );

type HostObject = Record<string, unknown>;

function memberOf(object: HostObject, wireName: string): string {
  const name = wireName[0].toLowerCase() + wireName.slice(1);
  check(name in object, "ApiNotFound", `The sandbox does not implement ${name}.`);
  return name;
}

function query(object: HostObject, names: readonly string[]): HostObject {
  if ("items" in object) return { _Items: (object.items as HostObject[]).map((item) => query(item, names)) };
  return Object.fromEntries(
    names.map((name) => {
      const value = object[memberOf(object, name)];
      check(value !== undefined, "ApiNotFound", `The sandbox cannot read ${name}.`);
      return [name[0].toUpperCase() + name.slice(1), value];
    }),
  );
}

/**
 * Runs the actions in order and stops at the first failure, which undoes nothing. A member that the object model
 * lacks fails too. `failAt` makes that action fail.
 */
export function runBatch({ ObjectPaths, Actions }: Batch, root: object, services: object, failAt = Infinity) {
  const objects = new Map<number, HostObject | null>();

  const argumentsOf = ({ ArgumentInfo }: Call) =>
    (ArgumentInfo?.Arguments ?? []).map((value, index) => {
      const id = ArgumentInfo?.ReferencedObjectPathIds?.[index];
      return typeof id === "number" && id > 0 ? resolve(id) : value;
    });

  const invoke = (object: HostObject, name: string, call: Call) =>
    (object[memberOf(object, name)] as (...args: unknown[]) => unknown)(...argumentsOf(call));

  function follow(path: ObjectPath): unknown {
    if (path.ObjectPathType === PATH.root) return root;
    if (path.ObjectPathType === PATH.newObject) return services;
    const parent = resolve(path.ParentObjectPathId);
    check(parent, "InvalidObjectPath", "The object is null.");
    if (path.ObjectPathType === PATH.property) return parent[memberOf(parent, path.Name)];
    check(
      path.ObjectPathType === PATH.method || path.ObjectPathType === PATH.indexer,
      "ApiNotFound",
      "The sandbox keeps no references.",
    );
    return invoke(parent, path.ObjectPathType === PATH.indexer ? "GetItem" : path.Name, path);
  }

  function resolve(id: number): HostObject | null {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]) as HostObject | null);
    return objects.get(id)!;
  }

  function perform(action: Action): unknown {
    if (action.ActionType === ACTION.trace) return undefined;
    const object = resolve(action.ObjectPathId);
    if (object === null) return null;
    if (action.ActionType === ACTION.instantiate) return {};
    if (action.ActionType === ACTION.query) return query(object, action.QueryInfo?.Select ?? []);
    if (action.ActionType === ACTION.call) return invoke(object, action.Name, action);
    check(
      action.ActionType === ACTION.set,
      "ApiNotFound",
      `The sandbox does not implement action ${action.ActionType}.`,
    );
    object[memberOf(object, action.Name)] = argumentsOf(action)[0];
    return undefined;
  }

  const Results: { ActionId: number; Value: unknown }[] = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      check(ActionIndex < failAt, "GeneralException", "An internal error has occurred.");
      const Value = perform(action);
      if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      const Code = error instanceof HostError ? error.code : "GeneralException";
      if (Code === "ApiNotFound" || !(error instanceof HostError)) console.error("Sandbox host:", error);
      return {
        Error: { Code, Message: (error as Error).message, ActionIndex },
        ProcessedResults: { Results },
        TraceIds: [],
      };
    }
  }
  return { Results, TraceIds: [] };
}
