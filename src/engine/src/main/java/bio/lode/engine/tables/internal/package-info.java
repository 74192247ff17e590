/** Hash tables for keys that users' files choose. No part of the API. */
@org.jspecify.annotations.NullMarked
package bio.lode.engine.tables.internal;
