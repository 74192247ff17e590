package bio.lode.corpus;

import java.util.List;
import java.util.Locale;

/** A query that lacks only its proteins. Three are the examples of thesis 4.7.1. */
public enum Question {
    SUBSTRATES("Substrates of a kinase", List.of("Kinase"), 1, """
            MATCH (k:protein%s)<-[:ENZYME]-(n:nugget)-[:SUBSTRATE]->(s:protein)
            WHERE n.state = "phosphorylation" AND n.value AND NOT n.refuted
            RETURN s AS substrate, s.accession AS accession, collect(DISTINCT n.residue) AS sites,
              count(n) AS interactions, collect(DISTINCT n.publications) AS publications"""),
    KINASES("Kinases of a protein", List.of("Substrate"), 1, """
            MATCH (s:protein%s)<-[:SUBSTRATE]-(n:nugget)-[:ENZYME]->(k:protein)
            WHERE n.state = "phosphorylation" AND n.value AND NOT n.refuted
            RETURN k AS kinase, k.accession AS accession, collect(DISTINCT n.residue) AS sites,
              count(n) AS interactions, collect(DISTINCT n.publications) AS publications"""),
    BETWEEN("Mechanisms between two proteins", List.of("Protein", "Other protein"), 2, """
            MATCH (a:protein%s)<-[:PARTICIPANT]-(n:nugget)-[:PARTICIPANT]->(b:protein%s),
              (n)-[:ACTION]->(m)
            RETURN m AS mechanism, n AS interaction, n.status AS status, n.publications AS publications"""),
    DOMAIN_BINDINGS("Bindings through a protein's domains", List.of("Protein"), 1, """
            MATCH (p:protein%s)<-[:PART_OF]-(d:region)<-[:THROUGH]-(n:nugget {kind: "bind"}),
              (p)<-[:PARTNER]-(n)-[:PARTNER]->(q:protein)
            WHERE NOT n.refuted
            RETURN d AS domain, q AS partner, n AS interaction, n.publications AS publications"""),
    KINASE_DOMAINS("Proteins phosphorylated by a kinase domain", List.of("Kinase"), 0, """
            MATCH (k:protein%s)<-[:PART_OF]-(d:region {family: "protein kinase"}),
              (d)<-[:THROUGH]-(n:nugget)-[:SUBSTRATE]->(s:protein)
            WHERE n.state = "phosphorylation" AND n.value AND NOT n.refuted
            RETURN s AS substrate, d AS domain, collect(DISTINCT n.residue) AS sites"""),
    PATHS("Shortest paths between two proteins", List.of("Protein", "Other protein"), 2, """
            MATCH path = allShortestPaths((a:protein%s)-[:BINDS|MODIFIES*]-(b:protein%s))
            RETURN path, length(path) AS steps""");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> proteins;

    private final int required;
    private final String template;

    Question(String title, List<String> proteins, int required, String template) {
        this.title = title;
        this.proteins = proteins;
        this.required = required;
        this.template = template;
    }

    public String title() {
        return title;
    }

    /** What each of its proteins is to it. */
    public List<String> proteins() {
        return proteins;
    }

    /** How many of them must be named. One that is left out stands for any. */
    public int required() {
        return required;
    }

    /** The query, given for each protein the properties that single it out, such as <code>{name: "SRC"}</code>. */
    String text(List<String> properties) {
        Object[] filled = new Object[proteins.size()];
        for (int i = 0; i < filled.length; i++) {
            filled[i] = i < properties.size() ? " " + properties.get(i) : "";
        }
        return template.formatted(filled);
    }

    /** As it is typed: {@code domain-bindings}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
