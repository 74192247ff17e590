package bio.lode.engine.rule;

import bio.lode.engine.category.PullbackComplement;
import bio.lode.engine.category.Pushout;
import bio.lode.engine.graph.Graph;
import bio.lode.engine.graph.Homomorphism;

/**
 * A span {@code L <- P -> R}. The restrictive arrow deletes what of L it misses and clones what it hits twice; the
 * expansive arrow then merges what it sends to one place and adds what of R it misses.
 */
public record Rule(Homomorphism restrictive, Homomorphism expansive) {

    /** Matches nothing and changes nothing. */
    public static final Rule EMPTY = of(Graph.EMPTY, Graph.EMPTY, Graph.EMPTY);

    public Rule {
        if (!restrictive.source().sameAs(expansive.source())) {
            throw new IllegalArgumentException("the two arrows of a rule must start at the same interface");
        }
    }

    /** Starts from the rule that matches the pattern and changes nothing. */
    public static RuleBuilder matching(Graph pattern) {
        return new RuleBuilder(pattern);
    }

    /** A rule that neither clones nor merges, in which the same id means the same node. */
    public static Rule of(Graph left, Graph preserved, Graph right) {
        return new Rule(Homomorphism.inclusion(preserved, left), Homomorphism.inclusion(preserved, right));
    }

    /** The rule that only restricts, along {@code L <- P}. */
    public static Rule restricting(Homomorphism arrow) {
        return new Rule(arrow, Homomorphism.inclusion(arrow.source(), arrow.source()));
    }

    /** The rule that only expands, along {@code P -> R}. */
    public static Rule expanding(Homomorphism arrow) {
        return new Rule(Homomorphism.inclusion(arrow.source(), arrow.source()), arrow);
    }

    public Graph left() {
        return restrictive.target();
    }

    public Graph preserved() {
        return restrictive.source();
    }

    public Graph right() {
        return expansive.target();
    }

    /** The span read from right to left. It undoes only a rewrite that is reversible (definition 2.1.1). */
    public Rule reverse() {
        return new Rule(expansive, restrictive);
    }

    /** Rewrites a copy of the match's target: a final pullback complement, then a pushout (diagram 2.1). */
    public Derivation applyTo(Homomorphism match) {
        PullbackComplement restricted = PullbackComplement.of(restrictive, match);
        return new Derivation(restricted, Pushout.of(restricted.fromA(), expansive));
    }

    /** The two squares of a rule's application. */
    public record Derivation(PullbackComplement restriction, Pushout expansion) {
        public Graph result() {
            return expansion.graph();
        }

        /** Where the right-hand side lies in the result. */
        public Homomorphism instance() {
            return expansion.fromC();
        }
    }
}
