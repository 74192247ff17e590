package bio.lode.app.check;

import bio.lode.kappa.analysis.Analysis;
import bio.lode.kappa.analysis.Cause;
import bio.lode.kappa.analysis.ContactMap;
import bio.lode.kappa.analysis.InfluenceMap;
import bio.lode.kappa.analysis.Reach;
import bio.lode.kappa.syntax.KappaPattern;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a check gives to programs, from the command line and from REST. */
@Schema(
        anyOf = {
            CheckAnswer.DeadRulesAnswer.class,
            CheckAnswer.ContactsAnswer.class,
            CheckAnswer.InfluencesAnswer.class,
            CheckAnswer.ReachAnswer.class
        })
public sealed interface CheckAnswer {
    /** Of a Kappa file, it lacks {@code forReview} and {@code flags}. */
    record DeadRulesAnswer(
            int rules,
            int deadRules,
            boolean cutShort,
            List<RootCauseEntry> rootCauses,
            List<NuggetWithoutRules> nuggetsWithoutRules,
            List<String> warnings,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Integer forReview,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<Check.Flag> flags)
            implements CheckAnswer {}

    record RootCauseEntry(String cause, @Nullable String missing, List<DeadRuleEntry> rules) {}

    record DeadRuleEntry(
            String label,
            String cause,
            @Nullable String missing,
            @Nullable String waitsFor,
            List<String> nuggets) {}

    record NuggetWithoutRules(String nugget, String sentence, List<String> causes) {}

    record ContactsAnswer(List<AgentEntry> agents, List<BondEntry> bonds) implements CheckAnswer {}

    record AgentEntry(String name, String label, List<SiteEntry> sites) {}

    record SiteEntry(String name, String label, List<String> states, List<String> possible) {}

    record BondEntry(String label, boolean possible, List<BondEnd> ends, List<String> rules) {}

    record BondEnd(String agent, String site) {}

    record InfluencesAnswer(List<InfluenceNode> nodes, List<InfluenceEntry> influences) implements CheckAnswer {}

    record InfluenceNode(String id, String label) {}

    record InfluenceEntry(String from, String kind, String to) {}

    /** The answer is yes, with a start and steps; no, with a cause; or not-ruled-out. */
    record ReachAnswer(
            String answer,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String cause,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> start,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<ReachStep> steps)
            implements CheckAnswer {}

    record ReachStep(String rule, List<Integer> molecules) {}

    static CheckAnswer of(Check check) {
        Analysis analysis = check.analysis();
        return new DeadRulesAnswer(
                analysis.model().rules().size(),
                analysis.deadRules().size(),
                analysis.wasCutShort(),
                analysis.rootCauses().stream()
                        .map(group -> entryOf(group, check))
                        .toList(),
                check.withoutRules().stream()
                        .map(one -> new NuggetWithoutRules(
                                one.nugget().id().name(), one.nugget().sentence(), one.leftOut()))
                        .toList(),
                check.warnings(),
                check.toReview().map(Check.ToReview::openRecords).orElse(null),
                check.toReview().map(Check.ToReview::flags).orElse(null));
    }

    static CheckAnswer of(ContactMap map) {
        return new ContactsAnswer(
                map.agents().stream().map(CheckAnswer::entryOf).toList(),
                map.bonds().stream().map(CheckAnswer::entryOf).toList());
    }

    static CheckAnswer of(InfluenceMap map) {
        return new InfluencesAnswer(
                map.nodes().stream()
                        .map(node -> new InfluenceNode(node.id(), node.label()))
                        .toList(),
                map.influences().stream()
                        .map(one -> new InfluenceEntry(one.from(), CheckText.verb(one), one.to()))
                        .toList());
    }

    static CheckAnswer of(Reach answer) {
        if (answer instanceof Reach.No no) {
            return new ReachAnswer("no", no.cause(), null, null);
        }
        if (!(answer instanceof Reach.Yes chain)) {
            return new ReachAnswer("not-ruled-out", null, null, null);
        }
        return new ReachAnswer(
                "yes",
                null,
                chain.start().stream().map(KappaPattern::toString).toList(),
                chain.steps().stream()
                        .map(step -> new ReachStep(step.rule(), step.molecules()))
                        .toList());
    }

    private static RootCauseEntry entryOf(Analysis.RootCause group, Check check) {
        return new RootCauseEntry(
                group.cause().words(),
                missingOf(group.cause()),
                group.rules().stream()
                        .map(rule -> new DeadRuleEntry(
                                rule.label(),
                                rule.cause().words(),
                                missingOf(rule.cause()),
                                rule.waitsFor(),
                                check.nuggetsOf(rule.label())))
                        .toList());
    }

    private static @Nullable String missingOf(Cause cause) {
        return Objects.toString(cause.missing(), null);
    }

    private static AgentEntry entryOf(ContactMap.Agent agent) {
        return new AgentEntry(
                agent.name(),
                agent.label(),
                agent.sites().stream()
                        .map(site -> new SiteEntry(site.name(), site.label(), site.states(), site.possible()))
                        .toList());
    }

    private static BondEntry entryOf(ContactMap.Bond bond) {
        return new BondEntry(
                bond.label(),
                bond.possible(),
                Stream.of(bond.one(), bond.other())
                        .map(end -> new BondEnd(end.agent(), end.site()))
                        .toList(),
                bond.rules());
    }
}
