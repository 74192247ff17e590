/** Simple directed graphs with attributes, their homomorphisms, and pattern matching. */
package bio.lode.engine.graph;
