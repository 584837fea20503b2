/**
 * Counterexamples and witnesses: plays and words that end in a cycle. Read {@link
 * magpie.model.traces.Trace} first.
 */
package magpie.model.traces;
