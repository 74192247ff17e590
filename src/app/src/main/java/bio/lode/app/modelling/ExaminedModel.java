package bio.lode.app.modelling;

import bio.lode.app.Refusal;
import bio.lode.corpus.instance.InstantiatedModel;
import bio.lode.corpus.instance.Protein;
import bio.lode.corpus.model.Model;
import bio.lode.corpus.nugget.Nugget;
import bio.lode.kappa.analysis.InfluenceMap;
import bio.lode.kappa.analysis.Reach;
import bio.lode.kappa.script.AnalysedScript;
import bio.lode.kappa.script.Assumption;
import bio.lode.kappa.script.NuggetRules;
import bio.lode.kappa.syntax.KappaException;
import bio.lode.kappa.syntax.KappaModel;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A model of one version of a corpus, with its script and the analysis of that. Any number of threads may share it. */
public final class ExaminedModel {
    private final InstantiatedModel instance;
    private final AnalysedScript analysed;
    private @Nullable KappaModel runnable;

    /** The interactions that bear on one, and those on which it bears. */
    public record Neighbours(
            List<Nugget> enabledBy, List<Nugget> inhibitedBy, List<Nugget> enables, List<Nugget> inhibits) {}

    private ExaminedModel(InstantiatedModel instance, AnalysedScript analysed) {
        this.instance = instance;
        this.analysed = analysed;
    }

    static ExaminedModel of(InstantiatedModel instance, Set<Assumption> assumptions) {
        return new ExaminedModel(instance, AnalysedScript.of(instance, assumptions.toArray(Assumption[]::new)));
    }

    public Model settings() {
        return instance.settings();
    }

    String name() {
        return settings().name();
    }

    public List<Protein> proteins() {
        return instance.proteins();
    }

    public AnalysedScript analysed() {
        return analysed;
    }

    /** The script as a simulator reads it, so that what runs is what is downloaded. The first call takes a while. */
    public synchronized KappaModel runnable() {
        if (runnable == null) {
            runnable = Models.runnable(analysed.script(), "the script of " + name());
        }
        return runnable;
    }

    /** The question is in a curator's words, or a Kappa pattern. */
    public Reach reach(String question) {
        try {
            return analysed.reach(question);
        } catch (KappaException faulty) {
            throw new Refusal("this Kappa pattern cannot be read: " + faulty.getMessage(), faulty);
        }
    }

    /** Rules that are only assumed are no interactions, and are left out. */
    public Neighbours neighboursOf(NuggetRules nugget) {
        Set<String> rules = nugget.rules().stream().map(NuggetRules.Rule::label).collect(Collectors.toSet());
        InfluenceMap map = analysed.byNugget(analysed.analysis().influenceMapAround(rules));
        String id = nugget.nugget().id().name();
        return new Neighbours(
                related(map, InfluenceMap.Kind.ENABLES, other -> List.of(other, id)),
                related(map, InfluenceMap.Kind.INHIBITS, other -> List.of(other, id)),
                related(map, InfluenceMap.Kind.ENABLES, other -> List.of(id, other)),
                related(map, InfluenceMap.Kind.INHIBITS, other -> List.of(id, other)));
    }

    private List<Nugget> related(InfluenceMap map, InfluenceMap.Kind kind, Function<String, List<String>> fromAndTo) {
        Set<List<String>> pairs = map.influences().stream()
                .filter(influence -> influence.kind() == kind)
                .map(influence -> List.of(influence.from(), influence.to()))
                .collect(Collectors.toSet());
        return analysed.nuggets().stream()
                .map(NuggetRules::nugget)
                .filter(other -> pairs.contains(fromAndTo.apply(other.id().name())))
                .toList();
    }
}
