package bio.lode.engine.hierarchy;

/** An edge of a hierarchy's skeleton: {@code graph} is typed directly by {@code type}. */
public record Typing(GraphId graph, GraphId type) {
    @Override
    public String toString() {
        return "the typing of %s by %s".formatted(graph, type);
    }
}
