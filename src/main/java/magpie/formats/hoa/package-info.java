/**
 * Reads automata in the Hanoi Omega-Automata format, from a file or from another program. Read
 * {@link magpie.formats.hoa.HoaReader} first.
 */
package magpie.formats.hoa;
