/**
 * What questions are about, and what answers are made of: arenas, signals, specifications and
 * valuations. Read {@link magpie.model.Arena} first.
 */
package magpie.model;
