package bio.lode.engine.rule;

import bio.lode.engine.graph.Homomorphism;

/** Three arrows from the graphs of one rule to those of another, which commute with both spans (thesis 2.2.27). */
public record RuleHomomorphism(
        Rule source, Rule target, Homomorphism left, Homomorphism preserved, Homomorphism right) {
    public RuleHomomorphism {
        if (!source.restrictive().then(left).equals(preserved.then(target.restrictive()))) {
            throw new IllegalArgumentException("the arrows do not commute with the restrictive phases");
        }
        if (!source.expansive().then(right).equals(preserved.then(target.expansive()))) {
            throw new IllegalArgumentException("the arrows do not commute with the expansive phases");
        }
    }

    /** The same between the reverses of the two rules. */
    public RuleHomomorphism reverse() {
        return new RuleHomomorphism(source.reverse(), target.reverse(), right, preserved, left);
    }
}
