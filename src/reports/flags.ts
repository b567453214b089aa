import { MAY_STRIP, STATUS, type Status } from "../engine/torque";

export const FLAGS = {
  overloaded: "⚠ OVERLOAD",
  strips: "⚠ STRIP",
  near: "⚠ NEAR",
  low: "⚠ LOW",
  doubtful: "⚠ NOTE",
  failed: "⚠ FIX",
  stale: "⚠ STALE",
  typed: "⚠ TYPED",
} as const;

export const STATUS_FLAGS: Record<Status | typeof MAY_STRIP, string> = {
  [MAY_STRIP]: FLAGS.strips,
  [STATUS.exceeds]: FLAGS.overloaded,
  [STATUS.near]: FLAGS.near,
  [STATUS.low]: FLAGS.low,
  [STATUS.within]: "",
};
