/** What differs between SQLite and PostgreSQL. */
@org.jspecify.annotations.NullMarked
package bio.lode.app.store.backend;
