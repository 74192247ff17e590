package bio.lode.corpus;

import static java.util.stream.Collectors.joining;

import bio.lode.corpus.interaction.KnowledgeException;
import bio.lode.corpus.internal.background.Vocabulary;
import bio.lode.corpus.internal.query.Gleaner;
import bio.lode.corpus.internal.query.QueryVocabulary;
import bio.lode.corpus.internal.query.Vertices;
import bio.lode.corpus.internal.storage.ActionGraph;
import bio.lode.corpus.internal.storage.Review;
import bio.lode.corpus.internal.storage.Shelf;
import bio.lode.corpus.nugget.Kind;
import bio.lode.corpus.packaging.Members;
import bio.lode.engine.attribute.Value;
import bio.lode.engine.graph.NodeId;
import bio.lode.engine.query.Answer;
import bio.lode.engine.query.Limits;
import bio.lode.engine.query.Query;
import bio.lode.engine.query.QueryException;
import bio.lode.engine.query.QueryGraph;
import bio.lode.engine.text.internal.NearWords;
import bio.lode.engine.text.internal.Typed;
import java.util.List;
import java.util.stream.Stream;

/** Puts queries to a corpus (thesis 4.7.1). One that starts from a named protein reads only what lies around it. */
public final class Queries {
    private final ActionGraph actionGraph;

    public Queries(Corpus corpus) {
        this.actionGraph = corpus.actionGraph;
    }

    /** The labels, properties and relationships that a query can use. It is good until the corpus changes. */
    public QueryGraph graph() {
        return QueryVocabulary.of(new Vertices(actionGraph));
    }

    /** Throws a {@link QueryException} if the query names what a corpus does not have, or runs into a limit. */
    public Answer ask(Query query, Limits limits) {
        return query.run(graph(), limits);
    }

    /** The nuggets and proteins in an answer's cells. Evidence stands for its nugget. */
    public Members shownIn(Answer answer) {
        return Gleaner.shownIn(answer);
    }

    /**
     * The nuggets that an answer's rows come from. The corpus must be as it was when it gave the answer.
     *
     * @throws KnowledgeException if the answer has not kept all its matches
     */
    public Members behind(Answer answer) {
        return Gleaner.behind(answer, new Vertices(actionGraph));
    }

    /** Whether records wait on the review list. They have no nuggets yet, so no query finds them. */
    public boolean overlooksRecords() {
        return actionGraph.hierarchy().graph(Vocabulary.REVIEWS).nodes().stream()
                .anyMatch(id -> Review.isOpen(Shelf.REVIEWS.key(id.name()).in(actionGraph.hierarchy())));
    }

    /**
     * The query that asks the question about these proteins, each named by accession or symbol.
     *
     * @throws KnowledgeException if they are too few or too many, or one is unknown or ambiguous
     */
    public String text(Question question, List<String> proteins) {
        int most = question.proteins().size();
        if (proteins.size() < question.required() || proteins.size() > most) {
            throw new KnowledgeException("the question '%s' takes %s%s"
                    .formatted(
                            question,
                            question.required() < most ? "at most " : "",
                            most == 1 ? "one protein" : "two proteins"));
        }
        return question.text(proteins.stream().map(this::propertiesOf).toList());
    }

    /** Its symbol reads better than its accession, if no other protein has it. */
    private String propertiesOf(String name) {
        NodeId protein = actionGraph.named(name);
        if (protein == null) {
            protein = bySynonym(Typed.trim(name));
        }
        String symbol = actionGraph.symbolOf(protein);
        boolean isUnique = symbol != null
                && having(symbol, Vocabulary.SYMBOL, Vocabulary.REFERENCE_SYMBOL, Vocabulary.UNIPROT_ID)
                        .allMatch(protein::equals);
        return symbol != null && isUnique
                ? "{name: " + Query.quote(symbol) + "}"
                : "{accession: " + Query.quote(actionGraph.accessionOf(protein)) + "}";
    }

    /** Until it is grounded, a protein may have no symbol, and go only by what its source calls it. */
    private NodeId bySynonym(String name) {
        List<NodeId> holders = actionGraph.all(Kind.PROTOFORM).stream()
                .filter(protein -> synonymsOf(protein).anyMatch(name::equalsIgnoreCase))
                .toList();
        if (holders.size() == 1 && actionGraph.symbolOf(holders.get(0)) == null) {
            return holders.get(0);
        }
        String advice = holders.isEmpty()
                ? NearWords.suggestion(name, knownNames())
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse("")
                : holders.stream().map(this::labelOf).sorted().collect(joining(" and ", "; it is a synonym of ", ""));
        throw new KnowledgeException("the corpus has no protein '" + name + "'" + advice);
    }

    private List<String> knownNames() {
        return actionGraph.all(Kind.PROTOFORM).stream()
                .flatMap(protein -> actionGraph.symbolOf(protein) == null
                        ? Stream.concat(Stream.of(labelOf(protein)), synonymsOf(protein))
                        : Stream.of(labelOf(protein)))
                .sorted()
                .toList();
    }

    private Stream<String> synonymsOf(NodeId protein) {
        return Stream.of(Vocabulary.SYNONYMS, Vocabulary.REFERENCE_SYNONYMS)
                .flatMap(attribute -> actionGraph.graph().attributes(protein).texts(attribute).stream());
    }

    private Stream<NodeId> having(String text, String... attributes) {
        return Stream.of(attributes)
                .flatMap(attribute -> actionGraph.graph().nodesWith(attribute, Value.of(text)).stream());
    }

    private String labelOf(NodeId protein) {
        return actionGraph.labelOf(actionGraph.accessionOf(protein));
    }
}
