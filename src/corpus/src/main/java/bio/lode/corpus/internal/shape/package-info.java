/** Which graphs are well-formed nuggets. */
@org.jspecify.annotations.NullMarked
package bio.lode.corpus.internal.shape;
