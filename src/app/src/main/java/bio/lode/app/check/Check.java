package bio.lode.app.check;

import bio.lode.app.Refusal;
import bio.lode.app.modelling.Models;
import bio.lode.corpus.Corpus;
import bio.lode.kappa.analysis.Analysis;
import bio.lode.kappa.analysis.ContactMap;
import bio.lode.kappa.analysis.InfluenceMap;
import bio.lode.kappa.analysis.Reach;
import bio.lode.kappa.script.AnalysedScript;
import bio.lode.kappa.script.Assumption;
import bio.lode.kappa.script.NuggetRules;
import bio.lode.kappa.syntax.KappaException;
import bio.lode.kappa.syntax.KappaModel;
import bio.lode.kappa.syntax.KappaReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The check of one model, for the command line, REST and pages alike. It holds no reference to its corpus, so it can be
 * kept while that changes, and any number of threads may share it.
 */
public final class Check {
    private final Analysis analysis;
    private final @Nullable AnalysedScript script;
    private final @Nullable ToReview toReview;

    /**
     * What waits for a curator in the whole corpus, whatever the model.
     *
     * @param openRecords how many are on the review list
     */
    public record ToReview(List<Flag> flags, int openRecords) {}

    /** The subject is a protein's accession or a nugget's id. */
    public record Flag(String subject, String text) {}

    private Check(Analysis analysis, @Nullable AnalysedScript script, @Nullable ToReview toReview) {
        this.analysis = analysis;
        this.script = script;
        this.toReview = toReview;
    }

    /** Of a named model, or else of the whole corpus with all its definitions. */
    public static Check of(Corpus corpus, @Nullable String model, Set<Assumption> assumptions) {
        AnalysedScript script =
                AnalysedScript.of(Models.instantiate(corpus, model), assumptions.toArray(Assumption[]::new));
        List<Flag> flags = new ArrayList<>();
        corpus.proteins()
                .forEach(protein -> protein.flagTexts()
                        .forEach(flag -> flags.add(new Flag(protein.protoform().accession(), flag))));
        corpus.nuggets()
                .forEach(nugget -> nugget.flagTexts()
                        .forEach(flag -> flags.add(new Flag(nugget.id().name(), nugget.sentence() + ": " + flag))));
        return new Check(
                script.analysis(),
                script,
                new ToReview(List.copyOf(flags), corpus.reviewList().open().size()));
    }

    /** Of a Kappa file, in Kappa's terms. */
    public static Check of(KappaModel model) {
        if (model.signatures().isEmpty()) {
            throw new Refusal("the file holds no Kappa model: it declares no agent");
        }
        return new Check(Analysis.of(model), null, null);
    }

    public Analysis analysis() {
        return analysis;
    }

    /** Empty for a Kappa file. */
    public Optional<AnalysedScript> script() {
        return Optional.ofNullable(script);
    }

    /** Empty for a Kappa file. */
    public Optional<ToReview> toReview() {
        return Optional.ofNullable(toReview);
    }

    public List<String> warnings() {
        return script == null ? analysis.model().warnings() : script.script().warnings();
    }

    /** The nuggets of the model that no product realises. */
    List<NuggetRules> withoutRules() {
        return script == null
                ? List.of()
                : script.nuggets().stream()
                        .filter(nugget -> nugget.rules().isEmpty())
                        .toList();
    }

    /** The ids of the nuggets that a rule stands for. */
    List<String> nuggetsOf(String rule) {
        return script == null
                ? List.of()
                : script.nuggetsOf(rule).stream()
                        .map(nugget -> nugget.id().name())
                        .toList();
    }

    /** The whole map, or the part around a protein. */
    public ContactMap contactMap(@Nullable String around) {
        return around == null ? analysis.contactMap() : analysis.contactMap().around(agentOf(around));
    }

    /** Between nuggets, unless rules are asked for or there are no nuggets. */
    public InfluenceMap influenceMap(@Nullable String around, boolean ofRules) {
        InfluenceMap map = around == null
                ? analysis.influenceMap()
                : analysis.influenceMapAround(analysis.rulesAbout(agentOf(around)));
        return script == null || ofRules ? map : script.byNugget(map);
    }

    /** The question is a Kappa pattern or, of a corpus, a curator's words. */
    public Reach reach(String question) {
        try {
            return script == null
                    ? analysis.reach(KappaReader.pattern(question, analysis.model()))
                    : script.reach(question);
        } catch (KappaException faulty) {
            throw new Refusal(
                    "the Kappa pattern '%s' cannot be read: %s".formatted(question, faulty.getMessage()), faulty);
        }
    }

    private String agentOf(String name) {
        if (script != null) {
            return script.agentOf(name);
        }
        if (analysis.model().signatures().stream()
                .noneMatch(agent -> agent.name().equals(name))) {
            throw new Refusal("the model has no agent '" + name + "'");
        }
        return name;
    }
}
