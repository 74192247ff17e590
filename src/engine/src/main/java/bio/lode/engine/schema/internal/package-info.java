/** How the schema language spells labels and keys, for messages and for the writers of files. */
@org.jspecify.annotations.NullMarked
package bio.lode.engine.schema.internal;
