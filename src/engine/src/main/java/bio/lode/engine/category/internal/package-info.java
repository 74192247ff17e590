/** What the pure constructions share with rewriting in place. */
@org.jspecify.annotations.NullMarked
package bio.lode.engine.category.internal;
