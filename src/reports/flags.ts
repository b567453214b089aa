import { FLANGE_STATUS, type FlangeStatus } from "../engine/methods/flange";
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

export const BOLT_FLAGS: Record<Status | typeof MAY_STRIP, string> = {
  [MAY_STRIP]: FLAGS.strips,
  [STATUS.exceeds]: FLAGS.overloaded,
  [STATUS.near]: FLAGS.near,
  [STATUS.low]: FLAGS.low,
  [STATUS.within]: "",
};

const FLANGE_FLAGS: Record<FlangeStatus, string> = {
  [FLANGE_STATUS.crushed]: FLAGS.overloaded,
  [FLANGE_STATUS.aboveStud]: FLAGS.overloaded,
  [FLANGE_STATUS.unseated]: FLAGS.low,
  [FLANGE_STATUS.leaks]: FLAGS.low,
  [FLANGE_STATUS.belowStud]: FLAGS.low,
  [FLANGE_STATUS.within]: "",
};

export const STATUS_FLAGS = { ...BOLT_FLAGS, ...FLANGE_FLAGS };
