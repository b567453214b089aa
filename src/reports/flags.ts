import { STATUS, type Status } from "../engine/torque";

export const FLAGS = {
  overloaded: "⚠ OVERLOAD",
  near: "⚠ NEAR",
  low: "⚠ LOW",
  doubtful: "⚠ NOTE",
  failed: "⚠ FIX",
  stale: "⚠ STALE",
  typed: "⚠ TYPED",
} as const;

export const STATUS_FLAGS: Record<Status, string> = {
  [STATUS.exceeds]: FLAGS.overloaded,
  [STATUS.near]: FLAGS.near,
  [STATUS.low]: FLAGS.low,
  [STATUS.within]: "",
};
