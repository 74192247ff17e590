/** A corpus of knowledge about cell signalling. Start at {@link bio.lode.corpus.Corpus}. */
package bio.lode.corpus;
