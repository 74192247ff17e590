package bio.lode.app.editing;

import bio.lode.app.curation.Attempt;
import bio.lode.app.curation.Lookups;
import bio.lode.app.report.Descriptions;
import bio.lode.corpus.Curation;
import bio.lode.corpus.interaction.Evidence;
import bio.lode.corpus.interaction.Rate;
import bio.lode.corpus.interaction.Statement;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.engine.hierarchy.GraphId;
import bio.lode.engine.text.internal.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** The edits of one nugget. Its pieces of evidence are numbered from 1. */
public final class NuggetCorrections {
    private NuggetCorrections() {}

    public static CorpusEdit replace(String id, Statement statement, boolean keepEvidence) {
        return of(id, "Replace", (curation, nugget) -> curation.replace(nugget, statement, keepEvidence));
    }

    /** The rate is as {@link Rate#parse} reads it, or "none" for the model's default. */
    public static CorpusEdit setRate(String id, String rate) {
        return of(
                id,
                "Set the rate of",
                (curation, nugget) ->
                        curation.setRate(nugget, Typed.trim(rate).equalsIgnoreCase("none") ? null : Rate.parse(rate)));
    }

    /** An empty text brings back the sources' descriptions. */
    public static CorpusEdit describe(String id, String text) {
        return of(id, "Describe", (curation, nugget) -> curation.describe(nugget, text));
    }

    public static CorpusEdit addEvidence(String id, Evidence evidence) {
        return of(id, "Add evidence to", (curation, nugget) -> curation.addEvidence(nugget, evidence));
    }

    public static CorpusEdit removeEvidence(String id, int number) {
        return of(id, "Remove evidence from", (curation, nugget) -> curation.removeEvidence(nugget, number - 1));
    }

    /** Settles a dispute, by removing the evidence on the other side. */
    public static CorpusEdit weigh(String id, boolean happens) {
        return (corpus, curation) -> {
            Nugget nugget = Lookups.nugget(corpus, id);
            List<String> warnings = new ArrayList<>();
            for (int last = nugget.evidence().size() - 1; last >= 0; last--) {
                if ((nugget.evidence().get(last).status() == Evidence.Status.CONTRADICTED) == happens) {
                    warnings.addAll(curation.removeEvidence(nugget.id(), last));
                }
            }
            return Attempt.kept(
                    warnings, "Remove the evidence " + (happens ? "against " : "for ") + Descriptions.quoted(nugget));
        };
    }

    public static CorpusEdit setStatus(String id, int number, Evidence.Status status) {
        return of(id, "Change evidence of", (curation, nugget) -> curation.setStatus(nugget, number - 1, status));
    }

    private static CorpusEdit of(String id, String verb, BiFunction<Curation, GraphId, List<String>> edit) {
        return (corpus, curation) -> {
            Nugget nugget = Lookups.nugget(corpus, id);
            return Attempt.kept(edit.apply(curation, nugget.id()), verb + " " + Descriptions.quoted(nugget));
        };
    }
}
