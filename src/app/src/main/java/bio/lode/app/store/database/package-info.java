/** Makes the database ready, and runs transactions on it whose outcome is known. */
@org.jspecify.annotations.NullMarked
package bio.lode.app.store.database;
