/** ReGraph's JSON for graphs, rules and hierarchies. */
package bio.lode.importers.regraph;
