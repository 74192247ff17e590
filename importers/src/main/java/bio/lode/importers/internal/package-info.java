/** How a format plugs into the importer, and how formats are told apart. No promise is made about it. */
package bio.lode.importers.internal;
