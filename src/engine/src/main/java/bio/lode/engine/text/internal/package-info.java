/** Users' text, for all modules: how what is typed or parsed is read, what it may have meant, and how it stays text. */
@org.jspecify.annotations.NullMarked
package bio.lode.engine.text.internal;
