/**
 * Interactions as nested immutable values: the intermediate language of thesis 4.2.1. A value that is malformed cannot
 * be made: its constructor throws {@link bio.lode.corpus.interaction.KnowledgeException}.
 */
package bio.lode.corpus.interaction;
