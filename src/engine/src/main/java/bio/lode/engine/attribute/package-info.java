/** Attributes of nodes and edges: dictionaries whose values are sets (thesis A.1 and 2.3.1). */
package bio.lode.engine.attribute;
