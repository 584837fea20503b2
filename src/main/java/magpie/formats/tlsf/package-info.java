/**
 * Expands the synthesis competition's format TLSF to a specification. Read {@link
 * magpie.formats.tlsf.TlsfReader} first.
 */
package magpie.formats.tlsf;
