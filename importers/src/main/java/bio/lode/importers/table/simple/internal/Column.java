package bio.lode.importers.table.simple.internal;

import static java.util.stream.Collectors.joining;

import bio.lode.engine.text.internal.NearWords;
import bio.lode.importers.table.internal.Header;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of Lode's table. The first name of each is the one that the manual gives. */
enum Column {
    PROTEIN("Protein", "protein A", "protein 1", "enzyme", "subject"),
    ACTION("Action", "verb"),
    PARTNER("Partner", "protein B", "protein 2", "substrate", "target", "object"),
    SITE("Site", "sites", "residue", "residues"),
    DOMAINS("Domains", "domain", "regions", "region"),
    CONDITIONS("Conditions", "condition", "if", "when"),
    RATE("Rate"),
    PUBLICATIONS("Publications", "publication", "PMID", "PMIDs", "PubMed", "DOI", "references", "reference"),
    NOTE("Note", "notes", "comment", "comments"),
    QUOTE("Quote", "quotation"),
    STATUS("Status"),
    ORGANISM("Organism", "species", "taxon"),
    ID("ID");

    private final String title;
    private final String folded;

    Column(String title, String... synonyms) {
        this.title = title;
        this.folded = Stream.concat(Stream.of(title), Stream.of(synonyms))
                .map(Header::fold)
                .collect(joining(" "));
    }

    String title() {
        return title;
    }

    private List<String> names() {
        return List.of(folded.split(" ", -1));
    }

    /** A remark in brackets, as in "Rate (1/s)", is no part of the name. */
    static Optional<Column> named(String heading) {
        int remark = heading.indexOf('(');
        String name = Header.fold(remark > 0 ? heading.substring(0, remark) : heading);
        return Arrays.stream(values())
                .filter(column -> column.names().contains(name))
                .findFirst();
    }

    /** The column of which the heading may be a misspelling. Short names are too near to other words: Date, Rate. */
    static Optional<Column> resembling(String heading) {
        return Arrays.stream(values())
                .filter(column ->
                        NearWords.nearMiss(heading, List.of(column.title)).isPresent())
                .filter(column -> column != ID && !Header.fold(heading).equals("date"))
                .findFirst();
    }

    static List<String> titles() {
        return Arrays.stream(values()).map(Column::title).toList();
    }
}
