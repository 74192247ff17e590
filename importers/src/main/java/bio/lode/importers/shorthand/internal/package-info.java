/** Residues, publications and organisms as biologists write them. */
@org.jspecify.annotations.NullMarked
package bio.lode.importers.shorthand.internal;
