/** KAMI's JSON for interactions and for protein definitions. Interactions are read through the importer. */
package bio.lode.importers.kami;
