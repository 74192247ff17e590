package bio.lode.engine.schema;

import bio.lode.engine.schema.internal.Identifiers;

/** A node or a relationship of a schema. It has the properties of the element type that its label names. */
public sealed interface SchemaElement {
    String label();

    record NodeType(String label) implements SchemaElement {
        @Override
        public String toString() {
            return "(" + Identifiers.written(label) + ")";
        }
    }

    /** Where it is declared, its ends are element types and stand for all node types that inherit them. */
    record RelationshipType(String source, String label, String target) implements SchemaElement {
        RelationshipType labelled(String other) {
            return new RelationshipType(source, other, target);
        }

        RelationshipType between(String otherSource, String otherTarget) {
            return new RelationshipType(otherSource, label, otherTarget);
        }

        @Override
        public String toString() {
            return new NodeType(source) + "-[" + Identifiers.written(label) + "]->" + new NodeType(target);
        }
    }
}
