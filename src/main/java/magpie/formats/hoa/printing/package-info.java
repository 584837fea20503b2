/**
 * Prints automata and strategies in the Hanoi Omega-Automata format. Read {@link
 * magpie.formats.hoa.printing.HoaWriter} and {@link magpie.formats.hoa.printing.AutomatonPrinter}
 * first.
 */
package magpie.formats.hoa.printing;
