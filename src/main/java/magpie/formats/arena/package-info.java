/**
 * Arena files: reading and writing them. Read {@link magpie.formats.arena.ArenaReader} first. It
 * hands a model in the PRISM language on to {@link magpie.formats.prism}.
 */
package magpie.formats.arena;
