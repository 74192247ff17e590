package bio.lode.kappa.syntax;

import bio.lode.kappa.syntax.PatternReading.Edits;
import bio.lode.kappa.syntax.PatternReading.Written;
import bio.lode.kappa.syntax.internal.KappaParser.AgentContext;
import bio.lode.kappa.syntax.internal.KappaParser.ExpressionContext;
import bio.lode.kappa.syntax.internal.KappaParser.KappaRuleContext;
import bio.lode.kappa.syntax.internal.KappaParser.PatternContext;
import bio.lode.kappa.syntax.internal.KappaParser.RateContext;
import bio.lode.kappa.syntax.internal.KappaParser.SiteContext;
import bio.lode.kappa.syntax.internal.KappaParser.SlotContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Brings a rule of either notation into one form. */
final class RuleReading {
    private final PatternReading patterns;
    private final ExpressionReading expressions;

    /** One place of a rule, with null for an absent agent. */
    private record Change(
            @Nullable Written before, @Nullable Written after) {}

    RuleReading(PatternReading patterns, ExpressionReading expressions) {
        this.patterns = patterns;
        this.expressions = expressions;
    }

    /** One rule, or two if it is reversible. */
    List<ModelRule> read(KappaRuleContext rule, String label) {
        boolean reversible = rule.arrow() != null && rule.arrow().BOTH_WAYS() != null;
        if (reversible != (rule.back != null)) {
            throw KappaException.at(
                    rule.forth.getStart(),
                    reversible
                            ? "a rule with <-> needs two rates, as in @ 0.1, 2"
                            : "only a rule with <-> has two rates; a decimal number is written with a point");
        }
        rule.pattern().forEach(PatternReading::requireSmall);
        List<Change> changes = rule.arrow() == null ? edited(rule.left) : aligned(rule);
        int line = rule.getStart().getLine();
        ModelRule forth = oneWay(label, changes, rule.forth, line);
        if (!reversible) {
            return List.of(forth);
        }
        List<Change> undone = changes.stream()
                .map(change -> new Change(/* before= */ change.after, /* after= */ change.before))
                .toList();
        return List.of(forth, oneWay(label + "_op", undone, rule.back, line));
    }

    private List<Change> edited(PatternContext pattern) {
        List<Change> changes = new ArrayList<>();
        for (SlotContext slot : pattern.slot()) {
            AgentContext agent = slot.agent();
            if (agent == null) {
                throw KappaException.at(slot.getStart(), "'.' stands for an absent agent only in a rule with an arrow");
            }
            Written before = patterns.agent(agent, Edits.BEFORE);
            Written after = patterns.agent(agent, Edits.AFTER);
            if (agent.edit == null) {
                changes.add(new Change(before, after));
            } else if (!before.agent().equals(after.agent())) {
                throw KappaException.at(agent.edit, "an agent that is created or deleted cannot also be changed");
            } else {
                changes.add(agent.edit.getText().equals("+") ? new Change(null, after) : new Change(before, null));
            }
        }
        return changes;
    }

    private List<Change> aligned(KappaRuleContext rule) {
        List<SlotContext> left = rule.left == null ? List.of() : rule.left.slot();
        List<SlotContext> right = rule.right == null ? List.of() : rule.right.slot();
        if (left.size() != right.size()) {
            throw KappaException.at(
                    rule.arrow().getStart(),
                    "the sides have %d and %d agents; write . in the place of one that is created or deleted"
                            .formatted(left.size(), right.size()));
        }
        return IntStream.range(0, left.size())
                .mapToObj(place -> new Change(agent(left.get(place)), agent(right.get(place))))
                .toList();
    }

    private @Nullable Written agent(SlotContext slot) {
        return slot.agent() == null ? null : patterns.agent(slot.agent(), Edits.REFUSED);
    }

    private ModelRule oneWay(String label, List<Change> changes, RateContext rate, int line) {
        List<ModelRule.Slot> slots = new ArrayList<>();
        List<Written> left = new ArrayList<>();
        List<Written> right = new ArrayList<>();
        for (Change change : changes) {
            Optional.ofNullable(change.before).ifPresent(left::add);
            Optional.ofNullable(change.after).ifPresent(right::add);
            if (change.before != null && change.after != null) {
                slots.add(kept(change.before, change.after));
            } else if (change.before != null) {
                slots.add(new ModelRule.Deleted(change.before.agent()));
            } else if (change.after != null) {
                PatternReading.requireDefinite(change.after);
                slots.add(new ModelRule.Created(change.after.agent()));
            }
        }
        PatternReading.requirePairedBonds(left, " before the rule applies");
        PatternReading.requirePairedBonds(right, " after the rule applies");
        ModelRule rule = new ModelRule(label, slots, rate(rate.binary), unary(rate), line);
        if (rule.unary() != null && rule.left().components().size() != 2) {
            throw KappaException.at(
                    rate.unary().getStart(), "a rate in braces needs a left side of exactly two unconnected parts");
        }
        return rule;
    }

    private static ModelRule.Kept kept(Written before, Written after) {
        String type = before.agent().type();
        Token place = after.text().getStart();
        if (!type.equals(after.agent().type())) {
            throw KappaException.at(
                    place,
                    "%s stands in the place of %s; list agents in the same order on both sides, with . for an absent one"
                            .formatted(after.agent().type(), type));
        }
        Map<String, SitePattern> old = byName(before);
        Map<String, SitePattern> next = byName(after);
        Set<String> names = new LinkedHashSet<>(old.keySet());
        names.addAll(next.keySet());
        List<SitePattern> tests = new ArrayList<>();
        List<SitePattern> results = new ArrayList<>();
        for (String name : names) {
            SitePattern silent = new SitePattern(name, null, SiteLink.ANY);
            tests.add(old.getOrDefault(name, silent));
            results.add(next.getOrDefault(name, silent));
        }
        List<SiteContext> texts = before.text().site();
        for (int site = 0; site < tests.size(); site++) {
            boolean onLeft = site < texts.size();
            String fault = fault(
                    tests.get(site),
                    results.get(site),
                    onLeft && texts.get(site).states() != null,
                    onLeft && texts.get(site).links() != null);
            if (fault != null) {
                throw KappaException.at(place, fault.formatted(tests.get(site).name(), type));
            }
        }
        return new ModelRule.Kept(new AgentPattern(type, tests), new AgentPattern(type, results));
    }

    private static Map<String, SitePattern> byName(Written written) {
        Map<String, SitePattern> sites = new LinkedHashMap<>();
        written.agent().sites().forEach(site -> sites.put(site.name(), site));
        return sites;
    }

    /** What is wrong with a site's change, as a format for the site and the agent. A wildcard counts as written. */
    private static @Nullable String fault(
            SitePattern before, SitePattern after, boolean stateWritten, boolean linkWritten) {
        if (before.state() != null && after.state() == null) {
            return "the state of site %s of %s is given before the rule applies, but not after";
        }
        if (after.state() != null && !stateWritten) {
            return "the state of site %s of %s is given only after the rule applies; write {#} for any state before";
        }
        boolean definite = after.link() instanceof SiteLink.Free || after.link() instanceof SiteLink.Bond;
        if (definite && !linkWritten) {
            return "the link of site %s of %s is given only after the rule applies; write [.] or [#] before";
        }
        if (!definite && !after.link().equals(before.link())) {
            return "the link of site %s of %s must stay as it is, become free, or become a numbered bond";
        }
        return null;
    }

    private ModelRule.@Nullable Unary unary(RateContext rate) {
        if (rate.unary() == null) {
            return null;
        }
        ExpressionContext horizon = rate.unary().horizon;
        return new ModelRule.Unary(
                rate(rate.unary().value),
                horizon == null ? null : Integer.valueOf((int) expressions.amount(horizon, "a distance")));
    }

    private Expression rate(ExpressionContext text) {
        Expression rate = expressions.visit(text);
        if (rate instanceof Expression.Constant constant && !(constant.value() >= 0)) {
            throw KappaException.at(text.getStart(), "a rate must be 0 or more, and this one is " + constant.value());
        }
        return rate;
    }
}
